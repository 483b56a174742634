// The definitions that modules become, and where they go.

import type { Pattern } from '../../../terms/patterns';
import type { Binder } from '../../../terms/terms';
import { spanning, type Phrase } from '../reader/expression';
import { leaf } from '../reader/row';
import type { AsResolved, Resolved } from './resolved';

/** Where a module's definitions go. */
export interface ModulePlace {
  readonly phrases: Phrase<AsResolved>[];
  /** The `M.` that goes before its members' names. */
  readonly qualifier: string;
  readonly name?: string;
  /** Set inside an expression, which may run many times. */
  readonly isLocal: boolean;
}

/** `let pattern = value` */
export function definitionPhrase(
  pattern: Pattern,
  binders: readonly Binder[],
  value: Resolved,
): Phrase<AsResolved> {
  const range = spanning(value, value);
  const written = leaf('Wildcard', range.from, range.from);
  const bindings = [{ pattern: { pattern, binders, written }, value, ...range }];
  return { kind: 'definition', definition: { isRecursive: false, bindings, ...range } };
}
