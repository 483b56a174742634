#require "unix" ;;
let ( let* ) option rest = match option with None -> None | Some x -> rest x
let ( and* ) a b = match a, b with Some x, Some y -> Some (x, y) | _ -> None ;;
let* x = Some 1 and* y = Some 2 and* z = Some 3 in
let* a, b = Some (x, y) in
Some (a + b + z) ;; (* expect: Some 6 *)
type _ term = Int : int -> int term | Pair : 'a term * 'b term -> ('a * 'b) term [@@warning "-37"]
let rec value : type a. a term -> a = function Int n -> n | Pair (a, b) -> (value a, value b)
let same (type a) (x : a) : a = x [@inline]
let weight (tag : [< `Light | `Heavy of int ]) = match tag with `Light -> 1 | `Heavy n -> n ;;
(same (value (Pair (Int 1, Int 2))), weight (`Heavy 9), {|a\n|}) ;; (* expect: ((1, 2), 9, "a\\n") *)
