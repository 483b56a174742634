(* title: a generator by a handler
   group: OCaml’s handlers
   rank: 2
   watch:
     The walk waits on a card between items.
     Each card is spent when it is resumed.
   result: [1; 2] *)

open Effect
open Effect.Deep

type _ Effect.t +=
  Yield : int -> unit Effect.t
type tree = Leaf of int | Fork of tree * tree
type step =
  | Done
  | Next of int * (unit, step) continuation

let rec walk = function
  | Leaf n -> perform (Yield n)
  | Fork (l, r) -> walk l; walk r

let start tree =
  match walk tree with
  | () -> Done
  | effect Yield n, k -> Next (n, k)

let rec take count = function
  | Done -> []
  | Next (n, _) when count = 1 -> [n]
  | Next (n, k) ->
      n :: take (count - 1) (continue k ());;

take 2 (start
  (Fork (Fork (Leaf 1, Leaf 2), Leaf 3)))
