// The functions of `Hashtbl` that are written in ML. `Hashed` has the members of `Hashtbl.Make`,
// which are given its argument's `hash` and `equal` first.

import { inModule } from '../kinds';

const HASHED_KEY = 'Hashtbl.Hashed (_, _, k)';

/** `key` is the pattern that finds the program's key, k, in the table's. */
const traversals = (module: string, key: string, given = ''): Record<string, string> =>
  inModule(module, {
    iter: `fun f t -> List.iter (fun (${key}, v) -> f k v) (Hashtbl.to_list t)`,
    fold: `fun f t a -> List.fold_left (fun a (${key}, v) -> f k v a) a (Hashtbl.to_list t)`,
    filter_map_inplace: `fun f t -> Hashtbl.refill t (List.rev (List.filter_map
      (fun ((${key} as key), v) -> Option.map (fun w -> (key, w)) (f k v)) (Hashtbl.to_list t)))`,
    to_seq: `fun t -> Seq.map (fun (${key}, v) -> (k, v)) (List.to_seq (Hashtbl.to_list t))`,
    to_seq_keys: `fun t -> Seq.map fst (${module}.to_seq t)`,
    to_seq_values: `fun t -> Seq.map snd (${module}.to_seq t)`,
    add_seq: `fun ${given} t s -> Seq.iter (fun (k, v) -> ${module}.add ${given} t k v) s`,
    replace_seq: `fun ${given} t s -> Seq.iter (fun (k, v) -> ${module}.replace ${given} t k v) s`,
    of_seq: `fun ${given} s -> let t = Hashtbl.create 16 in ${module}.replace_seq ${given} t s; t`,
  });

const byKey = (name: string): [string, string] => [
  `Hashed.${name}`,
  `fun hash equal t k -> Hashtbl.${name} t (Hashtbl.key_for hash equal t k)`,
];

export const HASH_TABLE_FUNCTIONS = {
  ...traversals('Hashtbl', 'k'),
  ...traversals('Hashed', HASHED_KEY, 'hash equal'),
  ...Object.fromEntries('add replace remove find find_opt find_all mem'.split(' ').map(byKey)),
  'Hashtbl.key_for': `fun hash equal t x ->
    let known, fresh = Hashtbl.candidates t (hash x) x in
    match List.find_opt (fun (${HASHED_KEY}) -> equal x k) known with Some key -> key | None -> fresh`,
};
