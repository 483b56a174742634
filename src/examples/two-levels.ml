(* choose tries both values, up to reset1.
   emit reaches past it, to reset2. *)
let choose a b = shift1 k -> (k a; k b)
let emit x = shift2 k -> x :: k ();;

reset2 (reset1 (emit (choose 1 2 * 10)); [])
