type size = Small | Large | Exactly of int | Tiny ;;
compare Small Large, compare Tiny (Exactly 0), None < Some 0, [1; 2] < [1; 2; 0] ;; (* expect: (-1, -1, true, true) *)
max "b" "ab", min (2, 1) (1, 9), abs (-3), succ 1, pred 1 ;; (* expect: ("b", (1, 9), 3, 2, 0) *)
List.init 3 (fun i -> i * i), List.concat [[1]; []; [2]], List.nth [5; 6] 1 ;; (* expect: ([0; 1; 4], [1; 2], 6) *)
List.filter (fun x -> x > 1) [3; 1; 2], List.exists not [true], List.for_all not [] ;; (* expect: ([3; 2], false, true) *)
List.assoc "b" ["a", 1; "b", 2], List.mem 3 [1; 2], List.rev (List.append [1] [2]) ;; (* expect: (2, false, [2; 1]) *)
String.sub "shiftscope" 5 5, "abc".[1], String.concat ", " ["a"; "b"] ;; (* expect: ("scope", 'b', "a, b") *)
int_of_string "-12" + 2, string_of_int 7 ^ string_of_bool true ;; (* expect: (-10, "7true") *)
Printf.printf "%5d|%-3s|%03d|%c%b|%S|%x 100%%\n" 42 "a" (-7) 'z' true "q" 255 ;; (* expect:    42|a  |-07|ztrue|"q"|ff 100% *)
List.map (Printf.sprintf "<%d>") [1; 2] ;; (* expect: ["<1>"; "<2>"] *)
"tab\t\065\"", '\'', [ref (-1)], List.map ;; (* expect: ("tab\tA\"", '\'', [{contents = -1}], <fun>) *)
List.sort (fun a b -> fst a - fst b) [2, 'a'; 1, 'b'; 2, 'c'] ;; (* expect: [(1, 'b'); (2, 'a'); (2, 'c')] *)
let r = ref 1 ;;
r == r, r == ref 1, r = ref 1 ;; (* expect: (true, false, true) *)
