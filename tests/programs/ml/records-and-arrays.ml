type point = { x : int; mutable y : int }
type tree = Leaf | Node of { left : tree; mutable size : int }
let p = { y = 2; x = 1 }
let sum { x; y = height } = x + height
let moved ({ x; _ } as q) = q.y <- q.y + x; { q with x = 10 } ;;
let q = moved p in (sum p, sum q, p = { x = 1; y = 3 }, compare p q) ;; (* expect: (4, 13, true, -1) *)
p ;; (* expect: {x = 1; y = 3} *)
let cell = { contents = p } in cell.contents <- { p with y = 7 }; !cell.y ;; (* expect: 7 *)
match Node { left = Leaf; size = 1 } with Node n -> n.size <- 5; n.size | Leaf -> 0 ;; (* expect: 5 *)
let row = [| 1; 2; 3 |] ;;
row.(0) <- row.(1) + 7; row ;; (* expect: [|9; 2; 3|] *)
match row with [| first; _; last |] -> first + last | _ -> 0 ;; (* expect: 12 *)
row.(3) (* error: range at line 13 *)
