// The second names of the library's functions: Caml Light's, which OchaCaml keeps, and OCaml's own.

import { ML_CONTROL_ALIASES } from './control';
import { MATHEMATICS } from './floats';

/** Under each module, `alias=name`. A word alone is the top-level name that the module has too. */
const SECOND_NAMES = {
  '': `list_length=List.length do_list=List.iter it_list=List.fold_left list_it=List.fold_right
    flat_map=List.concat_map string_length=String.length sub_string=String.sub nth_char=String.get
    make_string=String.make printf=Printf.printf sprintf=Printf.sprintf &=&& or=||
    ${'hd tl rev map filter exists for_all mem assoc mem_assoc split'.replace(/\w+/g, '$&=List.$&')}
    float=float_of_int truncate=int_of_float ^^=^ format_of_string=Fun.id string_of_format=Fun.id
    ~+=Fun.id ~+.=Fun.id flush_all=ignore lazy=Lazy.from_fun`,
  List: 'flatten=List.concat append=@ cons=:: find_all=List.filter fast_sort=List.stable_sort',
  Array: 'unsafe_get=Array.get unsafe_set=Array.set fast_sort=Array.stable_sort',
  Char: 'code=int_of_char chr=char_of_int unsafe_chr=char_of_int equal==',
  String: `compare equal== cat=^ hash=Hashtbl.hash unsafe_get=String.get blit=Bytes.blit_string
    of_bytes=Bytes.to_string to_bytes=Bytes.of_string`,
  Bytes: `compare equal== unsafe_get=Bytes.get unsafe_set=Bytes.set
    unsafe_to_string=Bytes.to_string unsafe_of_string=Bytes.of_string`,
  Buffer: 'reset=Buffer.clear',
  Int: `abs succ pred min max compare max_int min_int equal== add=+ sub=- mul=* div=/ rem=mod neg=~-
    logand=land logor=lor logxor=lxor lognot=lnot shift_left=lsl shift_right=asr shift_right_logical=lsr
    to_string=string_of_int to_float=float_of_int of_float=int_of_float hash=Hashtbl.hash`,
  Float: `${MATHEMATICS.join(' ')} atan2 hypot modf compare infinity neg_infinity nan max_float min_float
    epsilon=epsilon_float add=+. sub=-. mul=*. div=/. rem=mod_float pow=** neg=~-. abs=abs_float
    of_int=float_of_int to_int=int_of_float to_string=string_of_float of_string=float_of_string
    of_string_opt=float_of_string_opt hash=Hashtbl.hash`,
  Bool: 'not compare equal== to_string=string_of_bool hash=Hashtbl.hash',
  Unit: 'compare equal==',
  Seq: 'concat_map=Seq.flat_map split=Seq.unzip',
  Either: 'iter=Either.fold for_all=Either.fold',
  Queue: `add=Queue.push take=Queue.pop take_opt=Queue.pop_opt peek=Queue.top peek_opt=Queue.top_opt`,
  Set: 'cardinal=Sorted.size elements=Sorted.items to_list=Sorted.items',
  Map: 'cardinal=Sorted.size bindings=Sorted.items to_list=Sorted.items',
  Hashed: 'create clear reset copy length'.replace(/\w+/g, '$&=Hashtbl.$&'),
  Lazy: 'force_val=Lazy.force',
  Atomic: 'make_contended=Atomic.make',
  Printf: 'bprintf=Printf.fprintf kbprintf=Printf.kfprintf',
  Format: 'ifprintf=Printf.ifprintf ikfprintf=Printf.ikfprintf formatter_of_buffer=Fun.id',
  Out_channel: 'stdout stderr flush output_string output_char',
  Sys: 'opaque_identity=Fun.id',
  Obj: 'magic=Fun.id repr=Fun.id obj=Fun.id',
  Gc: 'minor=ignore major=ignore full_major=ignore compact=ignore',
};

export const ALIASES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(ML_CONTROL_ALIASES),
  ...Object.entries(SECOND_NAMES).flatMap(([module, rows]) =>
    rows.split(/\s+/).map((row): [string, string] => {
      const [, alias = row, name = row] = /^([^=]+)=(.+)$/.exec(row) ?? [];
      return [module ? `${module}.${alias}` : alias, name];
    }),
  ),
]);
