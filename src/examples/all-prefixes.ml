(* title: all prefixes
   group: Backtracking
   rank: 4
   paper: Biernacki §7.3.3
   watch:
     k holds the prefix so far. It is used to
     stop here, and again to go on.
   result: [[]; [1]; [1; 2]; [1; 2; 3]] *)

let stop () = shift k -> k true @ k false

let rec prefix xs = match xs with
  | [] -> []
  | x :: rest ->
    if stop () then []
    else x :: prefix rest;;

reset ([prefix [1; 2; 3]])
