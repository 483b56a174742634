// A control primitive, such as `dynamic-wind` or `raise`, is a library function that works on the
// continuation of its call. It is written once for all machines, against a `ControlStage`: a few
// operations on prompts. It ends by giving a `ControlMove`, which
// says what runs next.

import { ProgramError } from '../../base/errors';
import type { Feature } from '../../terms/features';
import type { FormShape } from '../../terms/sugar';
import type { Term } from '../../terms/terms';
import { variadic, ANY, expect } from '../primitives/define';
import type { Arguments, Expectations } from '../primitives/define';
import type { Prompt } from '../prompts';
import type { Closure, Continuation, Primitive, Value } from '../values';
import type { World } from '../world';

/** The continuation of one step. Its methods change it, so a primitive must fail before it calls any. */
export interface ControlStage {
  readonly world: World;
  /** The call that is being made. */
  readonly redex: Term;
  /** Nearest first. */
  prompts(): Iterable<Prompt>;
  /** Those with nothing but returns above them, nearest first. */
  promptsInTailPosition(): Iterable<Prompt>;
  delimit(prompt: Prompt): void;
  /** Drops so many prompts, and all that lies above them. */
  leave(count: number): void;
  /** Drops all that lies above the nearest prompt. */
  clear(): void;
  /** The frames above the nearest prompt, and those under each of the next so many. */
  save(passing: number): ContextPiece;
  /** Puts saved frames on top. */
  append(saved: unknown): void;
}

/** A part of a continuation. Each `saved` is frames with no prompt among them, as the machine holds them. */
export interface ContextPiece {
  readonly saved: unknown;
  /** Innermost first: each prompt, and the frames under it. */
  readonly passed: readonly { readonly prompt: Prompt; readonly saved: unknown }[];
}

export type Next =
  | { readonly closure?: undefined; readonly value: Value }
  | { readonly closure: Closure; readonly args: readonly Value[] };

export interface ControlMove {
  readonly deed: Deed;
  readonly next: Next;
}

/** What a move did. Its rule and its sentence come from this. `by` is the name of the operator. */
export type Deed =
  | { readonly rule: 'set-prompt'; readonly prompt: Prompt; readonly replaces?: Prompt | undefined }
  /** A wind's first thunk is next, since it is called, or its last, since its body has ended. */
  | { readonly rule: 'wind-in' | 'wind-out'; readonly thunk: Value }
  /** A jump has left a wind. */
  | { readonly rule: 'unwind'; readonly by: Value; readonly thunk: Value }
  /** A call of k has entered a wind. It may have come to another, whose thunk is next. */
  | { readonly rule: 'rewind'; readonly k: Continuation; readonly thunk: Value | null }
  | { readonly rule: 'capture-to'; readonly k: Continuation; readonly isDelayed: boolean }
  | {
      readonly rule: 'resume-with';
      readonly k: Continuation;
      readonly value: Value;
      readonly thunk: Value | null;
    }
  /** The prompt is null for that of the top-level form. */
  | {
      readonly rule: 'abort-to' | 'raise-to';
      readonly by: Value;
      readonly prompt: Prompt | null;
      readonly passed: readonly Prompt[];
      /** Set if it ends a capture that had winds to leave. */
      readonly hasCaptured?: boolean;
    }
  /** `reperform` goes on from a continuation whose handler has declined. The new one takes that in. */
  | {
      readonly rule: 'perform' | 'reperform';
      readonly k: Continuation;
      readonly effect: Value;
      readonly prompt: Prompt;
      readonly passed: readonly Prompt[];
      readonly from?: Continuation | undefined;
    }
  /** k is put back under this handler. The value of a `discontinue` is raised there. */
  | {
      readonly rule: 'continue' | 'discontinue';
      readonly k: Continuation;
      readonly value: Value;
      readonly prompt: Prompt;
    }
  /** A context has become a continuation, with no effect performed. */
  | { readonly rule: 'suspend'; readonly k: Continuation }
  | { readonly rule: 'value-case'; readonly value: Value; readonly prompt: Prompt }
  | {
      readonly rule: 'exception-case';
      readonly exception: Value;
      readonly prompt: Prompt;
      readonly passed: readonly Prompt[];
    }
  | { readonly rule: 'raise-here'; readonly prompt: Prompt; readonly value: Value }
  | { readonly rule: 'handle'; readonly clause: number; readonly call: readonly Value[] }
  /** It went into the body of a form, which the read-back shows in its place already. */
  | { readonly rule: 'go-on' }
  | { readonly rule: 'finish'; readonly generator: Value }
  | { readonly rule: 'fail'; readonly error: ProgramError }
  | { readonly rule: 'convert'; readonly parameter: Value; readonly value: Value }
  /** The prompt is that of the nearest `parameterize`, if it gives the parameter a cell. */
  | {
      readonly rule: 'read-parameter' | 'write-parameter';
      readonly parameter: Value;
      readonly value: Value;
      readonly prompt: Prompt | null;
    }
  | { readonly rule: 'inspect'; readonly by: Value; readonly value: Value };

export interface ControlBehaviour {
  /** `self` is the primitive, under the name by which it was called. */
  readonly move: (args: readonly Value[], stage: ControlStage, self: Primitive) => ControlMove;
  readonly shape?: FormShape | undefined;
  /** A feature that a machine must have for it, besides tags. */
  readonly needs?: Feature | undefined;
  /** For a machine that looks ahead: its first argument is an effect to perform, or a continuation to resume. */
  readonly intent?: 'perform' | 'resume' | undefined;
}

/** Makes a failure into an exception, or throws it if nothing in the continuation cares. */
export type Raising = (error: ProgramError, stage: ControlStage) => ControlMove;

/** With `hasMore`, it takes any number of further arguments. */
export function controlPrimitive<const Fixed extends Expectations>(
  name: string,
  fixed: Fixed,
  move: (
    args: [...Arguments<Fixed>, ...Value[]],
    stage: ControlStage,
    self: Primitive,
  ) => ControlMove,
  { hasMore, shape, needs, intent }: { hasMore?: boolean } & Omit<ControlBehaviour, 'move'> = {},
): Primitive {
  const needed = fixed.filter((each) => !('isOptional' in each)).length;
  return {
    ...variadic(name, [], ANY, () => {
      throw new ProgramError('unsupported', `${name} cannot be the test of a pattern.`);
    }),
    arity: [needed, hasMore ? Infinity : fixed.length],
    effect: 'tags',
    control: {
      shape,
      needs,
      intent,
      move(args, stage, self) {
        args.forEach((value, i) => expect(fixed[i] ?? ANY, value));
        return move(args as [...Arguments<Fixed>, ...Value[]], stage, self);
      },
    },
  };
}
