(* title: state by a handler
   group: OCaml’s handlers
   rank: 1
   watch:
     Each perform takes the context away, and
     continue puts it back with an answer.
   result: 42 *)

open Effect
open Effect.Deep

type _ Effect.t +=
  | Get : int Effect.t
  | Put : int -> unit Effect.t

let with_state start body =
  let now = ref start in
  try body () with
  | effect Get, k -> continue k !now
  | effect Put n, k ->
      now := n;
      continue k ();;

with_state 20 (fun () ->
  perform (Put (perform Get + 1));
  2 * perform Get)
