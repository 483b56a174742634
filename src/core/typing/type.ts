// Types, as graphs. Unification links a variable to what it stands for, and parts are shared, so a
// type may be far smaller than its printed form.

import type { Span } from '../base/errors';

export type Type = TypeVariable | CompoundType;

export interface TypeVariable {
  readonly kind: 'variable';
  link: Type | null;
  /** How many generalising `let`s are around the outermost place that knows it. */
  level: number;
  /** Set on the answer type of a capture's context. It tells the top level that a phrase may capture. */
  isMarked: boolean;
}

/** The level of a variable that is free at the top level, which a later phrase may still settle. */
export const WEAK = 0;

/** Two declarations of one name make two heads, and so two types. */
export interface TypeHead {
  readonly name: string;
}

export interface CompoundType {
  readonly kind: 'compound';
  readonly head: TypeHead;
  /** Those of `σ / α -> τ / β` are σ, τ, α and β. Under `fixed` an arrow has only the first two. */
  readonly parts: readonly Type[];
  /** The code that gave rise to it, for an error to point at. The library's types have none. */
  readonly origin: Span | null;
  /** The part of a scheme that it is an instance of. */
  readonly copyOf?: CompoundType;
}

/** A type that holds for every choice of some of its variables. */
export interface TypeScheme {
  readonly type: Type;
  readonly quantified: ReadonlySet<TypeVariable>;
}

export const ARROW: TypeHead = { name: '->' };
export const TUPLE: TypeHead = { name: '*' };

/** The types that the rules themselves speak of. */
export const HEADS = {
  int: { name: 'int' },
  float: { name: 'float' },
  bool: { name: 'bool' },
  char: { name: 'char' },
  string: { name: 'string' },
  unit: { name: 'unit' },
  list: { name: 'list' },
  array: { name: 'array' },
} as const;

export function compound(head: TypeHead, origin: Span | null, parts: Type[] = []): CompoundType {
  return { kind: 'compound', head, parts, origin };
}

const NONE: ReadonlySet<TypeVariable> = new Set();

export function monomorphic(type: Type): TypeScheme {
  return { type, quantified: NONE };
}

/** What the type has turned out to be. The links on the way are shortened for next time. */
export function known(type: Type): Type {
  let end = type;
  while (end.kind === 'variable' && end.link) end = end.link;
  for (let next = type; next.kind === 'variable' && next.link;)
    [next.link, next] = [end, next.link];
  return end;
}

/** Each node of these types once, with the parts before their wholes. It keeps its own stack. */
export function nodesOf(...types: Type[]): Type[] {
  const [nodes, opened] = [new Set<Type>(), new Set<Type>()];
  const pending = types.map(known);
  for (let node = pending.at(-1); node; node = pending.at(-1)) {
    if (node.kind === 'variable' || opened.has(node)) {
      nodes.add(node);
      pending.pop();
    } else {
      opened.add(node);
      for (const part of node.parts) pending.push(known(part));
    }
  }
  return [...nodes];
}

/** How many times each node occurs when the types are written out. */
export function occurrencesIn(...types: Type[]): Map<Type, number> {
  const counts = new Map<Type, number>();
  const add = (type: Type, times: number): unknown =>
    counts.set(known(type), (counts.get(known(type)) ?? 0) + times);
  for (const type of types) add(type, 1);
  for (const node of nodesOf(...types).reverse())
    if (node.kind === 'compound') for (const part of node.parts) add(part, counts.get(node) ?? 0);
  return counts;
}
