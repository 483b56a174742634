// The functions that call others are written in ML, so a continuation can be captured through them.
// Each fixes its order with let, and so behaves the same left to right and right to left.
// Their steps are counted like any others: to change this code is to change what links show.

import { ML_CONTROL_FUNCTIONS } from './control';

const overList = (parameters: string, empty: string, otherwise: string): string =>
  `fun ${parameters} -> match xs with [] -> ${empty} | x :: rest -> ${otherwise}`;

export const ML_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...ML_CONTROL_FUNCTIONS,
    '|>': 'fun x f -> f x',
    '@@': 'fun f x -> f x',

    'List.map': overList('f xs', '[]', 'let y = f x in y :: List.map f rest'),
    'List.iter': overList('f xs', '()', 'f x; List.iter f rest'),
    'List.filter': overList(
      'p xs',
      '[]',
      'if p x then x :: List.filter p rest else List.filter p rest',
    ),
    'List.concat_map': overList('f xs', '[]', 'let ys = f x in ys @ List.concat_map f rest'),
    'List.fold_left': overList('f a xs', 'a', 'List.fold_left f (f a x) rest'),
    'List.fold_right': overList('f xs a', 'a', 'let b = List.fold_right f rest a in f x b'),
    'List.exists': overList('p xs', 'false', 'p x || List.exists p rest'),
    'List.for_all': overList('p xs', 'true', 'p x && List.for_all p rest'),
    'List.find': overList('p xs', 'raise Not_found', 'if p x then x else List.find p rest'),
    'List.find_opt': overList('p xs', 'None', 'if p x then Some x else List.find_opt p rest'),

    'List.sort': `fun compare xs ->
      let rec insert y = ${overList('xs', '[y]', 'if compare y x <= 0 then y :: xs else x :: insert y rest')} in
      List.fold_right insert xs []`,
    'List.init': `fun n f ->
      let rec from i = if i >= n then [] else let y = f i in y :: from (i + 1) in from 0`,
    'List.mapi': `fun f xs ->
      let rec from = ${overList('i xs', '[]', 'let y = f i x in y :: from (i + 1) rest')} in from 0 xs`,
    'List.iteri': `fun f xs ->
      let rec from = ${overList('i xs', '()', 'f i x; from (i + 1) rest')} in from 0 xs`,
  }),
);
