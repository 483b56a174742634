(* title: the trail as a queue
   group: Walking trees
   rank: 2
   paper: Biernacki §9.4.2
   compare: control, shift
   watch:
     Each job runs after k. With control,
     k holds the jobs that wait already.
   result:
     control: 34512
     shift: 45312 *)

let later job = control k -> (k (); job ())

let rec walk t = match t with
  | Leaf n -> print_int n
  | Node (l, r) ->
    later (fun () -> walk l; walk r);;

prompt (walk (Node (
  Node (Node (Leaf 1, Leaf 2), Leaf 3),
  Node (Leaf 4, Leaf 5))));
print_newline ()
