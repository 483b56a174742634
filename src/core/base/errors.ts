import { numeral } from './text';

/** A range of the program's text, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export type ErrorKind =
  | 'syntax'
  | 'unbound-variable'
  | 'unsupported'
  | 'wrong-machine'
  | 'no-delimiter'
  | 'not-a-function'
  | 'arity'
  | 'type'
  | 'division-by-zero'
  | 'no-match'
  | 'range'
  | 'uninitialised'
  | 'one-shot'
  | 'user'
  | 'limit';

/** A fault in the user's program. One thrown in a step has no span: the recording finds its place. */
export class ProgramError extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly span: Span | null = null,
  ) {
    super(message);
  }
}

export class WrongMachineError extends ProgramError {
  constructor(
    message: string,
    span: Span | null,
    /** The ids of the machines that do run the program. */
    readonly able: readonly string[],
  ) {
    super('wrong-machine', message, span);
  }
}

/** A one-shot continuation was entered again. The recording finds the line of its first use. */
export class SecondUseError extends ProgramError {
  constructor(
    /** The step that spent it. */
    readonly firstUse: number,
    private readonly complain: (firstUse: string) => string,
  ) {
    super('one-shot', complain(`at step ${numeral(firstUse)}`));
  }

  messageWith(line: number): string {
    return this.complain(`at step ${numeral(this.firstUse)}, on line ${line}`);
  }
}

/** Something that runs, but perhaps not as its author expects. */
export interface Warning {
  readonly kind: string;
  readonly message: string;
  readonly span: Span | null;
  readonly fix?: Fix | undefined;
}

/** A change to the text that would make it say what was probably meant. */
export interface Fix {
  /** A few words for a button, such as "Add ;;". */
  readonly label: string;
  readonly changes: readonly (Span & { readonly insert: string })[];
}

/** Marks what cannot happen unless shiftscope itself is wrong. */
export function impossible(what: string): never {
  throw new Error(`Internal error: ${what}`);
}

/** An error or a warning, at its place in the text. */
export interface Diagnostic<Kind extends string = string> {
  readonly kind: Kind;
  readonly message: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}
