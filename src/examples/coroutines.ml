(* title: coroutines
   group: Effects
   rank: 4
   watch:
     A paused worker is a card on the heap,
     waiting in the queue.
   result:
     a1
     b1
     a2
     b2 *)

let queue = ref []
let pause () =
  shift k -> queue := !queue @ [k]

let rec run () = match !queue with
  | [] -> ()
  | k :: rest -> queue := rest; k (); run ()

let worker name =
  print_endline (name ^ "1");
  pause ();
  print_endline (name ^ "2");;

reset (worker "a");
reset (worker "b");
run ()
