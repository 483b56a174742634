(* title: control reaches its caller
   group: Short terms from the papers
   rank: 3
   menu: yes
   paper: Fujii and Asai §2 and Appendix A
   watch:
     Then try shift in place of control.
   result: 5 *)

1 + reset (
      (control c -> 2 * c 3)
      + (control d -> 4))
