(* The expected output is that of OCaml 5.3. *)
let () =
  let s = String.trim "  Hello, world \n" in
  List.iter print_endline (String.split_on_char ',' s);
  Printf.printf "%d %d %b %s\n" (String.index s 'o') (String.rindex s 'o') (String.starts_with ~prefix:"He" s) (String.map Char.uppercase_ascii s);
  String.iteri (fun i c -> if i < 2 then print_char c) s;
  print_endline (String.init 3 (fun i -> Char.chr (97 + i)));
  let b = Bytes.make 4 '.' in Bytes.set b 1 'x'; Bytes.blit_string "yz" 0 b 2 2; print_endline (Bytes.to_string (Bytes.sub b 1 3));
  print_int (Option.value (int_of_string_opt "1x") ~default:(Char.compare 'a' 'd')); print_newline ();
  let c = Atomic.make 1 in Atomic.incr c; Printf.printf "%b " (Atomic.compare_and_set c 2 5); print_int (Atomic.get c);
  print_int (Array.length Sys.argv); print_int (Sys.opaque_identity (Obj.magic 1));
  print_endline (Result.fold ~ok:Fun.id ~error:Int.to_string (Result.map_error succ (Error 1)))

(* expect: Hello *)
(* expect:  world *)
(* expect: 4 8 true HELLO, WORLD *)
(* expect: Heabc *)
(* expect: xyz *)
(* expect: -3 *)
(* expect: true 5112 *)
