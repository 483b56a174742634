(* title: the first prefix
   group: Backtracking
   rank: 3
   paper: Biernacki §7.3.3
   watch:
     The prefix is built on the stack, and
     dropped if the list runs out.
   result: (Some [2; 4], None) *)

let rec reach sum xs = match xs with
  | _ when sum <= 0 -> []
  | [] -> shift k -> None
  | x :: rest -> x :: reach (sum - x) rest

let prefix sum =
  reset (Some (reach sum [2; 4; 1]));;

(prefix 5, prefix 9)
