(* shift copies the list, and control
   reverses it. *)
let rec visit xs = match xs with
  | [] -> []
  | x :: rest ->
    visit (shift k -> x :: k rest);;

reset (visit [1; 2; 3])
