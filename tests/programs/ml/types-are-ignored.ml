type ('a, 'b) either = Left of 'a | Right of 'b
and point = { x : int; mutable y : int list }
type 'a stream = Done | Next of 'a * (unit / 'a stream -> 'a stream / 'a stream) ;;
let swap (e : ('a, 'b) either) : ('b, 'a) either =
  match e with Left a -> Right a | Right (b : 'b) -> Left b
let id : 'a. 'a -> 'a = fun x -> x ;;
(swap (id (Left 1)) : (string, int) either) ;; (* expect: Right 1 *)
