// Reads `let` and the parameters of functions.

import { impossible, type Span } from '../../../base/errors';
import { descend, type Task } from '../../../base/recursion';
import type { ArgumentLabel } from '../../../terms/terms';
import type { TreeNode } from '../../common/tree';
import { annotated, spanning } from './expression';
import type { Expression, LetDefinition, ParameterLabel } from './expression';
import { wordOf } from './literals';
import { childNamed, leadingToken, leaf, nameAt, type Read, type TokenRow } from './row';

type Binding = LetDefinition['bindings'][number];

/** From the `let` that has been taken, to where an `in` would be. */
export function* readDefinition(row: TokenRow, first: TreeNode, read: Read): Task<LetDefinition> {
  const bindings: Binding[] = [];
  for (let head: TreeNode | undefined = first; head; head = row.take('and'))
    bindings.push(yield* readBinding(row, head, read));
  const isRecursive = childNamed(first, 'rec') !== undefined;
  return { isRecursive, bindings, ...spanning(first, bindings.at(-1) ?? first) };
}

/** What a head such as `let f x =` binds, and to what. */
export function* readBinding(row: TokenRow, head: TreeNode, read: Read): Task<Binding> {
  const pun = childNamed(head, 'Name');
  if (pun) return { pattern: pun, value: nameAt(row, pun), ...spanning(head, head) };
  const pattern = childNamed(head, 'Pattern') ?? impossible('a pattern');
  const written = yield* row.nested(leadingToken(head), read(row));
  const body = annotated(written, childNamed(head, 'Type'));
  const [name, ...parameters] = pattern.children;
  const range = spanning(head, body);
  const isFunction =
    /^(Name|Control|QualifiedName|Section)$/.test(name?.name ?? '') &&
    !/^(::|,|\||Alias)$/.test(parameters[0]?.name ?? ',');
  if (!name || !isFunction) return { pattern, value: body, ...range };
  return { pattern: name, value: yield* functionOf(row, parameters, body, range, read), ...range };
}

/** What follows the `in`. A chain of lets is a sequence, and does not count as nesting. */
export function* scopeOf(row: TokenRow, definition: LetDefinition, read: Read): Task<Expression> {
  const body = yield* descend(read(row));
  return { kind: 'let', definition, body, ...spanning(definition, body) };
}

/** `(type a)` is no parameter, so a function that has nothing else is just its body. */
export function* functionOf(
  row: TokenRow,
  written: readonly TreeNode[],
  body: Expression,
  form: Span & { readonly sugar?: 'fun' | 'λ' },
  read: Read,
): Task<Expression> {
  const parameters: TreeNode[] = [];
  const labels: (ParameterLabel | null)[] = [];
  for (const node of written.filter(({ name }) => name !== 'LocalTypes')) {
    const [pattern, label] =
      node.name === 'Labelled' ? yield* labelledParameter(row, node, read) : [node, null];
    parameters.push(pattern);
    labels.push(label);
  }
  if (parameters.length === 0) return body;
  return {
    kind: 'fun',
    parameters,
    labels: labels.some(Boolean) ? labels : undefined,
    body,
    ...form,
  };
}

/** The label that starts at the mark `~` or `?`. In `~(x : int)` it is the name in the brackets. */
export function labelAt(row: TokenRow, mark: TreeNode, next: TreeNode | undefined): ArgumentLabel {
  const written = wordOf(row.source, { from: mark.from, to: (next ?? mark).to });
  const name = /^[~?]\s*\(?\s*([\p{Ll}_][\p{L}\d_']*)/u.exec(written)?.[1];
  if (name === undefined) throw row.source.fault(mark, 'A label is written ~name or ?name.');
  return { name, isOptional: written.startsWith('?') };
}

function* labelledParameter(
  row: TokenRow,
  { children: [mark = impossible('a label'), atom] }: TreeNode,
  read: Read,
): Task<[TreeNode, ParameterLabel]> {
  const label = labelAt(row, mark, atom);
  if (!atom) return [leaf('Name', mark.from + 1, mark.to), { label, fallback: null }];
  const equals = atom.children.findIndex(({ name }) => name === '=');
  if (atom.name !== 'Group' || equals < 0 || !label.isOptional)
    return [atom, { label, fallback: null }];
  const fallback = yield* row.whole(atom.children.slice(equals + 1, -1), read);
  return [
    { ...atom, children: atom.children.slice(0, equals) },
    { label, fallback },
  ];
}
