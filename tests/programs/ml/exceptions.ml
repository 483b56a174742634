exception Pair of int * string
exception Point of { x : int; up : bool }
module Inner = struct exception Deep of float end

let tell f = print_endline (match f () with _ -> "fine" | exception e -> Printexc.to_string e)
let () = tell (fun () -> raise (Pair (-1, "a\n")))  (* expect: Pair(-1, "a\n") *)
let () = tell (fun () -> raise (Point { x = 2; up = true }))  (* expect: Point(2, 1) *)
let () = tell (fun () -> raise (Inner.Deep 2.))  (* expect: Inner.Deep(2.) *)
let () = tell (fun () -> let exception Local in raise Local)  (* expect: Local *)
let () = tell (fun () -> raise_notrace Exit)  (* expect: Stdlib.Exit *)
let () = tell (fun () -> 1 mod 0)  (* expect: Division_by_zero *)
let () = tell (fun () -> List.hd [])  (* expect: Failure("hd") *)
let () = tell (fun () -> List.find (fun n -> n > 1) [1])  (* expect: Not_found *)

let () =
  print_endline (try (function 1 -> "one") 2 with Match_failure _ -> "no case");  (* expect: no case *)
  print_endline (try assert false with Assert_failure _ -> "false")  (* expect: false *)

(* A case is outside its own handler, and a false guard raises again. *)
let () =
  tell (fun () ->
    match 1 with
    | n -> (try raise Exit with Exit when n = 0 -> ())
    | exception Exit -> ())
(* expect: Stdlib.Exit *)

let closing name = Fun.protect ~finally:(fun () -> print_string name)
let () = tell (fun () -> closing "outer " (fun () -> closing "inner " (fun () -> failwith "boom")))
(* expect: inner outer Failure("boom") *)
let () = tell (fun () -> Fun.protect ignore ~finally:(fun () -> raise Not_found))
(* expect: Fun.Finally_raised: Not_found *)

let () = try exit 0 with _ -> print_endline "caught"
let () = print_endline "after the end"
