// Records: making one, copying one with `with`, and reading and writing a field.

import { ProgramError, type Span } from '../../../base/errors';
import { contentsOf } from '../../../runtime/equality';
import { ANY, primitive, variadic } from '../../../runtime/primitives/define';
import { newStruct, slotOfField } from '../../../runtime/structs';
import { VOID, type Box, type Struct, type StructType, type Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { operation } from '../../../terms/builders';
import type { Operation, Term } from '../../../terms/terms';
import { assigning } from '../../common/primitives';

/** The `maker` of the record that a first-class module is. */
export const PACKAGE = 'module';

/** The fields are evaluated as they are written, and kept as they were declared. */
export function recordTerm(
  type: StructType,
  fields: readonly string[],
  operands: readonly Term[],
  span: Span | null,
): Operation {
  const places = type.fields.map((field) => fields.indexOf(field));
  const make = variadic('{ … }', [], ANY, (values, world) =>
    newStruct(
      type,
      places.map((place) => values[place] ?? VOID),
      world,
    ),
  );
  return operation({ ...make, makes: type, record: { use: 'make', fields } }, operands, span);
}

/** `{ r with x = 1 }`. The record is the first operand. */
export function copyTerm(
  fields: readonly string[],
  operands: readonly Term[],
  span: Span | null,
): Operation {
  const copy = variadic('{ … with … }', [ANY], ANY, ([record, ...values], world) => {
    const contents = [...contentsOf(record, world)];
    world.charge(contents.length);
    for (const [i, field] of fields.entries())
      contents[slot(record, field, world)[1]] = values[i] ?? VOID;
    const [owner] = slot(record, fields[0] ?? '', world);
    if (owner.kind === 'box') return { kind: 'box', ...world.allocate(contents, 'ref') };
    return newStruct(owner.type, contents, world);
  });
  return operation({ ...copy, record: { use: 'copy', fields } }, operands, span);
}

export function fieldTerm(record: Term, field: string, span: Span | null): Operation {
  const read = primitive(`.${field}`, [ANY], ([value], world) =>
    world.read(...slot(value, field, world)),
  );
  return operation({ ...read, record: { use: 'read', fields: [field] } }, [record], span);
}

/** `r.x <- v` */
export function fieldAssignment(
  record: Term,
  field: string,
  content: Term,
  span: Span | null,
): Operation {
  const write = assigning(`.${field} <-`, [ANY, ANY], ([value, given], world) => {
    const [owner, index] = slot(value, field, world);
    if (owner.kind === 'struct' && !owner.type.setters[index])
      throw new ProgramError('type', `The field ${field} of this record is not mutable.`);
    world.write(owner, index, given);
  });
  return operation(
    { ...write, record: { use: 'write', fields: [field] } },
    [record, content],
    span,
  );
}

function slot(value: Value, field: string, world: World): [Box | Struct, number] {
  const found = slotOfField(value, field);
  if (found) return found;
  throw new ProgramError('type', `${world.describe(value)} has no field ${field}.`);
}
