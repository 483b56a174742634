(* A program without modules may have these words as names, and `F k.e` is still a capture. *)
let include = 1 let val x = x let effect = 2 let lazy = 3 let sig = 4 let object = 5 ;;
match effect with effect -> val include + effect + lazy + sig + object ;; (* expect: 15 *)
1 + ⟨2 * F k.k (k 3)⟩ ;; (* expect: 13 *)
(* Opening a module hides no name that it did not hide in link format 1. *)
open List
open String ;;
(compare 1 2, map succ [1], length "abc") ;; (* expect: (-1, [2], 3) *)
