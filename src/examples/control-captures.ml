(* With one capture, control gives what
   shift does. Watch the trail. *)
1 + reset ((control c -> 2 * c 3) + 4)
