// First-class modules. A package is a record of a module's values and constructors, and unpacking it
// is a pattern that binds those that are used.

import type { Span } from '../../../base/errors';
import { structType } from '../../../runtime/structs';
import { newBinder } from '../../../terms/builders';
import { binderPattern, type Pattern } from '../../../terms/patterns';
import type { Binder } from '../../../terms/terms';
import { isConstructorName } from '../grammar/keywords';
import { PACKAGE } from '../lowering/records';
import type { RecordField } from '../reader/expression';
import { isMeaning, listedMembers, type Member, type Structure } from './members';
import type { AsResolved, Resolved } from './resolved';

/** The record for `(module M)`. */
export function packed(module: Structure, range: Span): Resolved {
  const fields = fieldsOf(module, '', range);
  const names = fields.map(({ name }) => ({ name, getter: null, setter: null }));
  const type = structType('package', names, { maker: PACKAGE });
  return { kind: 'record', base: null, fields, type, ...range };
}

function fieldsOf(module: Structure, path: string, range: Span): RecordField<AsResolved>[] {
  return (listedMembers(module) ?? []).flatMap(([key, member]) => {
    if (member.kind === 'structure')
      return fieldsOf(member, `${path}${key.split(' ')[1] ?? ''}.`, range);
    if (!isMeaning(member)) return [];
    return { name: path + key, value: { ...member, ...range }, ...range };
  });
}

/**
 * The pattern `(module M)`, and the module that it binds. Its signature need not be written, so each
 * member is added to the pattern and to `binders` when the program first names it.
 */
export function unpacking(
  name: string,
  binders: Binder[],
): { pattern: Pattern; module: Structure } {
  const [fields, items] = [[] as string[], [] as Pattern[]];
  const members = new Map<string, Member>();
  const added = (field: string): Member => {
    const binder = newBinder(/^[\p{L}_]/u.test(field) ? `${name}.${field}` : field);
    fields.push(field);
    items.push(binderPattern(binder));
    binders.push(binder);
    if (!isConstructorName(field)) return { kind: 'variable', binder };
    return { kind: 'constructor', name: binder.name, rank: 0, holder: binder };
  };
  const under = (path: string): Structure => ({
    kind: 'structure',
    keys: () => null,
    get(key) {
      const [kind, inner] = key.split(' ');
      if (inner !== undefined) return kind === 'module' ? under(`${path}${inner}.`) : undefined;
      const member = members.get(path + key) ?? added(path + key);
      members.set(path + key, member);
      return member;
    },
  });
  return { pattern: { kind: 'record', fields, items, module: name }, module: under('') };
}
