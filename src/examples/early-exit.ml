(* At a zero, drop every pending product. *)
let rec product xs = match xs with
  | [] -> 1
  | 0 :: _ -> shift k -> 0
  | x :: rest -> x * product rest;;

reset (product [2; 3; 4; 0; 5])
