(* title: exceptions from shift0
   group: Effects
   rank: 5
   watch:
     Each handler waits under its delimiter.
     The inner one raises again.
   result: 6 *)

let raise e =
  shift0 k -> fun handler -> handler e

let attempt body handler =
  reset0 (let v = body () in fun _ -> v)
    handler;;

attempt
  (fun () ->
    100 + attempt
      (fun () -> 10 + raise 1)
      (fun e -> raise (e + 1)))
  (fun e -> 3 * e)
