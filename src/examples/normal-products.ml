(* title: normal forms of products
   group: Normal forms and levels
   rank: 1
   paper: Biernacki §7.6.2
   watch:
     Normalization by evaluation: each
     variable goes in front of the rest.
   result: Mul (Var "a", Mul (Var "b", Mul (Var "c", One))) *)

let rec eval t = match t with
  | One -> ()
  | Var _ -> shift k -> Mul (t, k ())
  | Mul (l, r) -> eval l; eval r

let normal t = reset (eval t; One);;

normal (Mul (Mul (Var "a", One),
             Mul (Var "b", Var "c")))
