(* title: a scheduler by a handler
   group: OCaml’s handlers
   rank: 4
   watch:
     Each thread has a lane in the map. One
     that pauses waits as a card.
   result: a1 b1 a2 b2 done *)

open Effect
open Effect.Deep

type _ Effect.t +=
  | Fork : (unit -> unit) -> unit Effect.t
  | Pause : unit Effect.t

let ready = Queue.create ()
let next () =
  if not (Queue.is_empty ready) then
    continue (Queue.pop ready) ()

let rec spawn task =
  match task () with
  | () -> next ()
  | effect Pause, k ->
      Queue.push k ready; next ()
  | effect Fork child, k ->
      Queue.push k ready; spawn child

let worker name () =
  print_string (name ^ "1 ");
  perform Pause;
  print_string (name ^ "2 ")

let () = spawn (fun () ->
  perform (Fork (worker "a"));
  perform (Fork (worker "b"));
  perform Pause;
  print_endline "done")
