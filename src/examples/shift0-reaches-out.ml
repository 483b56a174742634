(* title: shift0 reaches past a reset
   group: Short terms from the papers
   rank: 5
   menu: yes
   paper: Fujii and Asai §2
   watch:
     The first shift0 removes the inner reset,
     so d is "add 1".
   result: 8 *)

reset (1 + reset (
  (shift0 c -> shift0 d -> 2 * d 3) + 4))
