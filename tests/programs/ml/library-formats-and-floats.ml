(* The expected output is that of OCaml 5.3. *)
let pair out (a, b) = Printf.fprintf out "(%d, %d)" a b
let log format = Printf.ksprintf (fun s -> print_endline ("log: " ^ s)) format
let () =
  Printf.printf "%5.2f|%-8.3e|%g|%g|%.0f|%+d|%05d|% d|%#x|%.3d|%*d|%F|%08.2f\n" 3.14159 1234.5 0.0001 1e20 2.5 3 (-42) 7 255 5 4 1 2. (-1.5);
  Printf.printf "%a%t%!\n" pair (1, 2) (fun out -> output_string out "!");
  log "%s=%d" "x" 1; log "plain";
  let format = format_of_string "%d-%c " in
  List.iter (fun n -> Printf.printf (format ^^ "%S") n 'c' "a\n") [1; 2];
  print_endline (Printf.sprintf "%a" (fun () n -> string_of_int n) 3);
  let b = Buffer.create 4 in Printf.bprintf b "%b %s" true "x"; print_endline (Buffer.contents b); flush stdout;
  List.iter (fun x -> print_float x; print_char ' ') [1e15; 1e-5; 123456789.123456; -0.; infinity; 1. /. 3.; Float.round 2.5; 1e23];
  Printf.printf "%b %b %b %d\n" (nan = nan) (nan < 1.) ([0.] = [-0.]) (compare nan 1.);
  Printf.printf "%d %d %d %d\n" (1 lsl 62) (-1 lsr 1) (lnot 5 land 0xff) (-8 asr 1);
  Format.printf "%a@." (Format.pp_print_list ~pp_sep:(fun out () -> Format.fprintf out "; ") Format.pp_print_int) [1; 2];
  print_endline (Format.asprintf "<%a>" Format.pp_print_string "s"); Format.printf "%d@." 1

(* expect:  3.14|1.234e+03|0.0001|1e+20|2|+3|-0042| 7|0xff|005|   1|2.|-0001.50 *)
(* expect: (1, 2)! *)
(* expect: log: x=1 *)
(* expect: log: plain *)
(* expect: 1-c "a\n"2-c "a\n"3 *)
(* expect: true x *)
(* expect: 1e+15 1e-05 123456789.123 -0. inf 0.333333333333 3. 1e+23 false false true -1 *)
(* expect: -4611686018427387904 4611686018427387903 250 -4 *)
(* expect: 1; 2 *)
(* expect: <s> *)
(* expect: 1 *)
