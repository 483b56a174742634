(* title: a reset that returns a function
   group: Short terms from the papers
   rank: 8
   paper: Asai and Kitani §2.1
   watch:
     The body looks like a string, but the
     reset is applied to an argument.
   result: "Hello world" *)

reset (fun () ->
  shift (fun k -> fun x -> k x) ^ "world")
  "Hello "
