(* This gives 5; with shift, it gives 9. *)
1 + reset (
      (control c -> 2 * c 3)
      + (control d -> 4))
