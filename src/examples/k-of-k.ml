(* title: k applied to its own result
   group: Short terms from the papers
   rank: 7
   paper: Asai and Kitani §2.1
   watch:
     k is "add 2". The first call returns
     before the second starts.
   result: 25 *)

1 + reset (fun () ->
  2 + shift (fun k -> 3 * k (k 4)))
