(* title: the CAM’s one register
   group: Other machines
   rank: 5
   paper: Biernacki §5.6
   machine: cam
   watch:
     The register holds the environment, then
     a value. Watch it saved on s before the
     pair's first half, and swapped back for
     the second.
   result: (2, 1) *)

(fun p -> (snd p, fst p)) (1, 2)
