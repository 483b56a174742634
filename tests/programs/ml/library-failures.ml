(* The expected output is that of OCaml 5.3. *)
type _ Effect.t += Ask : int * int -> int Effect.t
let bad = lazy (print_string "once "; raise Exit)
let rec loop = lazy (Lazy.force loop + 1)
module M = Map.Make (Char)
let attempt f = try ignore (f ()) with e -> print_endline (Printexc.to_string e)
let () =
  attempt (fun () -> Lazy.force bad); attempt (fun () -> Lazy.force bad); attempt (fun () -> Lazy.force loop);
  attempt (fun () -> M.find 'a' M.empty); attempt (fun () -> List.combine [1] []); attempt (fun () -> Array.sub [||] 1 1);
  attempt (fun () -> float_of_string "x"); attempt (fun () -> String.index "a" 'b'); attempt (fun () -> Bytes.set (Bytes.create 1) 1 'a');
  attempt (fun () -> Random.int 0); attempt (fun () -> List.nth_opt [] (-1)); attempt (fun () -> bool_of_string "x");
  match List.sort (fun a b -> Effect.perform (Ask (a, b))) [3; 1; 4; 2] with
  | sorted -> List.iter print_int sorted; print_newline ()
  | effect Ask (a, b), k -> Printf.printf "%d?%d " a b; Effect.Deep.continue k (a - b)

(* expect: once Stdlib.Exit *)
(* expect: Stdlib.Exit *)
(* expect: CamlinternalLazy.Undefined *)
(* expect: Not_found *)
(* expect: Invalid_argument("List.combine") *)
(* expect: Invalid_argument("Array.sub") *)
(* expect: Failure("float_of_string") *)
(* expect: Not_found *)
(* expect: Invalid_argument("index out of bounds") *)
(* expect: Invalid_argument("Random.int") *)
(* expect: Invalid_argument("List.nth") *)
(* expect: Invalid_argument("bool_of_string") *)
(* expect: 3?1 4?2 3?4 3?2 1?2 1234 *)
