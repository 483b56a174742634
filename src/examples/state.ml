(* title: state
   group: Effects
   rank: 2
   watch:
     Nothing is assigned: the state waits
     outside the reset, as an argument.
   result: (6, 60) *)

let get () = shift k -> fun s -> k s s
let put s = shift k -> fun _ -> k () s

let run body =
  reset (let v = body () in
         fun s -> (v, s));;

run (fun () ->
  let n = get () + 1 in
  put (10 * n);
  n) 5
