type _ Effect.t += Ask : int Effect.t;;

(* A shift passes a handler, and each call of k brings a copy of it. *)
reset (try (shift k -> k 1 + k 2) * perform Ask with effect Ask, k -> continue k 10);;
(* expect: 30 *)

(* A perform passes a reset, which comes back with the continuation. *)
try 1 + reset (let n = perform Ask in 100 * shift k -> n) with effect Ask, k -> continue k 5;;
(* expect: 6 *)

reset0 (1 + reset0 (try 10 * control0 (fun k -> shift0 j -> k 2) with Exit -> 0));;
(* expect: 20 *)

let late = reset (try raise (shift (fun k -> k)) with Failure s -> s);;
late (Failure "caught");;
(* expect: "caught" *)

1 + reset (try 10 * abort 2 with _ -> 0);;
(* expect: 3 *)
