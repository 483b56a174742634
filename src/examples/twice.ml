(* Each call of k copies its cells back. *)
let twice () = shift k -> k (k 1);;

reset (10 + 2 * twice ())
