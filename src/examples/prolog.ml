(* title: Prolog in direct style
   group: Backtracking
   rank: 5
   paper: Biernacki §6.A
   watch:
     k is the rest of the proof. Each clause
     calls it, and the proofs are counted.
   result: 2 *)

let clauses goal = match goal with
  | "icy" -> [["wet"; "cold"]]
  | "wet" -> [["rain"]; ["hose"]]
  | "cold" -> [["snow"]; ["night"]]
  | "rain" | "hose" | "night" -> [[]]
  | _ -> []

let rec count k bodies = match bodies with
  | [] -> 0
  | body :: rest -> k body + count k rest

let rec prove goals = match goals with
  | [] -> ()
  | goal :: rest ->
    prove (shift k ->
      count k (clauses goal));
    prove rest;;

reset (prove ["icy"]; 1)
