// The constructors and the record types that the library declares.

/** Each row has a type's constructors with an argument, or those without, in order. A run drops their module. */
// prettier-ignore
const VARIANTS = [
  'None', 'Some', 'Option.None', 'Option.Some', 'Seq.Nil', 'Seq.Cons',
  'Ok Error', 'Result.Ok Result.Error', 'Either.Left Either.Right',
];

/** An exception keeps its module, since that tells `Queue.Empty` from `Stack.Empty`. */
export const LIBRARY_EXCEPTIONS: readonly string[] = `
  Exit Not_found Failure Invalid_argument Division_by_zero Match_failure Assert_failure
  End_of_file Stack_overflow Out_of_memory Sys_error Queue.Empty Stack.Empty Lazy.Undefined Seq.Forced_twice
  Fun.Finally_raised Effect.Unhandled Effect.Continuation_already_resumed`
  .trim()
  .split(/\s+/);

type Row = readonly [written: string, { readonly name: string; readonly rank: number }];

export const LIBRARY_CONSTRUCTORS: readonly Row[] = [
  ...VARIANTS.flatMap((type) =>
    type
      .split(' ')
      .map((written, rank): Row => [written, { name: written.replace(/^\w+\./, ''), rank }]),
  ),
  ...LIBRARY_EXCEPTIONS.map((name): Row => [name, { name, rank: 0 }]),
];

/** Each by the name of its type. None has a mutable field. */
export const LIBRARY_RECORDS: Readonly<Record<string, readonly string[]>> = {
  handler: ['retc', 'exnc', 'effc'],
  effect_handler: ['effc'],
};
