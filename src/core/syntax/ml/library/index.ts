// ML's library, by name. A primitive is written in TypeScript and takes one step. A function that
// calls other functions is written in ML. See functions/index.ts.

import { callsOf } from '../../../terms/builders';
import { ALIASES } from './aliases';
import { ML_ARRAYS } from './arrays';
import { ML_BUFFERS } from './buffers';
import { ML_PRINTING } from './channels';
import { ML_CONSTANTS } from './constants';
import { CONTAINERS } from './containers';
import { ML_CONTROL } from './control';
import { ML_FLOATS } from './floats';
import { FORMAT_PRIMITIVES, FORMATTERS } from './format';
import { ML_FUNCTIONS } from './functions';
import { ML_HASH_TABLES } from './hash-tables';
import { ML_INTEGERS } from './integers';
import { LAZY_PRIMITIVES } from './lazy';
import { ML_LISTS } from './lists';
import { PERVASIVES } from './pervasives';
import { ML_RANDOM } from './random';
import { SORTED_PRIMITIVES } from './sorted';
import { ML_STRINGS } from './strings';

export { FORMATTERS, ML_CONSTANTS, ML_FUNCTIONS };

export const ML_PRIMITIVES = new Map(
  // prettier-ignore
  [
    PERVASIVES, ML_INTEGERS, ML_FLOATS, ML_STRINGS, ML_PRINTING, FORMAT_PRIMITIVES, ML_RANDOM,
    ML_LISTS, ML_ARRAYS, ML_BUFFERS, CONTAINERS, ML_HASH_TABLES, SORTED_PRIMITIVES, LAZY_PRIMITIVES,
    ML_CONTROL,
  ].flatMap((rows) => rows.map((primitive) => [primitive.name, primitive] as const)),
);

/** Every name that the library has, operators too. */
export const ML_NAMES: ReadonlySet<string> = new Set(
  [ML_PRIMITIVES, ML_FUNCTIONS, ML_CONSTANTS, ALIASES].flatMap((table) => [...table.keys()]),
);

const INTERNAL = [
  /^(Sorted|Hashed)\b|^(Set|Map)\.(?!Make)/,
  /^(Queue|Stack|Hashtbl|String)\.(of|to)_list$|^Buffer\.of_string$|^Lazy\.\w*state$/,
  /\.(refill|resize|candidates|key_for|has_\w+|set_bits|of_bits|arity|pieces|gather|plain)$/,
];

/**
 * OCaml has no such name. The library's own code and the read-back use it, so a residual may too.
 * But it is never suggested, and opening its module does not bring it in.
 */
export function isInternal(name: string): boolean {
  return INTERNAL.some((pattern) => pattern.test(name));
}

export const ML_LIBRARY_NAMES: readonly string[] = [...ML_NAMES].filter(
  (name) => /^[a-z]/i.test(name) && !isInternal(name),
);

/** The name under which the tables hold what was written. */
export function libraryName(written: string): string {
  return ALIASES.get(written) ?? written;
}

/** A call of the library's primitive of this name, whatever the user has bound the name to. */
export const mlCall = callsOf(ML_PRIMITIVES);
