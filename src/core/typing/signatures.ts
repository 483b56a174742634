// The types of ML's library, as OCaml writes them. A name that is not here is not typed.

export const LIBRARY_DECLARATIONS = `
  type 'a ref
  type 'a option = None | Some of 'a
  type ('a, 'b) result = Ok of 'a | Error of 'b`;

/** A call of one of these makes something that can be assigned to. */
export const ALLOCATING = /^(ref$|Array\.)/;

/** The result of each function that takes a literal format, and the operand of each conversion. */
export const FORMAT_RESULTS = new Map([
  ['Printf.printf', 'unit'],
  ['Printf.sprintf', 'string'],
] as const);
export const FORMAT_OPERANDS = [
  [/[diouxX]/, 'int'],
  [/[eEfFgG]/, 'float'],
  [/[bB]/, 'bool'],
  [/[cC]/, 'char'],
  [/[sS]/, 'string'],
] as const;

/** Each line has some names, under which the library's tables hold them, and their type. */
export const SIGNATURES = `
  + - * / mod : int -> int -> int
  ~- succ pred abs : int -> int
  = <> == != < > <= >= : 'a -> 'a -> bool
  compare : 'a -> 'a -> int
  min max : 'a -> 'a -> 'a
  not : bool -> bool
  && || : bool -> bool -> bool
  fst : 'a * 'b -> 'a
  snd : 'a * 'b -> 'b
  ignore : 'a -> unit
  |> : 'a -> ('a -> 'b) -> 'b
  @@ : ('a -> 'b) -> 'a -> 'b
  throw : ('a / 'b -> 'c / 'd) -> 'a / 'b -> 'c / 'd
  ref : 'a -> 'a ref
  ! : 'a ref -> 'a
  := : 'a ref -> 'a -> unit
  incr decr : int ref -> unit
  failwith : string -> 'a
  assert : bool -> unit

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

  :: : 'a -> 'a list -> 'a list
  @ List.rev_append : 'a list -> 'a list -> 'a list
  List.hd : 'a list -> 'a
  List.tl List.rev : 'a list -> 'a list
  List.length : 'a list -> int
  List.concat : 'a list list -> 'a list
  List.nth : 'a list -> int -> 'a
  List.mem : 'a -> 'a list -> bool
  List.assoc : 'a -> ('a * 'b) list -> 'b
  List.assoc_opt : 'a -> ('a * 'b) list -> 'b option
  List.mem_assoc : 'a -> ('a * 'b) list -> bool
  List.split : ('a * 'b) list -> 'a list * 'b list
  List.init : int -> (int -> 'a) -> 'a list
  List.map : ('a -> 'b) -> 'a list -> 'b list
  List.mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
  List.concat_map : ('a -> 'b list) -> 'a list -> 'b list
  List.iter : ('a -> unit) -> 'a list -> unit
  List.iteri : (int -> 'a -> unit) -> 'a list -> unit
  List.filter : ('a -> bool) -> 'a list -> 'a list
  List.find : ('a -> bool) -> 'a list -> 'a
  List.find_opt : ('a -> bool) -> 'a list -> 'a option
  List.exists List.for_all : ('a -> bool) -> 'a list -> bool
  List.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
  List.fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
  List.sort : ('a -> 'a -> int) -> 'a list -> 'a list

  Array.get : 'a array -> int -> 'a
  Array.set : 'a array -> int -> 'a -> unit
`;
