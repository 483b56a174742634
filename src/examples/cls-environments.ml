(* title: the CLS machine’s environments
   group: Other machines
   rank: 4
   paper: Biernacki §5.3
   machine: cls
   watch:
     Each term on C has its own environment
     on L. To find a, the machine drops c
     and then b from one of them, a step
     for each.
   result: 23 *)

(fun a b c -> a + b * c) 3 4 5
