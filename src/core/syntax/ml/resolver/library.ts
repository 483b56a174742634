// The library as a module, with `List`, `String` and the others inside it.

import { isMlControl } from '../grammar/keywords';
import { isInternal, libraryName, ML_NAMES } from '../library';
import { LIBRARY_CONSTRUCTORS, LIBRARY_EXCEPTIONS } from '../library/constructors';
import { LIBRARY_FUNCTORS } from './functors';
import { moduleKey, structureOf, type Member, type Structure } from './members';

let stdlib: Structure | undefined;

export function library(): Structure {
  return (stdlib ??= built());
}

function built(): Structure {
  const tables = new Map<string, Map<string, Member>>([['', new Map()]]);
  const add = (whole: string, member: Member, keyOf = (name: string): string => name): void => {
    const [, path = '', name = ''] = /^(?:((?:[A-Z]\w*\.)*[A-Z]\w*)\.)?(.*)$/.exec(whole) ?? [];
    const known = tables.get(path);
    const table = known ?? new Map<string, Member>();
    tables.set(path, table.set(keyOf(name), member));
    const keys = (): string[] =>
      [...table.keys()].filter((key) => !isInternal(`${path}.${key.replace('module ', '')}`));
    if (!known) add(path, { ...structureOf(table), keys, libraryPath: path }, moduleKey);
  };
  for (const writtenAs of ML_NAMES)
    add(writtenAs, { kind: 'built-in', name: libraryName(writtenAs), writtenAs });
  for (const [written, constructor] of LIBRARY_CONSTRUCTORS) {
    const family = LIBRARY_EXCEPTIONS.includes(written) ? 'exception' : 'variant';
    const isBare = /\b(None|Nil|Exit|Not_found|Division_by_zero|Empty)$/.test(written);
    add(written, { kind: 'constructor', ...constructor, family, isBare });
  }
  for (const [written, functor] of Object.entries(LIBRARY_FUNCTORS))
    add(written, functor, moduleKey);

  const top = structureOf(tables.get('') ?? new Map<string, Member>());
  const whole: Structure = {
    ...top,
    libraryPath: 'Stdlib',
    keys: () => [...(top.keys() ?? [])].filter((key) => !isInternal(key.replace('module ', ''))),
    get: (key) =>
      top.get(key) ??
      (isMlControl(key) ? { kind: 'built-in', name: key, writtenAs: key } : undefined),
  };
  add('Stdlib', whole, moduleKey);
  return whole;
}

/** What each of these modules had in link format 1. */
const FIRST_MEMBERS = new Map(
  Object.entries({
    List: `hd tl length rev append rev_append concat flatten nth mem assoc assoc_opt mem_assoc split
      init map mapi concat_map iter iteri filter find find_opt fold_left fold_right exists for_all sort`,
    String: 'length sub get make concat',
    Char: 'code chr',
    Printf: 'printf sprintf',
  }),
);

/**
 * A link names a step, so a program keeps its meaning as the library grows. In one without modules
 * or records, opening one of the first four modules hides only the library's names that it always has.
 */
export function yieldsTo(module: Structure, key: string, hidden: Member): boolean {
  const first = FIRST_MEMBERS.get(module.libraryPath ?? '')?.split(/\s+/);
  if (!first || hidden.kind === 'variable') return first !== undefined;
  const owner = hidden.kind === 'built-in' ? /^(\w+)\./.exec(hidden.writtenAs)?.[1] : '';
  const isFirst = owner === undefined || FIRST_MEMBERS.get(owner)?.split(/\s+/).includes(key);
  return isFirst === true && !first.includes(key);
}
