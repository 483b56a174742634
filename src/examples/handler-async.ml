(* title: async and await by a handler
   group: OCaml’s handlers
   rank: 5
   watch:
     await leaves its continuation in the
     promise. The task that ends resumes it.
   result: 42 *)

open Effect
open Effect.Deep

type promise = {
  mutable value : int option;
  mutable waiter : (int -> unit) option }

type _ Effect.t +=
  | Async : (unit -> int) -> promise Effect.t
  | Await : promise -> int Effect.t

let jobs = Queue.create ()
let fresh () =
  { value = None; waiter = None }

let rec launch p task =
  match task () with
  | v ->
      p.value <- Some v;
      Option.iter (fun w -> w v) p.waiter
  | effect Async child, k ->
      let q = fresh () in
      Queue.push (q, child) jobs;
      continue k q
  | effect Await { value = Some v; _ }, k ->
      continue k v
  | effect Await q, k ->
      q.waiter <- Some (continue k);
      let p, task = Queue.pop jobs in
      launch p task

let async f = perform (Async f)
let await p = perform (Await p)

let () = launch (fresh ()) (fun () ->
  let a = async (fun () -> 6) in
  let b = async (fun () -> await a + 1) in
  let x = await a in
  Printf.printf "%d\n" (x * await b);
  0)
