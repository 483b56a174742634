(* title: a program beside its CPS
   group: Translations
   rank: 1
   paper: Biernacki §4.1.1.1
   translate: cps
   watch:
     Point at a term to see what it became.
     The work that waits for a call becomes
     a function, and shift just names it.
   result: [[1]; [1; 2]; [1; 2; 3]] *)

let rec visit xs =
  match xs with
  | [] -> shift k -> []
  | x :: rest ->
    x :: (shift k ->
      k [] :: reset (k (visit rest)));;

reset (visit [1; 2; 3])
