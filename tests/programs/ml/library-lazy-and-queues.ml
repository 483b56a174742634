(* The expected output is that of OCaml 5.3. *)
type stream = More of int * stream Lazy.t
let rec ones = More (1, lazy (print_string "!"; ones))
let rec sum n (More (x, rest)) = if n = 0 then 0 else x + sum (n - 1) (Lazy.force rest)
let jobs = Queue.create ()
let rec job n () = print_int n; if n < 3 then Queue.push (job (n + 1)) jobs
let table = Hashtbl.create 4
let () =
  print_int (sum 3 ones); Queue.push (job 0) jobs; Queue.push (job 2) jobs;
  Hashtbl.add table "self" (fun () -> Hashtbl.length table);
  while not (Queue.is_empty jobs) do Queue.pop jobs () done;
  print_int (Hashtbl.find table "self" ());
  let loud = Seq.memoize (Seq.map (fun n -> print_char '.'; n) (Seq.take 3 (Seq.iterate (( * ) 2) 1))) in
  Seq.iter (fun (a, b) -> print_int (a + b)) (Seq.zip loud (Seq.drop 1 (Seq.scan ( + ) 0 loud))); print_newline ()

let (lazy top) = lazy (print_string "top "; 1)
let name = function
  | 0, _ -> "unforced"
  | _, lazy (Some (lazy 1)) -> "one"
  | _, lazy (Some (lazy n)) when n > 5 -> "big"
  | _ -> "other"
let () =
  let (lazy x) = lazy 2 in
  List.iter (fun p -> print_endline (name p)) [(0, lazy (failwith "no")); (1, lazy (Some (lazy top))); (1, lazy (Some (lazy (x * 3)))); (1, lazy None)]

(* expect: !30213231.2.5.11 *)
(* expect: top unforced *)
(* expect: one *)
(* expect: big *)
(* expect: other *)
