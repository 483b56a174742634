// The core language. Every syntax lowers to these terms, and the machines run them.
// A program is a tree: no term object stands in two places, so a term identifies its position.

import type { ProgramError, Span, Warning } from '../base/errors';
import type { Raising } from '../runtime/control/stage';
import type { Prompt } from '../runtime/prompts';
import type { LibraryCode } from './library';
import type { Operator } from './operators';
import type { Pattern } from './patterns';
import type * as sugar from './sugar';
import type { Primitive, Slots, Value } from '../runtime/values';

export type Term =
  | Constant
  | Variable
  | GlobalVariable
  | Lambda
  | Application
  | Operation
  | If
  | Let
  | LetRec
  | Sequence
  | Match
  | Assignment
  | Capture
  | Delimiter
  | Abort;

interface Located<Sugar = never> {
  /** Null in the library's own code. */
  readonly span: Span | null;
  /** The form that the user wrote, unless it was the plain one. */
  readonly sugar?: Sugar;
  /** Set in the code of a library function. */
  readonly library?: LibraryCode | undefined;
}

interface Named {
  /** The library name or keyword that the user wrote, such as `List.hd` or `prompt0`, for showing. */
  readonly writtenAs?: string;
}

/** One binding of a name. Variables point at their binder, so no lowering can capture a name. */
export interface Binder {
  readonly name: string;
  /** Whether the variable is ever assigned, and so lives in a box in the store. See boxes.ts. */
  readonly boxed: boolean;
}

/** A top-level name: one slot of the store, empty until its definition has run. */
export interface Global extends Slots {
  readonly kind: 'global';
  readonly name: string;
  /** Set if nothing defines it. Using it is then this error. */
  readonly fault?: Pick<ProgramError, 'kind' | 'message'>;
}

export interface Constant extends Located, Named {
  readonly kind: 'constant';
  readonly value: Value;
}

export interface Variable extends Located {
  readonly kind: 'variable';
  readonly binder: Binder;
}

export interface GlobalVariable extends Located, Named {
  readonly kind: 'global';
  readonly global: Global;
}

export interface Lambda extends Located<sugar.LambdaSugar> {
  readonly kind: 'lambda';
  /** The name that it was defined under, by which its closures are shown. */
  readonly name?: string;
  /** In `let f x y = …`, the inner `fun y` is part of `f`. Calls of it are shown by that name. */
  readonly partOf?: string;
  readonly parameters: readonly Binder[];
  /** Takes the remaining arguments as a list. */
  readonly rest?: Binder;
  /** Set if any parameter is optional or has a keyword. See runtime/signature.ts. */
  readonly signature?: Signature;
  /** The label of its one parameter. See runtime/labels.ts. */
  readonly label?: ArgumentLabel;
  /** Set for `fun _ -> None`, as on a clause. */
  readonly declines?: true;
  readonly body: Term;
}

/** ML's `~name` or `?name`. */
export interface ArgumentLabel {
  readonly name: string;
  readonly isOptional: boolean;
}

/** How a call gives each parameter. */
export type Signature = readonly {
  readonly keyword: string | undefined;
  readonly isOptional: boolean;
}[];

export interface Application extends Located {
  readonly kind: 'application';
  readonly callee: Term;
  readonly operands: readonly Term[];
  /** The label of its one operand. */
  readonly label?: ArgumentLabel | undefined;
}

/** A primitive applied where it is named. Tuples, lists and constructors are built this way too. */
export interface Operation extends Located<sugar.OperationSugar>, Named {
  readonly kind: 'operation';
  readonly primitive: Primitive;
  readonly operands: readonly Term[];
}

export interface If extends Located<sugar.IfSugar> {
  readonly kind: 'if';
  readonly test: Term;
  readonly consequent: Term;
  readonly alternative: Term;
}

/** One or more bindings, evaluated left to right in the outer scope, then bound together. */
export interface Let extends Located<sugar.LetSugar> {
  readonly kind: 'let';
  /** Set if a name may be bound to multiple values, to give them back later. */
  readonly keepsValues?: true;
  readonly bindings: readonly LetBinding[];
  readonly body: Term;
}

