(* title: the answer type changes
   group: Effects
   rank: 7
   paper: Biernacki §4.1.1.2
   watch:
     Point at each shift, and at each call
     of ask. Every call puts one more arrow
     on the type that the reset returns.
   result:
     "gone"
     "3 + 4"
     true *)

reset (1 + shift k -> "gone") ;;

let ask () =
  shift k -> fun n -> k (string_of_int n)
let sum = reset (
  let a = ask () in
  a ^ " + " ^ ask ()) ;;
sum 3 4 ;;

reset (2 * shift k -> k 1 < k 2)
