open Effect
open Effect.Deep
type _ Effect.t += Ask : int Effect.t | Tell : string -> unit Effect.t
let show n = print_int n; print_newline ()

(* The case for a value runs once, inside every resumption. *)
let () = show (match perform Ask with n -> 2 * n | effect Ask, k -> 1 + continue k 20)
(* expect: 41 *)

(* A false guard hands the effect on, and the handler stays in force. *)
let quiet f = try f () with effect Tell s, k when s = "" -> continue k ()
let () =
  try quiet (fun () -> perform (Tell "loud"); perform (Tell ""); perform (Tell "again"))
  with effect Tell s, k -> print_endline s; continue k ()
(* expect: loud *)
(* expect: again *)

(* An effect that all decline is an exception at its perform. *)
let declining f =
  try_with f () { effc = (fun _ -> print_string "asked, "; None) }
let () = show (declining (fun () -> try perform Ask with Unhandled Ask -> 7))
(* expect: asked, 7 *)

let () =
  show (match_with (fun n -> n + perform Ask) 1
    { retc = Fun.id;
      exnc = (function Exit -> -1 | e -> raise e);
      effc = fun (type a) (e : a Effect.t) ->
        match e with
        | Ask -> Some (fun (k : (a, int) continuation) -> discontinue k Exit)
        | _ -> None })
(* expect: -1 *)

let saved : (int, unit) continuation list ref = ref []
let () = try show (perform Ask) with effect Ask, k -> saved := [k; k]
let () =
  List.iter
    (fun k -> try continue k 5 with Continuation_already_resumed -> print_endline "spent")
    !saved
(* expect: 5 *)
(* expect: spent *)

(* Each run of a declaration makes a new effect. *)
let answering (n : int) body : int =
  let open struct type _ Effect.t += Own : int Effect.t end in
  try body (fun () -> perform Own) with effect Own, k -> continue k n
let () = show (answering 1 (fun outer -> answering 20 (fun inner -> let a = outer () in a + inner ())))
(* expect: 21 *)
