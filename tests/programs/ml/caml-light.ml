do_list print_int (rev (map succ [1; 2])); print_newline () ;; (* expect: 32 *)
it_list (fun a s -> a + string_length s) 0 (tl ["a"; "bc"; "def"]), hd [`c`] ;; (* expect: (5, 'c') *)
true & false or true ;; (* expect: true *)
open List ;;
fold_left ( + ) (length [1; 2]) [10] ;; (* expect: 12 *)
