type shape = Dot | Line of int | Box of int * int
let size = function
  | Dot | Line 0 | Box (0, _) | Box (_, 0) -> 0
  | Line n | Box (n, 1) -> n
  | Box (w, h) when w = h -> -w
  | Box (w, h) -> w * h ;;
List.map size [Dot; Line 4; Box (5, 1); Box (3, 3); Box (2, 6)] ;; (* expect: [0; 4; 5; -3; 12] *)
let rec pairs = function a :: (b :: _ as rest) -> (a, b) :: pairs rest | [_] | [] -> [] ;;
pairs [1; 2; 3] ;; (* expect: [(1, 2); (2, 3)] *)
let a, b = 1, 2 and [c; _] = [3; 4] ;;
let a = b and b = a ;;
a, b, c ;; (* expect: (2, 1, 3) *)
let (x, y) = (a, b) and z :: _ = [9] in (fun (p, q) () _ -> p + q + z) (x, y) () "unused" ;; (* expect: 12 *)
let kind = function 'a' .. 'z' -> "small" | '\n' -> "end" | _ -> "other" ;;
List.map kind ['q'; '\n'; 'Q'] ;; (* expect: ["small"; "end"; "other"] *)
match Some (Some (-1)), "s" with Some Some -1, "s" -> true | _ -> false ;; (* expect: true *)
match 1, 2 with x, y as whole -> whole, x + y ;; (* expect: ((1, 2), 3) *)
