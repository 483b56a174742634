(* The expected output is that of OCaml 5.3. *)
let show f xs = print_endline (String.concat " " (List.map f xs))
let ints = show string_of_int
let () =
  ints (List.filter_map (fun x -> if x > 1 then Some (x * 2) else None) [1; 2; 3]);
  let evens, odds = List.partition (fun x -> x mod 2 = 0) [1; 2; 3; 4] in ints (evens @ odds);
  ints (List.map2 ( + ) [1; 2] [10; 20]);
  ints (List.rev_map succ [1; 2; 3]);
  ints (List.sort_uniq compare [3; 1; 3; 2; 1]);
  ints (List.take 2 [5; 6; 7] @ List.drop 2 [5; 6; 7]);
  ints (snd (List.fold_left_map (fun a x -> (a + x, a)) 0 [1; 2; 3]));
  ints (List.stable_sort (fun a b -> Printf.printf "%d?%d " a b; compare a b) [5; 2; 7; 1; 9; 3; 8]);
  Printf.printf "%b %d\n" (List.equal ( = ) [1] [1]) (List.compare compare [1; 2] [1])

let () =
  let a = Array.map (fun n -> (n mod 3, n)) [| 5; 2; 7; 1; 9; 3; 8; 4; 6; 10; 11 |] in
  Array.sort (fun (x, _) (y, _) -> compare x y) a;
  Array.iter (fun (_, n) -> Printf.printf "%d " n) a;
  let b = Array.init 5 succ in
  Array.blit b 0 b 1 3; Array.fill b 4 1 0;
  Printf.printf "\n%d %b %d\n" (Array.fold_right (fun x n -> n * 10 + x) (Array.append b (Array.sub b 1 2)) 0) (Array.mem 3 b) (compare [| 9 |] [| 1; 2 |])

(* expect: 4 6 *)
(* expect: 2 4 1 3 *)
(* expect: 11 22 *)
(* expect: 4 3 2 *)
(* expect: 1 2 3 *)
(* expect: 5 6 7 *)
(* expect: 0 1 3 *)
(* expect: 5?2 2?7 5?7 1?9 3?8 1?3 9?3 9?8 7?9 7?8 7?3 5?3 2?3 2?1 1 2 3 5 7 8 9 *)
(* expect: true 1 *)
(* expect: 3 6 9 7 4 10 1 11 8 2 5  *)
(* expect: 2103211 true -1 *)
