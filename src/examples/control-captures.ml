(* title: control captures a context
   group: Short terms from the papers
   rank: 2
   menu: yes
   paper: Fujii and Asai §2
   watch:
     c comes with no delimiter, so its caller
     waits on the trail.
   result: 15 *)

1 + reset ((control c -> 2 * c 3) + 4)
