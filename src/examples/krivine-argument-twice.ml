(* title: an argument that is used twice
   group: Other machines
   rank: 2
   paper: Biernacki §5.2
   machine: krivine
   compare: krivine, cek
   watch:
     CEK adds 3 + 4 once, before the call.
     Krivine's machine binds x to the sum
     itself, and adds at each use of x.
   result: 49 *)

(fun x -> x * x) (3 + 4)
