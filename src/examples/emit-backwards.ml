(* title: emit with control2
   group: Normal forms and levels
   rank: 5
   paper: Biernacki §7.5.6
   machine: hierarchy
   compare: shift, control
   watch:
     k of control2 brings no prompt2, so
     the next emit takes x :: □ with it.
     The thesis only sketches control2:
     its rules here are ours.
   result:
     shift: [1; 2; 3]
     control: [3; 2; 1] *)

let choose () = shift k -> (k 1; k 2; k 3)
let emit x = control2 k -> x :: k ();;

prompt2 (reset (emit (choose ())); [])
