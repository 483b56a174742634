let minus ~x ~y = x - y
let count ?(step = 1) ?extra ~from:start () = start + step + (match extra with None -> 0 | Some n -> n)
let scale a ~by:(times, plus) = a * times + plus
let later n = let c = n + 1 in fun ~by -> c * by ;;
(minus ~y:1 ~x:10, minus 5 2, let less = minus ~y:3 in less ~x:4) ;; (* expect: (9, 3, 1) *)
(count ~from:1 (), count () ~from:1 ~extra:5 ~step:2) ;; (* expect: (2, 8) *)
let extra = Some 3 and from = 4 in count ?extra ~from () ;; (* expect: 8 *)
(List.map (scale ~by:(2, 1)) [1; 2], later ~by:2 3) ;; (* expect: ([3; 5], 8) *)
