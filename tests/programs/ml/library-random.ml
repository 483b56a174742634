(* The expected output is that of OCaml 5.3. *)
let () =
  Printf.printf "%d " (Random.int 1000);
  Random.init 42;
  let a = Random.int 100 in let b = Random.bool () in let c = Random.float 1. in
  Printf.printf "%d %b %f %d\n" a b c (Random.bits ());
  let s = Random.State.make [| 1; 2; 3; 4; 5; 6; 7; 8 |] in
  for _ = 1 to 3 do Printf.printf "%d " (Random.State.int s 50) done; print_newline ()

(* expect: 754 64 true 0.373297 684752296 *)
(* expect: 33 5 19  *)
