let rec size = double 4 and double n = 2 * n ;;
size ;; (* expect: 8 *)
let rec first = (fun () -> second), 1 and second = 2 in fst first () ;; (* expect: 2 *)
let rec ones = 1 :: ones in ones (* error: uninitialised at line 4 *)
