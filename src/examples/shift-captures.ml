(* c is the rest of the reset: add 4. *)
1 + reset ((shift c -> 2 * c 3) + 4)
