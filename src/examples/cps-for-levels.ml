(* title: CPS for two levels at once
   group: Translations
   rank: 2
   paper: Biernacki §4.1.1.3
   machine: hierarchy
   translate: cps2
   watch:
     k, m2 and m3 are the machine's layers.
     shift saves k, and shift2 also m2.
   result: [1; 2] *)

let flip () = shift c -> (c 1; c 2)
let emit x = shift2 c -> x :: c ();;

reset2 (reset (emit (flip ())); [])
