(* The expected output is that of OCaml 5.3. *)
type shape = Dot | Line of int | Blank | Box of int * int | Pair of (int * int) | Disc of { r : int; name : string }
type point = { x : int; y : int }
let h v = Printf.printf "%d " (Hashtbl.hash v)
let () =
  h 0; h (-7); h max_int; h "effect"; h ""; h "é"; h 'a'; h true; h 1.5; h (1, "a"); h [1; 2; 3]; h (List.init 20 Fun.id);
  h Blank; h (Line 1); h (Box (1, 2)); h (Pair (1, 2)); h (Disc { r = 1; name = "d" }); h (Some (1, 2)); h None; h (Error 1);
  h `A; h (`B 2); h { x = 1; y = 2 }; h [| 1; 2 |]; h (ref 1); print_newline ();
  let t = Hashtbl.create 1 in
  for i = 1 to 40 do Hashtbl.add t (i * 7 mod 36) i done;
  Hashtbl.remove t 7; Hashtbl.replace t 14 0;
  Hashtbl.iter (Printf.printf "%d:%d ") t; print_newline ();
  Hashtbl.filter_map_inplace (fun k v -> if k mod 5 = 0 then Some (-v) else None) t;
  Seq.iter (Printf.printf "%d ") (Hashtbl.to_seq_values t); print_newline ();
  Hashtbl.reset t; List.iter (fun n -> Hashtbl.add t n n) [1; 2; 3; 4; 5];
  print_int (Hashtbl.fold (fun k _ n -> n * 10 + k) t 0); print_newline ()

module Words = Hashtbl.Make (struct
  type t = string
  let equal a b = String.lowercase_ascii a = String.lowercase_ascii b
  let hash s = String.length s
end)
let () =
  let t = Words.create 4 in
  List.iteri (fun i w -> Words.replace t w i) ["one"; "three"; "two"; "four"];
  Words.add t "one" 9; Words.remove t "FOUR";
  Words.iter (Printf.printf "%s=%d ") t;
  Printf.printf "%d %b %d\n" (Words.find t "TWO") (Words.mem t "six") (Words.length t)

(* expect: 129913994 175191917 952257787 482093247 0 536833112 791031830 883721435 819188451 973911938 794519639 182325193 883721435 333416126 118495080 170146806 292760566 613086191 129913994 159803956 381663642 1943682 1014741498 1014741498 333416126  *)
(* expect: 2:26 20:8 29:35 8:32 35:5 34:10 7:1 13:7 12:12 9:27 31:25 0:36 11:17 10:22 26:14 27:9 15:33 6:6 21:39 14:0 33:15 21:3 14:2 16:28 24:24 30:30 3:21 4:16 5:11 23:29 25:19 28:40 1:31 28:4 17:23 32:20 18:18 19:13 22:34  *)
(* expect: -8 -5 -36 -22 -33 -30 -11 -19  *)
(* expect: 23541 *)
(* expect: one=9 two=2 one=0 three=1 2 false 4 *)
