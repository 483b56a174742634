// ML's library, by name. A primitive is written in TypeScript and takes one step. A function that
// calls other functions is written in ML, in functions.ts.

import { callsOf } from '../../../terms/builders';
import { ML_ARRAYS } from './arrays';
import { ML_CONTROL, ML_CONTROL_ALIASES } from './control';
import { FORMATTERS } from './format';
import { ML_FUNCTIONS } from './functions';
import { ML_LISTS } from './lists';
import { PERVASIVES } from './pervasives';
import { ML_STRINGS } from './strings';

export { FORMATTERS, ML_FUNCTIONS };

export const ML_PRIMITIVES = new Map(
  [...PERVASIVES, ...ML_LISTS, ...ML_STRINGS, ...ML_ARRAYS, ...ML_CONTROL].map((primitive) => [
    primitive.name,
    primitive,
  ]),
);

/** The functions of `List` that Caml Light has under the same name, without the module. */
const UNQUALIFIED = 'hd tl rev map filter exists for_all mem assoc mem_assoc split';

/** Caml Light's names, which OchaCaml keeps, and OCaml's second names. */
const ALIASES = new Map(
  Object.entries({
    ...Object.fromEntries(UNQUALIFIED.split(' ').map((name) => [name, `List.${name}`])),
    ...ML_CONTROL_ALIASES,
    list_length: 'List.length',
    do_list: 'List.iter',
    it_list: 'List.fold_left',
    list_it: 'List.fold_right',
    flat_map: 'List.concat_map',
    string_length: 'String.length',
    sub_string: 'String.sub',
    nth_char: 'String.get',
    make_string: 'String.make',
    printf: 'Printf.printf',
    sprintf: 'Printf.sprintf',
    'List.flatten': 'List.concat',
    'List.append': '@',
    'Char.code': 'int_of_char',
    'Char.chr': 'char_of_int',
    '&': '&&',
    or: '||',
  }),
);

/** Every name that the library has, operators too. */
export const ML_NAMES: ReadonlySet<string> = new Set(
  [ML_PRIMITIVES, ML_FUNCTIONS, FORMATTERS, ALIASES].flatMap((table) => [...table.keys()]),
);

export const ML_LIBRARY_NAMES: readonly string[] = [...ML_NAMES].filter((name) =>
  /^[a-z]/i.test(name),
);

/** The name under which the tables hold what was written. */
export function libraryName(written: string): string {
  return ALIASES.get(written) ?? written;
}

/** A call of the library's primitive of this name, whatever the user has bound the name to. */
export const mlCall = callsOf(ML_PRIMITIVES);
