// The kinds of data that the library keeps as structs. So each is named, stored and drawn as a record
// is. Its `maker` builds one from its fields, and the setter of a field fills that in a residual.

import { expectation, type Expectation } from '../../../runtime/primitives/define';
import { isInstance, structType } from '../../../runtime/structs';
import { IMMUTABLE, is, listOf, NONE, some } from '../../../runtime/values';
import type { Struct, StructType, Tuple, Value } from '../../../runtime/values';

export type Kind = Expectation<Struct> & { readonly type: StructType };

/** `setters` has each field, with the primitive that writes it. */
export function kindOf(
  name: string,
  description: string,
  maker: string,
  setters: Readonly<Record<string, string | null>>,
  traits: Partial<StructType> = {},
): Kind {
  const fields = Object.entries(setters).map(([name, setter]) => ({ name, getter: null, setter }));
  const shared = { description, maker, isBuiltIn: true, transparent: true };
  const type = structType(name, fields, { ...shared, ...traits });
  return { type, ...expectation(description, (value) => isInstance(value, type)) };
}

/** A struct that never changes, and so needs no place in the store. */
export function frozen({ type }: Kind, initial: readonly Value[]): Struct {
  return { kind: 'struct', type, address: IMMUTABLE, initial };
}

/** A kind that holds a container's items in a way that is quick to change, and is shown as their list. */
export function listedKind(itemsOf: (parts: readonly Value[]) => readonly Value[]): Kind {
  const lists = new WeakMap<Struct, Value>();
  const shownAs = (self: Struct): Value => {
    const list = lists.get(self) ?? listOf(itemsOf(self.initial));
    lists.set(self, list);
    return list;
  };
  return kindOf('items', 'a list', 'list', {}, { shownAs });
}

export const LIST = expectation(
  'a list',
  (value): value is Value => is(value, 'pair') || is(value, 'nil'),
);

export type Couple = Tuple & { readonly items: readonly [Value, Value] };

export const COUPLE = expectation(
  'a pair',
  (value): value is Couple => is(value, 'tuple') && value.items.length === 2,
);

export function tupleOf(...items: Value[]): Tuple {
  return { kind: 'tuple', items };
}

export function optionOf(value: Value | undefined): Value {
  return value === undefined ? NONE : some(value);
}

/** The rows of a table, each under its name in the module. */
export function inModule<Row>(path: string, rows: Record<string, Row>): Record<string, Row> {
  return Object.fromEntries(Object.entries(rows).map(([name, row]) => [`${path}.${name}`, row]));
}
