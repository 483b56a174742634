(* One yield in OCaml 5. Takes a depth and a number of yields, and prints the CPU seconds. *)

type _ Effect.t += Yield : unit Effect.t

let depth = int_of_string Sys.argv.(1)
let yields = int_of_string Sys.argv.(2)

let rec deep d f = if d = 0 then f () else 1 + deep (d - 1) f
let rec loop n = if n = 0 then 0 else (Effect.perform Yield; loop (n - 1))

let () =
  let resumed = ref 0 in
  let start = Sys.time () in
  let result =
    try deep depth (fun () -> loop yields)
    with effect Yield, k -> incr resumed; Effect.Deep.continue k ()
  in
  let seconds = Sys.time () -. start in
  assert (result = depth && !resumed = yields);
  print_float seconds
