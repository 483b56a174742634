// The types of structs, whether a program declares them or the library does.

import { is, type Box, type Struct, type StructType, type Value } from './values';
import type { World } from './world';

export interface Field {
  readonly name: string;
  readonly getter: string | null;
  /** Null unless the field can be written. */
  readonly setter: string | null;
}

/** A field whose functions are named as `struct` names them. */
export function fieldOf(type: string, name: string, isMutable = false): Field {
  return { name, getter: `${type}-${name}`, setter: isMutable ? `set-${type}-${name}!` : null };
}

/** `own` are the fields that it adds to its parent's. */
export function structType(
  name: string,
  own: readonly Field[],
  traits: Partial<StructType> = {},
): StructType {
  const { parent, transparent = false } = traits;
  const setters = [...(parent?.setters ?? []), ...own.map(({ setter }) => setter)];
  return {
    name,
    maker: name,
    ...traits,
    procedure: traits.procedure ?? parent?.procedure,
    fields: [...(parent?.fields ?? []), ...own.map((field) => field.name)],
    setters,
    shown: [...(parent?.shown ?? []), ...own.map(() => transparent)],
    transparent: transparent && (parent?.transparent ?? true),
    isMutable: setters.some((setter) => setter !== null),
  };
}

export function newStruct(type: StructType, values: readonly Value[], world: World): Struct {
  return { kind: 'struct', type, ...world.allocate(values, type.name) };
}

/** Whether the value is of the type, or of one that extends it. */
export function isInstance(value: Value, type: StructType): value is Struct {
  if (!is(value, 'struct')) return false;
  let own: StructType | undefined = value.type;
  while (own && own !== type) own = own.parent;
  return own === type;
}

/** The slot of an ML record that has this name. A reference is a record with the one field `contents`. */
export function slotOfField(value: Value, field: string): [Box | Struct, number] | null {
  if (is(value, 'box')) return field === 'contents' ? [value, 0] : null;
  const index = is(value, 'struct') ? value.type.fields.indexOf(field) : -1;
  return is(value, 'struct') && index >= 0 ? [value, index] : null;
}

export function contentOfField(value: Value, field: string, world: World): Value | undefined {
  const slot = slotOfField(value, field);
  return slot ? world.read(...slot) : undefined;
}

/** For a struct that can be called: the function, and what it is given before the call's arguments. */
export function procedureOf(value: Value, world: World): Value[] | null {
  if (!is(value, 'struct')) return null;
  const { procedure } = value.type;
  if (typeof procedure === 'number') return [world.read(value, procedure)];
  const method = procedure?.global && world.peek(procedure.global);
  return method ? [method, value] : null;
}
