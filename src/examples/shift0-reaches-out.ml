(* The first shift0 removes the inner
   reset, so d is "add 1". *)
reset (1 + reset (
  (shift0 c -> shift0 d -> 2 * d 3) + 4))
