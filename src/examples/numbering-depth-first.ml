(* title: numbering a tree, depth-first
   group: Walking trees
   rank: 4
   paper: Biernacki §9.5.2
   watch:
     The half-built tree is in k, and the next
     number waits outside the reset.
   result: Node (Node (Leaf 3, 2, Leaf 4), 1, Node (Leaf 6, 5, Leaf 7)) *)

let next () =
  shift k -> fun n -> k n (n + 1)

let rec number t =
  let n = next () in
  match t with
  | Tip -> Leaf n
  | Fork (l, r) ->
    let l = number l in
    Node (l, n, number r)

let two = Fork (Tip, Tip);;

reset (
  let t = number (Fork (two, two)) in
  fun _ -> t) 1
