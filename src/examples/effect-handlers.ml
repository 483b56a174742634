(* title: effect handlers from shift0
   group: Effects
   rank: 6
   watch:
     Like an exception, but the handler gets
     k. The inner one passes Log outwards.
   result: [10; 11] *)

let perform op = shift0 k ->
  fun h -> h op (fun v -> k v h)

let handle h body =
  reset0 (let v = body () in fun _ -> v) h

let reader op resume = match op with
  | Ask -> resume 10
  | _ -> resume (perform op)
let logger (Log n) resume = n :: resume ();;

handle logger (fun () ->
  [handle reader (fun () ->
     let n = perform Ask in
     perform (Log n);
     n + 1)])
