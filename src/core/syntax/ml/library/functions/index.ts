// The functions that call others are written in ML, so a continuation can be captured through them.
// Each fixes its order with let, and so behaves the same left to right and right to left.
// Their steps are counted like any others: to change this code is to change what links show.

import { ARRAY_FUNCTIONS } from '../arrays';
import { CONTAINER_FUNCTIONS } from '../containers';
import { ML_CONTROL_FUNCTIONS } from '../control';
import { FORMAT_FUNCTIONS } from '../format';
import { HASH_TABLE_FUNCTIONS } from './hash-tables';
import { LAZY_FUNCTIONS } from '../lazy';
import { LIST_FUNCTIONS } from './lists';
import { OPTION_FUNCTIONS } from './options';
import { SEQ_FUNCTIONS } from './sequences';
import { SORTED_FUNCTIONS } from './sorted';
import { TEXT_FUNCTIONS } from './texts';

export const ML_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '|>': 'fun x f -> f x',
    '@@': 'fun f x -> f x',
    print_bytes: 'fun b -> print_string (Bytes.to_string b)',
    'Float.equal': 'fun x y -> compare x y = 0',
    'Bool.to_int': 'fun b -> if b then 1 else 0',
    'Unit.to_string': 'fun () -> "()"',
    'Random.int_in_range': 'fun ~min ~max -> min + Random.full_int (max - min + 1)',
    ...ML_CONTROL_FUNCTIONS,
    ...LIST_FUNCTIONS,
    ...ARRAY_FUNCTIONS,
    ...SEQ_FUNCTIONS,
    ...OPTION_FUNCTIONS,
    ...TEXT_FUNCTIONS,
    ...CONTAINER_FUNCTIONS,
    ...HASH_TABLE_FUNCTIONS,
    ...SORTED_FUNCTIONS,
    ...LAZY_FUNCTIONS,
    ...FORMAT_FUNCTIONS,
  }),
);
