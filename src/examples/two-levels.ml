(* title: two levels of control
   group: Normal forms and levels
   rank: 3
   paper: Biernacki §2.6
   machine: hierarchy
   watch:
     choose tries both values, up to reset1.
     emit reaches past it, to reset2.
   result: [10; 20] *)

let choose a b = shift1 k -> (k a; k b)
let emit x = shift2 k -> x :: k ();;

reset2 (reset1 (emit (choose 1 2 * 10)); [])
