(* Calling a continuation takes back neither what was printed nor what was assigned. *)
let calls = ref 0
let choose xs = shift (fun k -> List.iter k xs) ;;
reset (fun () ->
  for i = 1 to 2 do Printf.printf "%d%s " i (choose ["a"; "b"]); incr calls done);
!calls ;;
(* expect: 1a 2a 2b 1b 2a 2b 6 *)
