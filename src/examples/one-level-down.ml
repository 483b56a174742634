(* title: CPS, one level at a time
   group: Translations
   rank: 3
   paper: Biernacki §4.1.1.3
   machine: hierarchy
   translate: cps
   watch:
     Each operator loses a level. The thunk
     is our correction: without it, the
     second shift reaches past its reset.
   result: 11 *)

reset3 (1 + reset2 (
  (shift3 k -> k 0) + (shift2 _ -> 10)))
