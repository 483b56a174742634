(* The library keeps its own names, whatever a program does with them. *)
let shift = 3 and reset x = x + 1 and ( @ ) a b = a - b ;;
let ( + ) = ( * ) ;;
reset shift + 2, 5 @ 1 ;; (* expect: (8, 4) *)
List.concat_map (fun x -> [x; x]) (List.init 2 succ) ;; (* expect: [1; 1; 2; 2] *)
for i = 1 to 3 do print_int i done ;; (* expect: 123 *)
