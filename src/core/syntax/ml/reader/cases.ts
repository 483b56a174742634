// Reads `match`, `function` and `try`, with their cases for values, exceptions and effects.

import { impossible } from '../../../base/errors';
import type { Task } from '../../../base/recursion';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { applicationOf, spanning, type Case, type Expression } from './expression';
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
    for (const left of headsOf(head, row.source)) {
      if (!subject && left.takes !== 'value')
        throw row.source.fault(head, `A case for an ${left.takes} belongs in a match or a try.`);
      const isCaught = keyword.name === 'try' && left.takes === 'value';
      cases.push({ ...left, ...(isCaught && { takes: 'exception' }), guard, body });
    }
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
  return applicationOf(
    nameAt(row, dot, 'assert'),
    [{ kind: 'literal', value: false, ...range }],
    range,
  );
}

type Head = Omit<Case, 'guard' | 'body'>;

/** `| A | exception B -> e` is two cases with one body, and so is `| effect A, k | effect B, k -> e`. */
function headsOf(head: TreeNode, source: Source): Head[] {
  const pattern = childNamed(head, 'Pattern');
  if (!pattern) throw source.fault(head, 'A case is written | pattern -> …');
  const alternatives: TreeNode[][] = [head.children.filter(({ name }) => name === 'exception')];
  for (const part of pattern.children)
    if (part.name === '|') alternatives.push([]);
    else alternatives.at(-1)?.push(part);
  const heads = alternatives.map((parts) => headOf(parts, source));
  const [{ takes } = impossible('a pattern')] = heads;
  if (takes === 'effect' || heads.some((each) => each.takes !== takes)) return heads;
  const children = pattern.children.filter(({ name }) => name !== 'exception');
  return [{ takes, pattern: { ...pattern, children }, continuation: null }];
}

function headOf(parts: readonly TreeNode[], source: Source): Head {
  const madeOf = (children: readonly TreeNode[]): TreeNode => {
    const [first = impossible('a pattern')] = children;
    return { name: 'Pattern', children, ...spanning(first, children.at(-1) ?? first) };
  };
  const [first = impossible('a pattern'), second] = parts;
  if (first.name === 'exception')
    return { takes: 'exception', pattern: madeOf(parts.slice(1)), continuation: null };
  // Alone, `effect` is a name like any other.
  if (source.textOf(first) !== 'effect' || /^(::|,|Alias)$/.test(second?.name ?? ','))
    return { takes: 'value', pattern: madeOf(parts), continuation: null };
  const [comma, continuation] = parts.slice(-2);
  if (comma?.name !== ',' || !continuation || !/^(Name|Control|Wildcard)$/.test(continuation.name))
    throw source.fault(madeOf(parts), 'A case for an effect is written | effect E x, k -> …');
  return { takes: 'effect', pattern: madeOf(parts.slice(1, -2)), continuation };
}
