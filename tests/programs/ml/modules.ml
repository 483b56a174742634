module type BAG = sig
  type t
  val empty : t
  val add : int -> t -> t
  val ( ++ ) : t -> t -> t
  val total : t -> int
end
let bonus = 5
module St : BAG = struct
  type t = int list
  let bonus = 100
  let empty = []
  let add n bag = (n + bonus) :: bag
  let ( ++ ) = ( @ )
  let rec total = function [] -> 0 | n :: rest -> n + total rest
end
open St ;;
total (add bonus empty ++ St.(add 1 empty)) ;; (* expect: 206 *)
module Counter (Start : sig val first : int end) (B : BAG) = struct
  let count = ref Start.first
  let next () = incr count; B.total (B.add !count B.empty)
  module Made = struct let at = next () end
end
module Low = Counter (struct let first = 1 end) (St)
module High = struct
  include Counter (struct let first = 10 end) (St)
  let after = Made.at + 1
end ;;
(Low.next (), High.after) ;; (* expect: (103, 112) *)
let twice first =
  let module C = Counter (struct let first = first end) (St) in
  let open C in
  next () + Made.at ;;
(twice 3, twice 3) ;; (* expect: (209, 209) *)
let size (module B : BAG) = B.total (B.add 0 B.empty) ;;
size (module St) + List.(length (map succ [1; 2])) ;; (* expect: 102 *)
