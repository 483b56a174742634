// What OCaml has and shiftscope lacks, so that it can be refused by name.

type Lacks = readonly (readonly [RegExp, string])[];

/** No program can use these as names. */
const RESERVED: Lacks = [
  [/^class$/, 'objects'],
  [/^external$/, 'external functions'],
];

const NAMES: Lacks = [
  [/^(make_vect|vect_length)$/, 'Caml Light’s vectors'],
  [/^(object|new)$|^Oo\./, 'objects'],
  [/^__(FILE|LINE|LOC|POS|MODULE|FUNCTION)(_OF)?__$/, 'names for places in the source'],
  [/^where$/, 'where clauses'],
  [/^(new_prompt|push_prompt|take_subcont|push_subcont)$|^Delimcc\./, 'prompt tags'],
  [
    /^((read|input|open|close)_(line|int|float|char|in|out)(_\w+)?|stdin|really_input\w*)$/,
    'input or files',
  ],
  [/^(Scanf|In_channel|Filename|Arg|Marshal)\.|^Out_channel\.(with_)?open/, 'input or files'],
  [/^(Domain|Thread|Mutex|Condition|Semaphore|Event)\./, 'domains or threads'],
  [/^Unix\.|^Sys\.(time|command|getenv|getenv_opt|signal|set_signal)$/, 'operating system'],
  [/^(Int32|Int64|Nativeint)\./, 'fixed-width integers'],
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
