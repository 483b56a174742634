// `Set` and `Map`, on the primitives of ../sorted.ts. Those that make a collection from nothing
// take its comparison first, and the functor gives them that.

import { inModule } from '../kinds';

const located = (parameters: string, absent: string, present: string): string =>
  `fun ${parameters} -> let i = Sorted.locate x c in if i < 0 then ${absent} else ${present}`;

const orNotFound = (parameters: string, search: string): string =>
  `fun ${parameters} -> match ${search} ${parameters} with Some found -> found | None -> raise Not_found`;

/** What sets and maps have alike. `item` is the pattern for one, whose key is x. */
function shared(module: string, item: string, [least, most]: string[]): Record<string, string> {
  const parts = item.replace(/[(,)]/g, '');
  const each = (f: string): string => `(fun ${item} -> ${f} ${parts})`;
  const items = '(Sorted.items c)';
  const searches = {
    [`${least}_opt`]: 'fun c -> Sorted.item_opt c 0',
    [`${most}_opt`]: 'fun c -> Sorted.item_opt c (Sorted.size c - 1)',
    choose_opt: 'fun c -> Sorted.item_opt c 0',
    find_first_opt: `fun p c -> List.find_opt (fun ${item} -> p x) ${items}`,
    find_last_opt: `fun p c -> List.find_opt (fun ${item} -> p x) (List.rev ${items})`,
  };
  const failing = Object.keys(searches).map((name): [string, string] => [
    name.slice(0, -'_opt'.length),
    orNotFound(name.startsWith('find') ? 'p c' : 'c', `${module}.${name}`),
  ]);
  return {
    ...searches,
    ...Object.fromEntries(failing),
    empty: `fun compare -> ${module}.sorted_by compare []`,
    singleton: `fun compare ${parts} -> ${module}.sorted_by compare [${item}]`,
    of_list: `fun compare xs ->
      List.fold_left (fun c ${item} -> ${module}.add ${parts} c) (${module}.empty compare) xs`,
    of_seq: `fun compare s -> ${module}.add_seq s (${module}.empty compare)`,
    add_seq: `fun s c -> Seq.fold_left (fun c ${item} -> ${module}.add ${parts} c) c s`,
    is_empty: 'fun c -> Sorted.size c = 0',
    mem: 'fun x c -> Sorted.locate x c >= 0',
    remove: located('x c', 'c', 'Sorted.without c i'),
    iter: `fun f c -> List.iter ${each('f')} ${items}`,
    fold: `fun f c a -> List.fold_left (fun a ${item} -> f ${parts} a) a ${items}`,
    for_all: `fun p c -> List.for_all ${each('p')} ${items}`,
    exists: `fun p c -> List.exists ${each('p')} ${items}`,
    filter: `fun p c -> Sorted.like c (List.filter ${each('p')} ${items})`,
    partition: `fun p c ->
      let yes, no = List.partition ${each('p')} ${items} in (Sorted.like c yes, Sorted.like c no)`,
    split: `fun x c ->
      let i = Sorted.locate x c in
      let before = if i < 0 then -i - 1 else i in
      (Sorted.like c (List.take before ${items}), ${module}.${module === 'Set' ? 'mem' : 'find_opt'} x c,
       Sorted.like c (List.drop (abs (i + 1)) ${items}))`,
    to_seq: `fun c -> List.to_seq ${items}`,
    to_rev_seq: `fun c -> List.to_seq (List.rev ${items})`,
    to_seq_from: `fun x c ->
      let i = Sorted.locate x c in List.to_seq (List.drop (if i < 0 then -i - 1 else i) ${items})`,
  };
}

export const SORTED_FUNCTIONS = {
  'Sorted.locate': `fun x c -> match Sorted.index x c with Some i -> i | None ->
    let rec between low high =
      if low = high then -low - 1 else
      let middle = (low + high) / 2 in
      let order = Sorted.order c x (Sorted.key c middle) in
      if order = 0 then middle else if order < 0 then between low middle else between (middle + 1) high in
    between 0 (Sorted.size c)`,

  ...inModule('Set', {
    ...shared('Set', 'x', ['min_elt', 'max_elt']),
    add: located('x c', 'Sorted.put c i x', 'c'),
    find: located('x c', 'raise Not_found', 'Sorted.key c i'),
    find_opt: located('x c', 'None', 'Some (Sorted.key c i)'),
    map: 'fun f c -> Set.of_list (Sorted.order c) (List.map f (Sorted.items c))',
    filter_map: 'fun f c -> Set.of_list (Sorted.order c) (List.filter_map f (Sorted.items c))',
    union:
      'fun a b -> if Sorted.size a < Sorted.size b then Set.fold Set.add a b else Set.fold Set.add b a',
    inter: 'fun a b -> Set.filter (fun x -> Set.mem x b) a',
    diff: 'fun a b -> Set.filter (fun x -> not (Set.mem x b)) a',
    subset: 'fun a b -> Set.for_all (fun x -> Set.mem x b) a',
    disjoint: 'fun a b -> not (Set.exists (fun x -> Set.mem x b) a)',
    compare: 'fun a b -> List.compare (Sorted.order a) (Sorted.items a) (Sorted.items b)',
    equal: 'fun a b -> Set.compare a b = 0',
  }),

  ...inModule('Map', {
    ...shared('Map', '(x, v)', ['min_binding', 'max_binding']),
    add: 'fun x v c -> Sorted.put c (Sorted.locate x c) (x, v)',
    find: located('x c', 'raise Not_found', 'Sorted.value c i'),
    find_opt: located('x c', 'None', 'Some (Sorted.value c i)'),
    update: `fun x f c ->
      let i = Sorted.locate x c in
      match f (if i < 0 then None else Some (Sorted.value c i)) with
        Some v -> Sorted.put c i (x, v) | None -> if i < 0 then c else Sorted.without c i`,
    add_to_list:
      'fun x v c -> Map.update x (fun old -> Some (v :: List.concat (Option.to_list old))) c',
    map: 'fun f c -> Sorted.like c (List.map (fun (x, v) -> (x, f v)) (Sorted.items c))',
    mapi: 'fun f c -> Sorted.like c (List.map (fun (x, v) -> (x, f x v)) (Sorted.items c))',
    filter_map: `fun f c ->
      Sorted.like c (List.filter_map (fun (x, v) -> Option.map (fun w -> (x, w)) (f x v)) (Sorted.items c))`,
    merge: `fun f a b ->
      Map.filter_map (fun x _ -> let v = Map.find_opt x a in let w = Map.find_opt x b in f x v w)
        (Map.fold Map.add a b)`,
    union: `fun f a b ->
      Map.merge (fun x v w -> match v, w with Some v, Some w -> f x v w | None, one | one, None -> one) a b`,
    compare: `fun order a b ->
      List.compare (fun (x, v) (y, w) -> let c = Sorted.order a x y in if c <> 0 then c else order v w)
        (Sorted.items a) (Sorted.items b)`,
    equal: 'fun same a b -> Map.compare (fun v w -> if same v w then 0 else 1) a b = 0',
  }),
};
