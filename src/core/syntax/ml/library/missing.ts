// What OCaml has and shiftscope lacks, so that it can be refused by name.

type Lacks = readonly (readonly [RegExp, string])[];

/** No program can use these as names. */
const RESERVED: Lacks = [
  [/^class$/, 'objects'],
  [/^external$/, 'external functions'],
];

const NAMES: Lacks = [
  [/^([-+*/]\.|\*\*|float|sqrt|exp|log|sin|cos|floor|ceil|truncate)$/, 'floats'],
  [/^(print_float|\w+_of_float|float_of_\w+)$/, 'floats'],
  [/^(Array\.|(make_vect|vect_length)$)/, 'arrays'],
  [/^(lazy$|Lazy\.)/, 'lazy values'],
  [/^(object|new)$/, 'objects'],
  [/^where$/, 'where clauses'],
  [/^(new_prompt|push_prompt|take_subcont|push_subcont)$|^Delimcc\./, 'prompt tags'],
  [/^(read_line|read_int|input_line|open_in|open_out)$/, 'input or files'],
  [/^(land|lor|lxor|lnot|lsl|lsr|asr|max_int|min_int)$/, 'fixed-width integers'],
];

export function lackedKeyword(word: string): string | undefined {
  return lookUp(RESERVED, word);
}

/** The feature that an undefined name belongs to. A program may define these names itself. */
export function lackedName(name: string): string | undefined {
  return lookUp(NAMES, name);
}

function lookUp(lacks: Lacks, word: string): string | undefined {
  const feature = lacks.find(([spelling]) => spelling.test(word))?.[1];
  return feature && `${feature} (${word})`;
}
