// The record types of a program. A run has no types to go by, so it finds a field by its name, and a
// record is of the type that has just its fields.

import type { Span } from '../../../base/errors';
import { structType } from '../../../runtime/structs';
import type { StructType } from '../../../runtime/values';
import { unbound } from '../../common/scope';
import { short, type Source } from '../../common/source';
import { nodesUnder, type TreeNode } from '../../common/tree';
import { LIBRARY_RECORDS } from '../library/constructors';
import { wordOf } from '../reader/literals';
import { childNamed } from '../reader/row';

/** The field of a reference, which is a record in OCaml and a box here. */
const CONTENTS = 'contents';

type FieldUse = Span & { readonly name: string };

export class Records {
  /** By their fields, sorted. Declarations with the same fields are one type. */
  private readonly types = new Map<string, StructType>();
  private readonly known = new Set([CONTENTS]);
  private readonly mutable = new Set([CONTENTS]);

  constructor(
    root: TreeNode | null,
    private readonly source: Source,
  ) {
    for (const [name, fields] of Object.entries(LIBRARY_RECORDS)) this.declare(name, fields, []);
    for (const owner of root ? nodesUnder(root) : []) {
      const fields = childNamed(owner, 'Fields')?.children.filter(({ name }) => name === 'Field');
      if (!fields) continue;
      const nameOf = ({ children }: TreeNode): string =>
        wordOf(source, children.find(({ name }) => name !== 'mutable') ?? owner);
      // An inline record goes by its constructor.
      const name = /[\p{L}\d_']*$/u.exec(nameOf(owner))?.[0].toLowerCase() ?? 'record';
      const mutable = fields.filter((field) => childNamed(field, 'mutable'));
      this.declare(name, fields.map(nameOf), mutable.map(nameOf));
    }
  }

  /** Throws unless some record has the field. */
  check(field: FieldUse, isWritten = false): void {
    const { source } = this;
    const { name } = field;
    if (!this.known.has(name)) {
      const error = unbound(name, this.known, source.span(field));
      error.message = `The field ${error.message}`;
      throw error;
    }
    if (isWritten && !this.mutable.has(name))
      throw source.fault(field, `The field ${short(name)} is not declared mutable.`);
  }

  /** Undefined for `{ contents = … }`, which is a reference. */
  typeOf(fields: readonly FieldUse[], whole: Span): StructType | undefined {
    const names = fields.map(({ name }) => name);
    const type = this.types.get(keyOf(names));
    if (type || keyOf(names) === CONTENTS) return type;
    const larger = [...this.types.values()].findLast((each) =>
      names.every((name) => each.fields.includes(name)),
    );
    const missing = larger?.fields.filter((name) => !names.includes(name)) ?? [];
    throw this.source.fault(
      whole,
      missing.length > 0
        ? `This record lacks ${missing.length > 1 ? 'the fields' : 'the field'} ${short(missing.join(', '))}.`
        : 'No record type has just these fields, once each.',
    );
  }

  private declare(name: string, names: readonly string[], mutable: readonly string[]): void {
    const earlier = this.types.get(keyOf(names));
    const fields = (earlier?.fields ?? names).map((field, i) => {
      const isMutable = mutable.includes(field) || Boolean(earlier?.setters[i]);
      return { name: field, getter: field, setter: isMutable ? field : null };
    });
    this.types.set(
      keyOf(names),
      structType(earlier?.name ?? name, fields, { transparent: true, isRecord: true }),
    );
    for (const field of names) this.known.add(field);
    for (const field of mutable) this.mutable.add(field);
  }
}

function keyOf(fields: readonly string[]): string {
  return fields.toSorted().join(' ');
}
