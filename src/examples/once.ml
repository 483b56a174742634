(* title: calling k once
   group: First steps
   rank: 3
   watch:
     k returns to its caller, as a function
     does.
   result: 53 *)

1 + reset (10 * shift k -> 2 + k 5)
