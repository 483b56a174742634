let total = ref 0
let () = for i = 4 downto 1 do total := !total * 10 + i; done
let _ = for _ = 1 to 0 do failwith "never" done ;;
!total ;; (* expect: 4321 *)
while !total > 50 do total := !total / 2 done; incr total; assert (!total > 0); !total ;; (* expect: 34 *)
let later = ref [] ;;
for i = 1 to 3 do later := (fun () -> i) :: !later done; List.map (fun f -> f ()) !later ;; (* expect: [3; 2; 1] *)
