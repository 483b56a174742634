let again = ref (fun _ -> ())
let n, doubled = let n = callcc (fun k -> again := k; 1) in n, 2 * n ;;
n, doubled ;; (* expect: (1, 2) *)
!again 5 ;;
n, doubled ;; (* expect: (5, 10) *)
