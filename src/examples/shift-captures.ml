(* title: shift captures a context
   group: Short terms from the papers
   rank: 1
   menu: yes
   paper: Fujii and Asai §2
   watch:
     c is the rest of the reset: add 4.
   result: 15 *)

1 + reset ((shift c -> 2 * c 3) + 4)
