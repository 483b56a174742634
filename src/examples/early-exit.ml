(* title: an early exit
   group: First steps
   rank: 6
   menu: yes
   paper: Biernacki §2.1
   watch:
     At a zero, watch what becomes of the
     pending products.
   result: 0 *)

let rec product xs = match xs with
  | [] -> 1
  | 0 :: _ -> shift k -> 0
  | x :: rest -> x * product rest;;

reset (product [2; 3; 4; 0; 5])
