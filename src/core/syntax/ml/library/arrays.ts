// Arrays.

import { contentsOf } from '../../../runtime/equality';
import { ANY, expect, expectation, INTEGER, primitive } from '../../../runtime/primitives/define';
import { expectList, sizedList } from '../../../runtime/primitives/lists';
import { sizedLength } from '../../../runtime/primitives/sizes';
import { is, type Primitive, type Value, type Vector } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { assigning } from '../../common/primitives';
import { invalidArgument, outOfBounds } from './failures';
import { inModule, LIST } from './kinds';

export const ARRAY = expectation('an array', (value): value is Vector => is(value, 'vector'));

function indexIn({ initial: { length } }: Vector, index: bigint): number {
  if (index >= 0n && index < length) return Number(index);
  throw outOfBounds(`An array of length ${length} has no index ${index}.`);
}

function newArray(items: readonly Value[], world: World): Vector {
  world.reserve(sizedLength(items.length, world));
  return { kind: 'vector', ...world.allocate(items, 'array') };
}

function filled(length: bigint, item: Value, world: World): Value[] {
  if (length < 0n) throw invalidArgument('Array.make', 'A length cannot be negative.');
  return new Array<Value>(sizedLength(length, world)).fill(item);
}

/** The indices from `start` on, which the array must have. */
function range(name: string, array: Vector, start: bigint, count: bigint, world: World): number[] {
  const { length } = array.initial;
  if (start >= 0n && count >= 0n && start + count <= length)
    return Array.from({ length: sizedLength(count, world) }, (_, i) => Number(start) + i);
  const wanted = `${world.describe(count)} from index ${world.describe(start)}`;
  throw invalidArgument(name, `An array of length ${length} does not have ${wanted}.`);
}

function joined(arrays: readonly Value[], world: World): Vector {
  const all = arrays.map((each) => expect(ARRAY, each));
  sizedLength(
    all.reduce((sum, { initial }) => sum + initial.length, 0),
    world,
  );
  return newArray(
    all.flatMap((each) => contentsOf(each, world)),
    world,
  );
}

export const ML_ARRAYS: readonly Primitive[] = [
  primitive('Array.get', [ARRAY, INTEGER], ([array, i], world) =>
    world.read(array, indexIn(array, i)),
  ),
  assigning('Array.set', [ARRAY, INTEGER, ANY], ([array, i, value], world) =>
    world.write(array, indexIn(array, i), value),
  ),
  primitive('Array.length', [ARRAY], ([{ initial }]) => BigInt(initial.length)),
  primitive('Array.make', [INTEGER, ANY], ([length, item], world) =>
    newArray(filled(length, item, world), world),
  ),
  primitive('Array.make_matrix', [INTEGER, INTEGER, ANY], ([rows, columns, item], world) => {
    const row = filled(columns, item, world);
    return newArray(
      filled(rows, item, world).map(() => newArray(row, world)),
      world,
    );
  }),
  primitive('Array.of_list', [LIST], ([list], world) => newArray(expectList(list, world), world)),
  primitive('Array.to_list', [ARRAY], ([array], world) => {
    world.charge(array.initial.length);
    return sizedList(contentsOf(array, world), world);
  }),
  primitive('Array.copy', [ARRAY], joined),
  primitive('Array.append', [ARRAY, ARRAY], joined),
  primitive('Array.concat', [LIST], ([list], world) => joined(expectList(list, world), world)),
  primitive('Array.sub', [ARRAY, INTEGER, INTEGER], ([array, start, count], world) =>
    newArray(
      range('Array.sub', array, start, count, world).map((i) => world.read(array, i)),
      world,
    ),
  ),
  assigning('Array.fill', [ARRAY, INTEGER, INTEGER, ANY], ([array, start, count, item], world) => {
    for (const i of range('Array.fill', array, start, count, world)) world.write(array, i, item);
  }),
  assigning(
    'Array.blit',
    [ARRAY, INTEGER, ARRAY, INTEGER, INTEGER],
    ([source, from, target, to, count], world) => {
      const items = range('Array.blit', source, from, count, world).map((i) =>
        world.read(source, i),
      );
      for (const [n, i] of range('Array.blit', target, to, count, world).entries())
        world.write(target, i, items[n] ?? false);
    },
  ),
];

/** Each element is read when its turn comes, so a function sees what earlier calls wrote. */
const overArray = (parameters: string, end: string, otherwise: string): string =>
  `fun ${parameters} -> let rec from i = if i = Array.length xs then ${end} else (${otherwise}) in from 0`;

const ofOneLength = (name: string, body: string): string =>
  `fun f xs ys -> if Array.length xs <> Array.length ys then invalid_arg "Array.${name}" else ${body}`;