export interface LetBinding {
  readonly binder: Binder;
  readonly term: Term;
}

/** A binder without a lambda gets an empty box, for a defining assignment in the body to fill. */
export interface LetRec extends Located<sugar.LetRecSugar> {
  readonly kind: 'letrec';
  readonly bindings: readonly { readonly binder: Binder; readonly lambda: Lambda | null }[];
  readonly body: Term;
}

export interface Sequence extends Located<sugar.SequenceSugar> {
  readonly kind: 'sequence';
  /** One or more terms whose values are dropped. */
  readonly effects: readonly Term[];
  readonly last: Term;
}

export interface Match extends Located<sugar.MatchSugar> {
  readonly kind: 'match';
  readonly subject: Term;
  readonly clauses: readonly Clause[];
  /** For each `holder` in its patterns, the name or the constant that says which constructor that is. */
  readonly constructors?: readonly { readonly holder: Binder; readonly term: Term }[];
}

export interface Clause {
  readonly pattern: Pattern;
  /** Every binder of the pattern, once. */
  readonly binders: readonly Binder[];
  readonly guard?: Term;
  readonly body: Term;
  /** Set if, in a handler, all that it does is pass an effect or an exception on: `_ -> None`. */
  readonly declines?: true;
}

/** Its value is void. Only a defining assignment may fill a slot that is still empty. */
export interface Assignment extends Located {
  readonly kind: 'assignment';
  readonly target: Variable | GlobalVariable;
  readonly term: Term;
  readonly defines: boolean;
}

export interface Capture extends Located<sugar.CaptureSugar>, Named {
  readonly kind: 'capture';
  readonly operator: Operator;
  /** Set if it is no term of the program, but stands for a call of this control primitive. */
  readonly primitive?: Primitive;
  /** 1, except for shift2, control2, shift3, … */
  readonly level: number;
  readonly binder: Binder;
  readonly body: Term;
}

export interface Delimiter extends Located<sugar.DelimiterSugar>, Named {
  readonly kind: 'delimiter';
  /** Set where a machine has plugged a term into a prompt that is in force. */
  readonly prompt?: Prompt;
  readonly level: number;
  readonly body: Term;
}

export interface Abort extends Located {
  readonly kind: 'abort';
  readonly term: Term;
}

/** Top-level forms run in turn, each on a fresh machine, sharing the store. */
export type Form =
  /** Takes no steps. */
  | { readonly kind: 'definition'; readonly global: Global; readonly term: Immediate }
  /** Its value is printed unless void or `isQuiet`. A definition that needs steps is a defining assignment. */
  | { readonly kind: 'expression'; readonly term: Term; readonly isQuiet?: boolean };

/** A closed term whose value is known without running a machine. */
export type Immediate = Lambda | Constant | GlobalVariable;

export interface Program {
  /** Set if its terms are goals to prove rather than expressions. See `syntax/prolog/goals.ts`. */
  readonly isLogic?: true;
  /** Set if it was read as a Racket module. */
  readonly module?: { readonly language: string; readonly quotesValues: boolean };
  /** Set if it may have handlers or winds, to which a failure must then be raised. */
  readonly raising?: Raising;
  /** The functions that its control primitives enter, besides those of runtime/control/pending.ts. */
  readonly templates?: Readonly<Record<string, Lambda>>;
  /** The library functions that the program uses, then the user's forms. */
  readonly forms: readonly Form[];
  /** A global's address in the store is its index here. */
  readonly globals: readonly Global[];
  readonly warnings: readonly Warning[];
}

/** The order in which the operands of applications and operations are evaluated. */
export const ORDERS = ['left-to-right', 'right-to-left'] as const;
export type Order = (typeof ORDERS)[number];

/** How Scheme's top-level forms run: as if typed at a REPL, or as the body of a Racket module. */
export const TOP_LEVELS = ['repl', 'module'] as const;
export type TopLevelMode = (typeof TOP_LEVELS)[number];
