// The library's values that are not functions.

import { IMMUTABLE, NONE, type Value } from '../../../runtime/values';
import { CHANNELS } from './channels';
import { FLOAT_CONSTANTS } from './floats';
import { MAX_INT, MIN_INT } from './integers';

export const ML_CONSTANTS: ReadonlyMap<string, Value> = new Map(
  Object.entries<Value>({
    ...FLOAT_CONSTANTS,
    ...Object.fromEntries(CHANNELS.map((channel) => [channel.type.maker, channel])),
    max_int: MAX_INT,
    min_int: MIN_INT,
    'Int.zero': 0n,
    'Int.one': 1n,
    'Int.minus_one': -1n,
    'String.empty': '',
    'Option.none': NONE,
    'Sys.argv': { kind: 'vector', address: IMMUTABLE, initial: ['program'] },
    'Sys.int_size': 63n,
    'Sys.word_size': 64n,
    'Sys.ocaml_version': '5.3.0',
  }),
);
