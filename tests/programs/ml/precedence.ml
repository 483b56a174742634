let f x = x * 2 ;;
1 + 2 * 3 - 4 / 2 mod 3 ;; (* expect: 5 *)
10 - 3 - 2, - f 3 + 1, f 3 -1, 2 * -3 ;; (* expect: (5, -5, 5, -6) *)
1 :: 2 :: [3] @ [4] @ [] ;; (* expect: [1; 2; 3; 4] *)
"a" ^ "b" = "ab" && not false || false ;; (* expect: true *)
1 + if false then 1 else 2 + 3 ;; (* expect: 6 *)
1 + let x = 2 in x * 3 ;; (* expect: 7 *)
[1, 2; 3, 4;] ;; (* expect: [(1, 2); (3, 4)] *)
let r = ref (0, 0) ;;
r := 1, 2; !r ;; (* expect: (1, 2) *)
if false then r := 5, 5; fst !r ;; (* expect: 1 *)
if true then if false then 1 else 2 else 3 ;; (* expect: 2 *)
3 |> f |> f, f @@ f @@ 1 + 1 ;; (* expect: (12, 8) *)
let ( +++ ) a b = a * 10 + b and ( ** ) a b = a - b ;;
1 +++ 2 +++ 3 * 2, 9 ** 4 ** 1 ;; (* expect: (126, 6) *)
List.fold_right ( - ) [10; 3; 1] 0, List.map (( / ) 12) [3; 4] ;; (* expect: (8, [4; 3]) *)
0x1F + 0b11 + 0o7 + 1_000 ;; (* expect: 1041 *)
