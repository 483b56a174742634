(* The expected output is that of OCaml 5.3. *)
module Names = Set.Make (String)
module Down = Map.Make (struct type t = int let compare a b = b - a end)
let words s = print_endline (String.concat " " (Names.elements s))
let () =
  let a = Names.of_list ["shift"; "reset"; "control"; "reset"] and b = Names.(add "prompt" (singleton "shift")) in
  words (Names.union a b); words (Names.inter a b); words (Names.diff a b); words (Names.map String.uppercase_ascii b);
  let lo, has, hi = Names.split "reset" a in words lo; words hi;
  Printf.printf "%b %b %d %s\n" has (Names.subset b a) (Names.cardinal a) (Names.min_elt a);
  let m = List.fold_left (fun m n -> Down.add n (n * n) m) Down.empty [2; 9; 4; 7] in
  let m = m |> Down.remove 4 |> Down.update 2 (Option.map succ) |> Down.union (fun _ a b -> Some (a + b)) (Down.singleton 9 1) in
  Down.iter (Printf.printf "%d:%d ") m;
  Printf.printf "%d %b %d\n" (Down.find 7 m) (Down.mem 4 m) (fst (Down.choose m));
  let module Ints = Set.Make (Int) in
  print_int (Ints.fold ( + ) (Ints.of_seq (Seq.init 4 Fun.id)) 0); print_newline ()

(* expect: control prompt reset shift *)
(* expect: shift *)
(* expect: control reset *)
(* expect: PROMPT SHIFT *)
(* expect: control *)
(* expect: shift *)
(* expect: true false 3 control *)
(* expect: 9:82 7:49 2:5 49 false 9 *)
(* expect: 6 *)
