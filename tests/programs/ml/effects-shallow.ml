open Effect
open Effect.Shallow
type _ Effect.t += Next : int Effect.t | Other : int Effect.t
let show n = print_int n; print_newline ()

let rec counting n : (int, int) handler =
  { retc = (fun total -> 1000 * n + total);
    exnc = (fun _ -> -n);
    effc = fun (type a) (e : a Effect.t) ->
      ignore e;
      match e with
      | Next when n < 3 -> Some (fun (k : (a, int) continuation) -> continue_with k n (counting (n + 1)))
      | Next -> Some (fun k -> discontinue_with k Exit (counting 9))
      | _ -> None }

let rec sum count = if count = 0 then 0 else let n = perform Next in n + sum (count - 1)
let () = show (continue_with (fiber sum) 2 (counting 1))
(* expect: 3003 *)
let () = show (continue_with (fiber sum) 3 (counting 1))
(* expect: -9 *)

(* A shallow handler that declines an effect is still there afterwards. *)
let mixed () = let other = perform Other in other + sum 1
let () = show (try continue_with (fiber mixed) () (counting 1) with effect Other, k -> Deep.continue k 50)
(* expect: 2051 *)

let () = show (discontinue_with (fiber (fun () -> print_string "never"; 0)) Exit (counting 4))
(* expect: -4 *)
