(* title: numbering a tree, breadth-first
   group: Walking trees
   rank: 5
   paper: Biernacki §9.5.1
   watch:
     k is the queue of subtrees. It returns
     them numbered, the last one first.
   result: Node (Node (Leaf 4, 2, Leaf 5), 1, Node (Leaf 6, 3, Leaf 7)) *)

let count = ref 0

let rec number t = control k ->
  incr count;
  let n = !count in
  match t with
  | Tip -> prompt (k []) @ [Leaf n]
  | Fork (l, r) ->
    let r :: l :: others =
      prompt (k []; number l; number r) in
    others @ [Node (l, n, r)]

let two = Fork (Tip, Tip);;

List.hd (prompt (number (Fork (two, two))))
