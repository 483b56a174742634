(* Each operator gives its own answer. *)
1 + reset (reset (2 * reset (
  (fun y -> shift h -> y)
    (shift f -> shift g -> 3 + f 4))))
