// The functions of `List` that are written in ML.

import { inModule } from '../kinds';

const overList = (parameters: string, empty: string, otherwise: string): string =>
  `fun ${parameters} -> match xs with [] -> ${empty} | x :: rest -> ${otherwise}`;

const overTwo = (name: string, parameters: string, empty: string, otherwise: string): string =>
  `fun ${parameters} -> match xs, ys with [], [] -> ${empty} | x :: xs, y :: ys -> ${otherwise}
    | _ -> invalid_arg "List.${name}"`;

export const LIST_FUNCTIONS = inModule('List', {
  map: overList('f xs', '[]', 'let y = f x in y :: List.map f rest'),
  iter: overList('f xs', '()', 'f x; List.iter f rest'),
  filter: overList('p xs', '[]', 'if p x then x :: List.filter p rest else List.filter p rest'),
  concat_map: overList('f xs', '[]', 'let ys = f x in ys @ List.concat_map f rest'),
  fold_left: overList('f a xs', 'a', 'List.fold_left f (f a x) rest'),
  fold_right: overList('f xs a', 'a', 'let b = List.fold_right f rest a in f x b'),
  exists: overList('p xs', 'false', 'p x || List.exists p rest'),
  for_all: overList('p xs', 'true', 'p x && List.for_all p rest'),
  find: overList('p xs', 'raise Not_found', 'if p x then x else List.find p rest'),
  find_opt: overList('p xs', 'None', 'if p x then Some x else List.find_opt p rest'),

  sort: `fun compare xs ->
      let rec insert y = ${overList('xs', '[y]', 'if compare y x <= 0 then y :: xs else x :: insert y rest')} in
      List.fold_right insert xs []`,
  init: `fun n f ->
      let rec from i = if i >= n then [] else let y = f i in y :: from (i + 1) in from 0`,
  mapi: `fun f xs ->
      let rec from = ${overList('i xs', '[]', 'let y = f i x in y :: from (i + 1) rest')} in from 0 xs`,
  iteri: `fun f xs ->
      let rec from = ${overList('i xs', '()', 'f i x; from (i + 1) rest')} in from 0 xs`,

  rev_map: `fun f xs -> List.fold_left (fun ys x -> f x :: ys) [] xs`,
  filter_map: overList(
    'f xs',
    '[]',
    'match f x with None -> List.filter_map f rest | Some y -> y :: List.filter_map f rest',
  ),
  filteri: `fun p xs ->
    let rec from = ${overList('i xs', '[]', 'if p i x then x :: from (i + 1) rest else from (i + 1) rest')} in from 0 xs`,
  find_map: overList(
    'f xs',
    'None',
    'match f x with None -> List.find_map f rest | found -> found',
  ),
  find_index: 'fun p xs -> Seq.find_index p (List.to_seq xs)',
  find_mapi: 'fun f xs -> Seq.find_mapi f (List.to_seq xs)',
  partition:
    'fun p xs -> List.partition_map (fun x -> if p x then Either.Left x else Either.Right x) xs',
  partition_map: overList(
    'f xs',
    '([], [])',
    `let side = f x in let ls, rs = List.partition_map f rest in
    match side with Either.Left l -> (l :: ls, rs) | Either.Right r -> (ls, r :: rs)`,
  ),
  fold_left_map: overList(
    'f a xs',
    '(a, [])',
    'let a, y = f a x in let a, ys = List.fold_left_map f a rest in (a, y :: ys)',
  ),
  take_while: overList('p xs', '[]', 'if p x then x :: List.take_while p rest else []'),
  drop_while: overList('p xs', '[]', 'if p x then List.drop_while p rest else xs'),
  remove_assoc: overList(
    'key xs',
    '[]',
    'if compare (fst x) key = 0 then rest else x :: List.remove_assoc key rest',
  ),
  remove_assq: overList(
    'key xs',
    '[]',
    'if fst x == key then rest else x :: List.remove_assq key rest',
  ),
  memq: overList('y xs', 'false', 'x == y || List.memq y rest'),
  assq_opt: overList(
    'key xs',
    'None',
    'if fst x == key then Some (snd x) else List.assq_opt key rest',
  ),
  assq: 'fun key xs -> snd (List.find (fun x -> fst x == key) xs)',
  mem_assq: 'fun key xs -> List.exists (fun x -> fst x == key) xs',
  compare_lengths: 'fun xs ys -> compare (List.length xs) (List.length ys)',
  compare_length_with: 'fun xs n -> compare (List.length xs) n',
  equal: 'fun same xs ys -> Seq.equal same (List.to_seq xs) (List.to_seq ys)',
  compare: 'fun order xs ys -> Seq.compare order (List.to_seq xs) (List.to_seq ys)',
  to_seq: overList('xs ()', 'Seq.Nil', 'Seq.Cons (x, List.to_seq rest)'),
  of_seq: 'fun s -> match s () with Seq.Nil -> [] | Seq.Cons (x, rest) -> x :: List.of_seq rest',

  combine: overTwo('combine', 'xs ys', '[]', '(x, y) :: List.combine xs ys'),
  map2: overTwo('map2', 'f xs ys', '[]', 'let z = f x y in z :: List.map2 f xs ys'),
  rev_map2: 'fun f xs ys -> List.rev (List.map2 f xs ys)',
  iter2: overTwo('iter2', 'f xs ys', '()', 'f x y; List.iter2 f xs ys'),
  fold_left2: overTwo('fold_left2', 'f a xs ys', 'a', 'List.fold_left2 f (f a x y) xs ys'),
  fold_right2: overTwo(
    'fold_right2',
    'f xs ys a',
    'a',
    'let b = List.fold_right2 f xs ys a in f x y b',
  ),
  for_all2: overTwo('for_all2', 'p xs ys', 'true', 'p x y && List.for_all2 p xs ys'),
  exists2: overTwo('exists2', 'p xs ys', 'false', 'p x y || List.exists2 p xs ys'),

  merge: `fun compare xs ys -> match xs, ys with [], rest | rest, [] -> rest
    | x :: xs', y :: ys' ->
      if compare x y <= 0 then x :: List.merge compare xs' ys else y :: List.merge compare xs ys'`,
  // Each half is sorted the other way, since merging reverses. That is OCaml's order of comparisons.
  stable_sort: `fun compare xs ->
    let rec merge up xs ys merged = match xs, ys with [], rest | rest, [] -> List.rev_append rest merged
      | x :: xs', y :: ys' ->
        if (compare x y <= 0) = up then merge up xs' ys (x :: merged) else merge up xs ys' (y :: merged) in
    let rec sort up xs =
      let before x y = (compare x y <= 0) = up in
      match xs with [] | [_] -> xs
      | [x; y] -> if before x y then xs else [y; x]
      | [x; y; z] ->
        if before x y then (if before y z then xs else if before x z then [x; z; y] else [z; x; y])
        else if before x z then [y; x; z] else if before y z then [y; z; x] else [z; y; x]
      | _ ->
        let half = List.length xs / 2 in
        let front = sort (not up) (List.take half xs) in
        let back = sort (not up) (List.drop half xs) in
        merge (not up) front back [] in
    sort true xs`,
  sort_uniq: `fun compare xs ->
    let rec thin xs = match xs with
      x :: y :: rest -> if compare x y = 0 then thin (x :: rest) else x :: thin (y :: rest) | _ -> xs in
    thin (List.stable_sort compare xs)`,
});
