(* title: normal forms of propositions
   group: Normal forms and levels
   rank: 2
   paper: Biernacki §7.6.3
   watch:
     Normalization by evaluation: Or calls k
     twice, so And distributes over it.
   result: [["a"; "c"]; ["b"; "c"]] *)

let rec eval p = match p with
  | Var x -> [x]
  | True -> []
  | False -> shift k -> []
  | And (p, q) ->
    let xs = eval p in xs @ eval q
  | Or (p, q) ->
    eval (shift k -> k p @ k q)

let normal p = reset ([eval p]);;

normal (And (Or (Var "a", Var "b"),
             Or (False, Var "c")))
