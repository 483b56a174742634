(* title: dropping k
   group: First steps
   rank: 2
   watch:
     shift takes the product off the stack,
     and nothing puts it back.
   result: 6 *)

1 + reset (10 * shift k -> 5)
