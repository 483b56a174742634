(* title: printf
   group: Effects
   rank: 1
   paper: Asai and Kitani §2.1
   watch:
     Each directive makes the reset return a
     function, which waits for its
     argument.
   result: "a cat has 4 legs" *)

let hole show =
  shift k -> fun x -> k (show x)
let s () = hole (fun text -> text)
let d () = hole string_of_int;;

reset (s () ^ " has " ^ d () ^ " legs")
  "a cat" 4