const SAME_LENGTH = ': arrays must have the same length';

export const ARRAY_FUNCTIONS = inModule('Array', {
  init: 'fun n f -> if n < 0 then invalid_arg "Array.init" else Array.of_list (List.init n f)',
  init_matrix:
    'fun rows columns f -> Array.init rows (fun i -> Array.init columns (fun j -> f i j))',
  map: 'fun f xs -> Array.init (Array.length xs) (fun i -> f xs.(i))',
  mapi: 'fun f xs -> Array.init (Array.length xs) (fun i -> f i xs.(i))',
  map_inplace: overArray('f xs', '()', 'xs.(i) <- f xs.(i); from (i + 1)'),
  mapi_inplace: overArray('f xs', '()', 'xs.(i) <- f i xs.(i); from (i + 1)'),
  fold_left_map: `fun f a xs ->
    let a, ys = List.fold_left_map f a (Array.to_list xs) in (a, Array.of_list ys)`,
  find_mapi: 'fun f xs -> Seq.find_mapi f (Array.to_seq xs)',
  iter: overArray('f xs', '()', 'f xs.(i); from (i + 1)'),
  iteri: overArray('f xs', '()', 'f i xs.(i); from (i + 1)'),
  iter2: ofOneLength(`iter2${SAME_LENGTH}`, 'Array.iteri (fun i x -> f x ys.(i)) xs'),
  map2: ofOneLength(`map2${SAME_LENGTH}`, 'Array.mapi (fun i x -> f x ys.(i)) xs'),
  for_all2: ofOneLength('for_all2', 'Seq.for_all2 f (Array.to_seq xs) (Array.to_seq ys)'),
  exists2: ofOneLength('exists2', 'Seq.exists2 f (Array.to_seq xs) (Array.to_seq ys)'),
  fold_left: `fun f a xs ->
    let rec from i a = if i = Array.length xs then a else from (i + 1) (f a xs.(i)) in from 0 a`,
  fold_right: `fun f xs a ->
    let rec from i a = if i < 0 then a else from (i - 1) (f xs.(i) a) in from (Array.length xs - 1) a`,
  exists: overArray('p xs', 'false', 'p xs.(i) || from (i + 1)'),
  for_all: overArray('p xs', 'true', 'p xs.(i) && from (i + 1)'),
  find_opt: overArray('p xs', 'None', 'let x = xs.(i) in if p x then Some x else from (i + 1)'),
  find_index: overArray('p xs', 'None', 'if p xs.(i) then Some i else from (i + 1)'),
  find_map: overArray('f xs', 'None', 'match f xs.(i) with None -> from (i + 1) | found -> found'),
  mem: 'fun x xs -> List.mem x (Array.to_list xs)',
  memq: 'fun x xs -> List.memq x (Array.to_list xs)',
  split: 'fun xs -> (Array.map fst xs, Array.map snd xs)',
  combine: 'fun xs ys -> Array.map2 (fun x y -> (x, y)) xs ys',
  to_seq: 'fun xs -> Seq.init (Array.length xs) (fun i -> xs.(i))',
  to_seqi: 'fun xs -> Seq.init (Array.length xs) (fun i -> (i, xs.(i)))',
  of_seq: 'fun s -> Array.of_list (List.of_seq s)',
  stable_sort: `fun compare xs ->
    Array.blit (Array.of_list (List.stable_sort compare (Array.to_list xs))) 0 xs 0 (Array.length xs)`,
  // A heap sort with three children to a node, which leaves equal elements where OCaml's does.
  sort: `fun compare xs ->
    let greater i j = if compare xs.(i) xs.(j) < 0 then j else i in
    let child size i =
      let c = 3 * i + 1 in
      if c + 2 < size then greater (greater c (c + 1)) (c + 2)
      else if c + 1 < size then greater c (c + 1) else c in
    let rec sink size i x =
      let c = child size i in
      if c < size && compare xs.(c) x > 0 then (xs.(i) <- xs.(c); sink size c x) else xs.(i) <- x in
    let rec vacate size i =
      let c = child size i in if c < size then (xs.(i) <- xs.(c); vacate size c) else i in
    let rec rise i x =
      let parent = (i - 1) / 3 in
      if i > 0 && compare xs.(parent) x < 0 then (xs.(i) <- xs.(parent); rise parent x)
      else xs.(i) <- x in
    let n = Array.length xs in
    for i = (n + 1) / 3 - 1 downto 0 do sink n i xs.(i) done;
    for i = n - 1 downto 1 do let x = xs.(i) in xs.(i) <- xs.(0); rise (vacate i 0) x done`,
});
