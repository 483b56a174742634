let fresh () =
  let exception Mine of int in
  ((fun n -> Mine n), (function Mine n -> n | _ -> 0)) ;;
let make, read = fresh () and make', read' = fresh () in
[read (make 1); read (make' 2); read' (make' 3)] ;; (* expect: [1; 0; 3] *)
exception Twice
let first = Twice
exception Twice ;;
match first with Twice -> "same" | _ -> "another" ;; (* expect: "another" *)
