(* order: right-to-left *)
let say n = print_int n; n ;;
say 1 + say 2, Some (say 3), [say 4; say 5] ;; (* expect: 54321(3, Some 3, [4; 5]) *)
let a = say 1 and b = say 2 in say a > 0 && say b > 0 ;; (* expect: 1212true *)
List.map say [1; 2] ;; (* expect: 12[1; 2] *)
