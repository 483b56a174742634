let get () = shift (fun k -> fun s -> k s s)
let put s = shift (fun k -> fun _ -> k () s)
let run_state thunk = reset (fun () -> let result = thunk () in fun s -> (result, s)) ;;
run_state (fun () -> List.map (fun x -> put (get () + x); get ()) [1; 2; 3]) 10 ;;
(* expect: ([11; 13; 16], 16) *)
