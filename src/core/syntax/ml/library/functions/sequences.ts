// `Seq`. A sequence is a function of `()`, so all of it is written in ML.

import { inModule } from '../kinds';

const overSeq = (parameters: string, empty: string, otherwise: string): string =>
  `fun ${parameters} -> match s () with Seq.Nil -> ${empty} | Seq.Cons (x, rest) -> ${otherwise}`;

/** The second sequence is asked only if the first has an element. */
const overTwo = (parameters: string, empty: string, otherwise: string): string =>
  overSeq(
    parameters,
    empty,
    `match t () with Seq.Nil -> ${empty} | Seq.Cons (y, more) -> ${otherwise}`,
  );

/** A function of the sequence `s` and its first index `i`, which starts at 0. */
const counting = (parameters: string, from: string): string =>
  `fun ${parameters} s -> let rec from = ${from} in from 0 s`;

const ifNatural = (name: string, body: string): string =>
  `if n < 0 then invalid_arg "Seq.${name}" else ${body}`;

const NIL = 'Seq.Nil';

export const SEQ_FUNCTIONS = inModule('Seq', {
  empty: 'fun () -> Seq.Nil',
  return: 'fun x () -> Seq.Cons (x, Seq.empty)',
  cons: 'fun x s () -> Seq.Cons (x, s)',
  unfold:
    'fun f a () -> match f a with None -> Seq.Nil | Some (x, b) -> Seq.Cons (x, Seq.unfold f b)',
  init: `fun n f -> ${ifNatural('init', 'Seq.map f (Seq.take n (Seq.ints 0))')}`,
  ints: 'fun n () -> Seq.Cons (n, Seq.ints (n + 1))',
  repeat: 'fun x () -> Seq.Cons (x, Seq.repeat x)',
  forever: 'fun f () -> Seq.Cons (f (), Seq.forever f)',
  iterate: 'fun f x () -> Seq.Cons (x, fun () -> Seq.iterate f (f x) ())',
  cycle: overSeq('s ()', NIL, 'Seq.Cons (x, Seq.append rest (Seq.cycle s))'),
  of_dispenser:
    'fun f () -> match f () with None -> Seq.Nil | Some x -> Seq.Cons (x, Seq.of_dispenser f)',
  to_dispenser: `fun s -> let left = ref s in
    fun () -> match !left () with Seq.Nil -> None | Seq.Cons (x, rest) -> left := rest; Some x`,

  is_empty: overSeq('s', 'true', 'false'),
  uncons: overSeq('s', 'None', 'Some (x, rest)'),
  length: 'fun s -> Seq.fold_left (fun n _ -> n + 1) 0 s',
  iter: overSeq('f s', '()', 'f x; Seq.iter f rest'),
  iteri: counting('f', overSeq('i s', '()', 'f i x; from (i + 1) rest')),
  fold_left: overSeq('f a s', 'a', 'Seq.fold_left f (f a x) rest'),
  fold_lefti: 'fun f a s -> Seq.fold_left2 (fun a i x -> f a i x) a (Seq.ints 0) s',
  for_all: overSeq('p s', 'true', 'p x && Seq.for_all p rest'),
  exists: overSeq('p s', 'false', 'p x || Seq.exists p rest'),
  find: overSeq('p s', 'None', 'if p x then Some x else Seq.find p rest'),
  find_map: overSeq('f s', 'None', 'match f x with None -> Seq.find_map f rest | found -> found'),
  find_index: counting('p', overSeq('i s', 'None', 'if p x then Some i else from (i + 1) rest')),
  find_mapi: 'fun f s -> Seq.find_map Fun.id (Seq.mapi f s)',

  map: overSeq('f s ()', NIL, 'Seq.Cons (f x, Seq.map f rest)'),
  mapi: 'fun f s -> Seq.map2 f (Seq.ints 0) s',
  filter: overSeq(
    'p s ()',
    NIL,
    'if p x then Seq.Cons (x, Seq.filter p rest) else Seq.filter p rest ()',
  ),
  filter_map: overSeq(
    'f s ()',
    NIL,
    'match f x with None -> Seq.filter_map f rest () | Some y -> Seq.Cons (y, Seq.filter_map f rest)',
  ),
  scan: `fun f a s () -> Seq.Cons (a, ${overSeq('()', NIL, 'Seq.scan f (f a x) rest ()')})`,
  take: `fun n s -> ${ifNatural('take', `if n = 0 then Seq.empty else ${overSeq('()', NIL, 'Seq.Cons (x, Seq.take (n - 1) rest)')}`)}`,
  drop: `fun n s -> ${ifNatural('drop', `if n = 0 then s else ${overSeq('()', NIL, 'Seq.drop (n - 1) rest ()')}`)}`,
  take_while: overSeq(
    'p s ()',
    NIL,
    'if p x then Seq.Cons (x, Seq.take_while p rest) else Seq.Nil',
  ),
  drop_while: overSeq(
    'p s ()',
    NIL,
    'if p x then Seq.drop_while p rest () else Seq.Cons (x, rest)',
  ),
  group: overSeq(
    'same s ()',
    NIL,
    'Seq.Cons (Seq.cons x (Seq.take_while (same x) rest), Seq.group same (Seq.drop_while (same x) rest))',
  ),
  partition: 'fun p s -> (Seq.filter p s, Seq.filter (Fun.negate p) s)',
  partition_map: `fun f s ->
    let sides = Seq.map f s in (Seq.filter_map Either.find_left sides, Seq.filter_map Either.find_right sides)`,
  unzip: 'fun s -> (Seq.map fst s, Seq.map snd s)',
  memoize: `fun s ->
    let node = lazy (match s () with Seq.Nil -> Seq.Nil | Seq.Cons (x, rest) -> Seq.Cons (x, Seq.memoize rest)) in
    fun () -> Lazy.force node`,
  once: `fun s -> let fresh = ref true in fun () ->
    if not !fresh then raise Seq.Forced_twice; fresh := false;
    match s () with Seq.Nil -> Seq.Nil | Seq.Cons (x, rest) -> Seq.Cons (x, Seq.once rest)`,

  append: overSeq('s t ()', 't ()', 'Seq.Cons (x, Seq.append rest t)'),
  concat: overSeq('s ()', NIL, 'Seq.append x (Seq.concat rest) ()'),
  flat_map: overSeq('f s ()', NIL, 'Seq.append (f x) (Seq.flat_map f rest) ()'),
  interleave: overSeq('s t ()', 't ()', 'Seq.Cons (x, Seq.interleave t rest)'),
  zip: overTwo('s t ()', NIL, 'Seq.Cons ((x, y), Seq.zip rest more)'),
  map2: overTwo('f s t ()', NIL, 'Seq.Cons (f x y, Seq.map2 f rest more)'),
  iter2: overTwo('f s t', '()', 'f x y; Seq.iter2 f rest more'),
  fold_left2: overTwo('f a s t', 'a', 'Seq.fold_left2 f (f a x y) rest more'),
  for_all2: overTwo('p s t', 'true', 'p x y && Seq.for_all2 p rest more'),
  exists2: overTwo('p s t', 'false', 'p x y || Seq.exists2 p rest more'),
  equal: 'fun same s t -> Seq.compare (fun x y -> if same x y then 0 else 1) s t = 0',
  compare: `fun order s t -> let a = s () in let b = t () in match a, b with
    Seq.Nil, Seq.Nil -> 0 | Seq.Nil, _ -> -1 | _, Seq.Nil -> 1
    | Seq.Cons (x, rest), Seq.Cons (y, more) ->
      let c = order x y in if c <> 0 then c else Seq.compare order rest more`,
  sorted_merge: `fun order s t () -> let a = s () in let b = t () in match a, b with
    Seq.Nil, node | node, Seq.Nil -> node
    | Seq.Cons (x, rest), Seq.Cons (y, more) ->
      if order x y <= 0 then Seq.Cons (x, Seq.sorted_merge order rest (fun () -> b))
      else Seq.Cons (y, Seq.sorted_merge order (fun () -> a) more)`,
});
