(* title: the SECD machine’s dump
   group: Other machines
   rank: 3
   paper: Biernacki §5.4
   machine: secd
   watch:
     Operands go right to left. Each call
     moves S, E and C to the dump, and each
     return brings them back.
   result: 21 *)

(fun f -> f 5 * 2) (fun n -> n + 5) + 1
