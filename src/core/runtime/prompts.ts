// A prompt is what a delimiter such as `reset` leaves in the continuation. A control operator cuts
// the continuation at the nearest prompt that it is looking for. Winds, handlers, parameters and
// marks are kept in prompts too, at which no operator stops.

import type { Capture } from '../terms/terms';
import type { ControlMove, ControlStage } from './control/stage';
import type { Primitive, Value } from './values';

export interface Prompt {
  /** Which operators look for it. Null is the default tag, which `reset` and `shift` have. */
  readonly tag: Value | null;
  /** It stops the operators of this level and of those below: `shift2` passes a `reset1`. */
  readonly level: number;
  /** What it is, unless it is a plain `reset`. A machine carries this and never looks at it. */
  readonly payload: Payload | null;
}

export type Payload = Role & {
  readonly written: WrittenForm;
  /** What follows once its body has given a value, and it has gone. Absent if the value just goes on. */
  readonly returned?: (value: Value, stage: ControlStage, prompt: Prompt) => ControlMove;
  /** Set for a handler of OCaml's. */
  readonly cases?: HandlerCases;
};

/** A deep handler goes with the continuation that it is given, and a shallow one stays behind. */
export type HandlerDepth = 'deep' | 'shallow';

/** The functions of an OCaml handler. It lacks one if it has no case of that kind. */
export interface HandlerCases {
  readonly depth: HandlerDepth;
  /** Whether they are the fields `retc`, `exnc` and `effc`, and not the cases of a `match` or a `try`. */
  readonly isRecord: boolean;
  readonly value?: Value | undefined;
  readonly exception?: Value | undefined;
  readonly effect?: Value | undefined;
}

type Role =
  /** With no handler, an abort passes a thunk. If the prompt `comesBack`, that runs under it. */
  | { readonly role: 'prompt'; readonly handler: Value | null; readonly comesBack: boolean }
  /** The values of an abort are its result. */
  | { readonly role: 'escape' }
  | Wind
  | Handler
  /** A handler of effects, at which a `perform` can stop. */
  | { readonly role: 'effects' }
  /** While a handler runs at the raise, this hides so many of those under it. */
  | { readonly role: 'mask'; readonly count: number }
  | Parameters
  | { readonly role: 'mark'; readonly key: Value; readonly value: Value };

export interface Wind {
  readonly role: 'wind';
  /** Copies of one `dynamic-wind` call have the same name. */
  readonly name: string;
  readonly pre: Value;
  readonly post: Value;
  /** How it is written in a continuation, whose call runs `pre`. */
  readonly unentered: (written: WrittenForm, isNamed: boolean) => WrittenForm;
}

export interface Handler {
  readonly role: 'handler';
  /** It runs in its own context, or else at the raise: to give the next handler a value, or the raise one. */
  readonly runs: 'outside' | 'passing' | 'returning';
  /** One function, or for `outside` a test and a function for each clause. */
  readonly functions: readonly Value[];
}

interface Parameters {
  readonly role: 'parameters';
  /** A list of pairs, each a parameter and the box that holds its value. */
  readonly table: Value;
  /** The table from which `written` makes this one again. Null if it would run a guard twice. */
  readonly extends: Value | null;
  /** How it is written with its whole table. */
  readonly whole: WrittenForm;
}

/** The form that sets a prompt again, and does nothing else. A null operand stands for its body. */
export interface WrittenForm {
  readonly form: Primitive;
  readonly operands: readonly (Value | null)[];
  /** Set if the form takes, in place of its body's function, what this primitive makes of that. */
  readonly through?: Primitive;
}

/** The prompt of a plain `reset`. */
export const DEFAULT_PROMPT: Prompt = { tag: null, level: 1, payload: null };

/** The prompt that a delimiter sets, or that an operator looks for. */
export function promptOf({ level }: { readonly level: number }): Prompt {
  return level === 1 ? DEFAULT_PROMPT : { ...DEFAULT_PROMPT, level };
}

export function promptWith(payload: Payload, tag: Value | null = null): Prompt {
  return { tag, level: 1, payload };
}

/** Whether an operator with its tag stops there. */
export function isTarget({ payload }: Prompt): boolean {
  return payload === null || payload.role === 'prompt' || payload.role === 'escape';
}

export function windIn({ payload }: Prompt): Wind | null {
  return payload?.role === 'wind' ? payload : null;
}

/** `shift`, `shift2` or `shift-at`. */
export function operatorName({ operator, level, primitive }: Capture): string {
  return primitive?.name ?? `${operator.name}${level > 1 ? level : ''}`;
}

/** `control c`: how the page refers to one capture of the program. */
export function captureName(capture: Capture): string {
  return `${operatorName(capture)} ${capture.binder.name}`;
}
