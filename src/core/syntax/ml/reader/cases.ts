// Reads `match`, `function` and `try`, with their cases for values, exceptions and effects.

import { impossible } from '../../../base/errors';
import type { Task } from '../../../base/recursion';
import type { TreeNode } from '../../common/tree';
import { applied, spanning, type Case, type Expression } from './expression';
import { childNamed, leadingToken, nameAt, type Read, type TokenRow } from './row';

export function* readCases(row: TokenRow, keyword: TreeNode, read: Read): Task<Expression> {
  const subject = keyword.name === 'Case' ? null : yield* row.nested(keyword, read(row));
  const cases: Case[] = [];
  let head: TreeNode | undefined = subject ? row.require('with', keyword) : keyword;
  for (; head; head = row.take('|')) {
    const when = childNamed(head, 'when');
    const guard = when ? yield* row.nested(when, read(row)) : null;
    if (when) row.require('Arrow', when, '->');
    const body = refutation(row) ?? (yield* row.nested(leadingToken(keyword), read(row)));
    const left = headOf(head, row);
    if (!subject && left.takes !== 'value')
      throw row.source.fault(head, `A case for an ${left.takes} belongs in a match or a try.`);
    const isCaught = keyword.name === 'try' && left.takes === 'value';
    cases.push({ ...left, ...(isCaught && { takes: 'exception' }), guard, body });
  }
  const range = spanning(keyword, cases.at(-1)?.body ?? keyword);
  if (!subject || cases.every(({ takes }) => takes === 'value'))
    return { kind: 'match', subject, cases, ...range };
  if (keyword.name === 'try')
    return { kind: 'handle', keyword: 'try', body: subject, cases, ...range };
  if (!cases.some(({ takes }) => takes === 'value'))
    throw row.source.fault(keyword, 'This match has no case for a value. Add one, or write try.');
  return { kind: 'handle', keyword: 'match', body: subject, cases, ...range };
}

/** `| p -> .` says that the types rule the case out. */
function refutation(row: TokenRow): Expression | null {
  const dot = row.take('.');
  if (!dot) return null;
  const range = spanning(dot, dot);
  return applied(nameAt(row, dot, 'assert'), [{ kind: 'literal', value: false, ...range }], range);
}

function headOf(head: TreeNode, { source }: TokenRow): Omit<Case, 'guard' | 'body'> {
  const pattern = childNamed(head, 'Pattern');
  if (!pattern) throw source.fault(head, 'A case is written | pattern -> …');
  const { children } = pattern;
  const [first = impossible('a pattern'), second] = children;
  const madeOf = (parts: readonly TreeNode[]): TreeNode => ({
    ...pattern,
    ...spanning(parts[0] ?? pattern, parts.at(-1) ?? pattern),
    children: parts,
  });

  const others = children.filter(({ name }) => name !== 'exception');
  const isException = childNamed(head, 'exception') !== undefined;
  if (isException) return { takes: 'exception', pattern: madeOf(others), continuation: null };
  if (others.length < children.length)
    throw source.refuse(pattern, 'case for both a value and an exception. Write one for each');

  // Alone, `effect` is a name like any other.
  if (source.textOf(first) !== 'effect' || /^(::|,|\||Alias)$/.test(second?.name ?? ','))
    return { takes: 'value', pattern, continuation: null };
  const [comma, continuation] = children.slice(-2);
  if (comma?.name !== ',' || !continuation || !/^(Name|Control|Wildcard)$/.test(continuation.name))
    throw source.fault(pattern, 'A case for an effect is written | effect E x, k -> …');
  return { takes: 'effect', pattern: madeOf(children.slice(1, -2)), continuation };
}
