(* title: an argument that is never used
   group: Other machines
   rank: 1
   paper: Biernacki §5.2
   machine: krivine
   compare: krivine, cek
   steps: 60
   watch:
     Krivine's machine never looks at spin 0,
     and ends. CEK must evaluate it first,
     and is stopped after 60 steps.
   result:
     krivine: 42
     cek: no end *)

let rec spin n = spin (n + 1) ;;
(fun x y -> x) 42 (spin 0)
