(* title: passing handlers on the way
   group: OCaml’s handlers
   rank: 3
   watch:
     Ask passes the try and takes it along.
     Then Exit drops the frames inside it.
   result: 107 *)

open Effect
open Effect.Deep

type _ Effect.t += Ask : int Effect.t

let check n =
  if n > 5 then raise Exit else n

let work () =
  try
    2 * (try 3 + check (perform Ask)
         with Not_found -> 0)
  with Exit -> 7;;

try 100 + work () with
| effect Ask, k -> continue k 9
