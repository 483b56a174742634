(* title: an operator that rises
   group: Other machines
   rank: 0
   paper: Biernacki §4.1.2
   machine: bubble
   watch:
     control swallows one frame at a step,
     and k grows into a function. The
     delimiter stops it.
   result: 27 *)

4 + prompt (
  1 + 2 * (8 + control k -> k 3))
