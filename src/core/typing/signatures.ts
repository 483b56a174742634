// The types of ML's library, as OCaml writes them. A name that is not here is not typed.

export const LIBRARY_DECLARATIONS = `
  type 'a ref
  type 'a Queue.t
  type 'a Stack.t
  type ('a, 'b) Hashtbl.t
  type Buffer.t
  type 'a option = None | Some of 'a
  type ('a, 'b) result = Ok of 'a | Error of 'b`;

/** A call of one of these makes something that can be assigned to. */
export const ALLOCATING = /^(ref$|(Array|Queue|Stack|Hashtbl)\.)/;

/** The result of each function that takes a literal format, and the operand of each conversion. */
export const FORMAT_RESULTS = new Map<string, 'unit' | 'string'>([
  ['Printf.printf', 'unit'],
  ['Printf.eprintf', 'unit'],
  ['Printf.sprintf', 'string'],
]);
export const FORMAT_OPERANDS = [
  [/[diouxX]/, 'int'],
  [/[eEfFgG]/, 'float'],
  [/[bB]/, 'bool'],
  [/[cC]/, 'char'],
  [/[sS]/, 'string'],
] as const;

/** Each line has some names and their type. A second name needs a line only if its type is another. */
export const SIGNATURES = `
  + - * / mod land lor lxor lsl lsr asr Int.min Int.max Int.compare : int -> int -> int
  ~- succ pred abs lnot Random.int : int -> int
  max_int min_int : int
  = <> == != < > <= >= : 'a -> 'a -> bool
  compare : 'a -> 'a -> int
  min max : 'a -> 'a -> 'a
  not : bool -> bool
  && || : bool -> bool -> bool
  fst : 'a * 'b -> 'a
  snd : 'a * 'b -> 'b
  ignore : 'a -> unit
  Fun.id : 'a -> 'a
  Fun.const : 'a -> 'b -> 'a
  Fun.flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
  Int.equal : int -> int -> bool
  |> : 'a -> ('a -> 'b) -> 'b
  @@ : ('a -> 'b) -> 'a -> 'b
  throw : ('a / 'b -> 'c / 'd) -> 'a / 'b -> 'c / 'd
  ref : 'a -> 'a ref
  ! : 'a ref -> 'a
  := : 'a ref -> 'a -> unit
  incr decr : int ref -> unit
  failwith invalid_arg : string -> 'a
  assert : bool -> unit

  +. -. *. /. ** : float -> float -> float
  ~-. sqrt exp log sin cos tan atan floor ceil abs_float : float -> float
  infinity neg_infinity nan Float.pi : float
  float_of_int : int -> float
  int_of_float : float -> int
  string_of_float : float -> string
  float_of_string : string -> float
  print_float : float -> unit

  print_int : int -> unit
  print_string print_endline : string -> unit
  print_char : char -> unit
  print_newline : unit -> unit
  string_of_int : int -> string
  string_of_bool : bool -> string
  int_of_string String.length : string -> int
  int_of_char : char -> int
  char_of_int : int -> char
  ^ : string -> string -> string
  String.sub : string -> int -> int -> string
  String.get : string -> int -> char
  String.make : int -> char -> string
  String.concat : string -> string list -> string
  int_of_string_opt : string -> int option
  String.equal : string -> string -> bool
  String.compare : string -> string -> int
  String.trim String.uppercase_ascii String.lowercase_ascii String.capitalize_ascii : string -> string
  String.contains : string -> char -> bool
  String.index : string -> char -> int
  String.index_opt : string -> char -> int option
  String.split_on_char : char -> string -> string list
  String.init : int -> (int -> char) -> string
  String.map : (char -> char) -> string -> string
  String.iter : (char -> unit) -> string -> unit
  String.exists String.for_all : (char -> bool) -> string -> bool
  String.fold_left : ('a -> char -> 'a) -> 'a -> string -> 'a
  Char.uppercase_ascii Char.lowercase_ascii : char -> char
  Char.escaped : char -> string

  :: : 'a -> 'a list -> 'a list
  @ List.rev_append : 'a list -> 'a list -> 'a list
  List.hd : 'a list -> 'a
  List.tl List.rev : 'a list -> 'a list
  List.length : 'a list -> int
  List.concat : 'a list list -> 'a list
  List.nth : 'a list -> int -> 'a
  List.mem List.memq : 'a -> 'a list -> bool
  List.assoc : 'a -> ('a * 'b) list -> 'b
  List.assoc_opt : 'a -> ('a * 'b) list -> 'b option
  List.mem_assoc : 'a -> ('a * 'b) list -> bool
  List.split : ('a * 'b) list -> 'a list * 'b list
  List.init : int -> (int -> 'a) -> 'a list
  List.map List.rev_map : ('a -> 'b) -> 'a list -> 'b list
  List.mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
  List.concat_map : ('a -> 'b list) -> 'a list -> 'b list
  List.iter : ('a -> unit) -> 'a list -> unit
  List.iteri : (int -> 'a -> unit) -> 'a list -> unit
  List.filter List.take_while List.drop_while : ('a -> bool) -> 'a list -> 'a list
  List.find : ('a -> bool) -> 'a list -> 'a
  List.find_opt : ('a -> bool) -> 'a list -> 'a option
  List.exists List.for_all : ('a -> bool) -> 'a list -> bool
  List.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
  List.fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
  List.sort List.stable_sort List.sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list
  List.merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
  List.is_empty : 'a list -> bool
  List.nth_opt : 'a list -> int -> 'a option
  List.take List.drop : int -> 'a list -> 'a list
  List.remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
  List.combine : 'a list -> 'b list -> ('a * 'b) list
  List.partition : ('a -> bool) -> 'a list -> 'a list * 'a list
  List.filteri : (int -> 'a -> bool) -> 'a list -> 'a list
  List.filter_map : ('a -> 'b option) -> 'a list -> 'b list
  List.find_map : ('a -> 'b option) -> 'a list -> 'b option
  List.map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
  List.iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
  List.exists2 List.for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool

  Option.some : 'a -> 'a option
  Option.get : 'a option -> 'a
  Option.is_some Option.is_none : 'a option -> bool
  Option.to_list : 'a option -> 'a list
  Option.map : ('a -> 'b) -> 'a option -> 'b option
  Option.iter : ('a -> unit) -> 'a option -> unit
  Option.bind : 'a option -> ('a -> 'b option) -> 'b option
  Result.map : ('a -> 'b) -> ('a, 'e) result -> ('b, 'e) result
  Result.bind : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result

  Array.get : 'a array -> int -> 'a
  Array.set : 'a array -> int -> 'a -> unit
  Array.length : 'a array -> int
  Array.make : int -> 'a -> 'a array
  Array.make_matrix : int -> int -> 'a -> 'a array array
  Array.init : int -> (int -> 'a) -> 'a array
  Array.copy : 'a array -> 'a array
  Array.append : 'a array -> 'a array -> 'a array
  Array.sub : 'a array -> int -> int -> 'a array
  Array.of_list : 'a list -> 'a array
  Array.to_list : 'a array -> 'a list
  Array.map : ('a -> 'b) -> 'a array -> 'b array
  Array.iter : ('a -> unit) -> 'a array -> unit
  Array.iteri : (int -> 'a -> unit) -> 'a array -> unit
  Array.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a

  Queue.create : unit -> 'a Queue.t
  Queue.push : 'a -> 'a Queue.t -> unit
  Queue.pop Queue.top : 'a Queue.t -> 'a
  Queue.pop_opt : 'a Queue.t -> 'a option
  Queue.is_empty : 'a Queue.t -> bool
  Queue.length : 'a Queue.t -> int
  Stack.create : unit -> 'a Stack.t
  Stack.push : 'a -> 'a Stack.t -> unit
  Stack.pop Stack.top : 'a Stack.t -> 'a
  Stack.pop_opt : 'a Stack.t -> 'a option
  Stack.is_empty : 'a Stack.t -> bool
  Stack.length : 'a Stack.t -> int
  Hashtbl.create : int -> ('a, 'b) Hashtbl.t
  Hashtbl.add Hashtbl.replace : ('a, 'b) Hashtbl.t -> 'a -> 'b -> unit
  Hashtbl.remove : ('a, 'b) Hashtbl.t -> 'a -> unit
  Hashtbl.find : ('a, 'b) Hashtbl.t -> 'a -> 'b
  Hashtbl.find_opt : ('a, 'b) Hashtbl.t -> 'a -> 'b option
  Hashtbl.mem : ('a, 'b) Hashtbl.t -> 'a -> bool
  Hashtbl.length : ('a, 'b) Hashtbl.t -> int
  Buffer.create : int -> Buffer.t
  Buffer.add_string : Buffer.t -> string -> unit
  Buffer.add_char : Buffer.t -> char -> unit
  Buffer.contents : Buffer.t -> string
`;
