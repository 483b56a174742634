(* title: four operators, four answers
   group: The four operators
   rank: 2
   menu: yes
   compare: shift, control, shift0, control0
   watch:
     Watch which delimiters each pane keeps,
     and which it adds.
   result:
     shift: 15
     control: 9
     shift0: 8
     control0: 5 *)

1 + reset (reset (2 * reset (
  (fun y -> shift h -> y)
    (shift f -> shift g -> 3 + f 4))))
