(* title: amb
   group: Backtracking
   rank: 1
   paper: Biernacki §2.5
   watch:
     amb runs the rest of the search once for
     each choice.
   result: [(2, 5); (3, 4)] *)

let amb choices =
  shift k -> List.concat_map k choices;;

reset (
  let a = amb [2; 3] in
  let b = amb [4; 5] in
  if a + b = 7 then [(a, b)] else [])
