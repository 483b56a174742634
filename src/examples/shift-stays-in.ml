(* shift leaves the inner reset, so d is
   the empty context. *)
reset (1 + reset (
  (shift c -> shift d -> 2 * d 3) + 4))
