// Aborting, capturing and resuming among tagged prompts and winds, as Racket does them.
// A jump that has a wind in its way leaves only that wind, runs its thunk, and is then
// made again from there. So no jump has any state but the call that is left of it.

import { ProgramError } from '../../base/errors';
import { newBinder, nothing } from '../../terms/builders';
import type { Operator } from '../../terms/operators';
import { identical } from '../equality';
import { WORDS } from '../footprint';
import { multiple } from '../multiple';
import { checkArity } from '../primitives/define';
import { isTarget, windIn, type HandlerDepth, type Prompt } from '../prompts';
import { is, type Continuation, type Primitive, type Value } from '../values';
import { deferred, enterBody, later, pending } from './pending';
import type { ControlMove, Next, ContextPiece, ControlStage } from './stage';

/** The way to a prompt. It is null for that of the top-level form, which has the default tag. */
export interface Route {
  readonly prompt: Prompt | null;
  /** Nearest first. */
  readonly passed: readonly Prompt[];
}

/** What a continuation has besides its innermost frames, in a program with tags. */
export interface TaggedReach extends Pick<ContextPiece, 'passed'> {
  /** It has the tag at which the capture stopped. A delimited continuation brings it. */
  readonly prompt: Prompt;
  /** Set if it is an effect's, which only `continue` and its kin resume, and only once. */
  readonly depth?: HandlerDepth;
}

export function findRoute(tag: Value | null, stage: ControlStage): Route | null {
  const passed: Prompt[] = [];
  for (const prompt of stage.prompts()) {
    const own = prompt.tag;
    const isSame = own === null || tag === null ? own === tag : identical(own, tag, stage.world);
    if (isSame && isTarget(prompt)) return { prompt, passed };
    passed.push(prompt);
  }
  return tag === null ? { prompt: null, passed } : null;
}

/** `by` is the operator that looks for the prompt. */
export function routeTo(tag: Value | null, by: Value, stage: ControlStage): Route {
  const route = findRoute(tag, stage);
  if (route) return route;
  const [who, what] = [by, tag ?? false].map((value) => stage.world.describe(value));
  throw new ProgramError(
    'no-delimiter',
    by === tag
      ? `${who} escapes to the end of its let/ec, but that is no longer in the continuation.`
      : `${who} looks for a prompt with the tag ${what}, but there is none around it.`,
  );
}

/** Leaves the nearest of the winds passed, if there is any. `rest` gives the call that goes on. */
export function unwinding(
  passed: readonly Prompt[],
  by: Value,
  stage: ControlStage,
  rest: (left: readonly Prompt[]) => readonly Value[],
): ControlMove | null {
  const count = passed.findIndex(windIn) + 1;
  const [last] = passed.slice(count - 1, count);
  const thunk = last && windIn(last)?.post;
  if (thunk === undefined) return null;
  stage.leave(count);
  const next = pending('then', thunk, deferred(rest(passed.slice(0, count)), stage));
  return { deed: { rule: 'unwind', by, thunk }, next };
}

/** Drops the context, and leaves the prompt. */
export function dropTo({ passed }: Route, stage: ControlStage): void {
  stage.leave(passed.length);
  stage.clear();
}

/** Drops the context and the prompt, and gives the values to the prompt's handler. */
export function arrive(route: Route, values: readonly Value[], stage: ControlStage): Next {
  const payload = route.prompt?.payload;
  const handler = payload?.role === 'prompt' ? payload.handler : null;
  const isEscape = payload?.role === 'escape';
  if (handler === null && !isEscape)
    checkArity('The default handler of a prompt', 1, 1, values.length);
  if (!payload || (payload.role === 'prompt' && payload.comesBack)) dropTo(route, stage);
  else stage.leave(route.passed.length + 1);
  if (isEscape) return { value: multiple(values, stage.world) };
  return handler === null
    ? enterBody(values[0] ?? false, [], stage)
    : later([handler, ...values], stage);
}

/** `call` is the whole abort, with its operator first. */
export function abortTo(
  tag: Value | null,
  values: readonly Value[],
  call: readonly [Value, ...Value[]],
  stage: ControlStage,
): ControlMove {
  const [by] = call;
  const route = routeTo(tag, by, stage);
  return (
    unwinding(route.passed, by, stage, () => call) ?? {
      deed: { rule: 'abort-to', by, ...route },
      next: arrive(route, values, stage),
    }
  );
}

/** Who captures. The receiver, if there is one, gives the continuation its name. */
interface Captor {
  readonly primitive: Primitive;
  readonly operator: Operator;
  readonly receiver?: Value;
  readonly brings: Prompt;
}

/** Makes the run's next continuation, and drops nothing. */
export function captureTo(route: Route, captor: Captor, stage: ControlStage): Continuation {
  const { primitive, operator, receiver = false, brings } = captor;
  const named = is(receiver, 'closure') ? receiver.lambda.parameters[0] : undefined;
  const { saved, passed } = stage.save(route.passed.length);
  stage.world.reserve(2 * WORDS.term + WORDS.link * passed.length);
  const head = { kind: 'capture', operator, primitive, level: 1, span: stage.redex.span } as const;
  const capture = { ...head, binder: named ?? newBinder('k'), body: nothing() };
  return stage.world.capture(capture, saved, { prompt: brings, passed });
}

export function resumeWith(
  k: Continuation,
  reach: TaggedReach,
  value: Value,
  stage: ControlStage,
): ControlMove {
  const { resumes } = k.capture.operator;
  let shared = 0;
  if (resumes === 'abortive') {
    const route = routeTo(reach.prompt.tag, k, stage);
    const own = windsOf(route.passed);
    const held = windsOf(reach.passed.map(({ prompt }) => prompt));
    while (shared < own.length && own[shared] === held[shared]) shared++;
    const args = is(value, 'values') ? value.items : [value];
    const leaving = shared < own.length && unwinding(route.passed, k, stage, () => [k, ...args]);
    if (leaving) return leaving;
    dropTo(route, stage);
  }
  if (resumes === 'delimited') stage.delimit(reach.prompt);
  stage.world.resume(k);
  const { next, thunk } = putBack(k, reach.passed, shared, value, stage);
  return { deed: { rule: 'resume-with', k, value, thunk }, next };
}

/** Sets a prompt. A mark takes the place of one for its key that is in tail position, and gives that. */
export function setPrompt(prompt: Prompt, stage: ControlStage): Prompt | undefined {
  const { payload } = prompt;
  const above: Prompt[] = [];
  let replaced: Prompt | undefined;
  if (payload?.role === 'mark')
    for (const other of stage.promptsInTailPosition()) {
      const held = other.payload;
      if (held?.role === 'mark' && identical(held.key, payload.key, stage.world)) replaced = other;
      if (replaced || (held?.role !== 'mark' && held?.role !== 'parameters')) break;
      above.push(other);
    }
  if (replaced) {
    stage.leave(above.length + 1);
    for (const kept of above.reverse()) stage.delimit(kept);
  }
  stage.delimit(prompt);
  return replaced;
}

/** Puts all of k's frames and prompts on top. It must hold no wind. */
export function putBackAll(k: Continuation, stage: ControlStage): void {
  putBack(k, k.reach?.passed ?? [], 0, false, stage);
}

/** Their names, outermost first. */
function windsOf(prompts: readonly Prompt[]): string[] {
  return prompts.flatMap((prompt) => windIn(prompt)?.name ?? []).reverse();
}

/** Puts k's frames back from the outside in. It stops before a wind, once it has passed `entered` of them. */
function putBack(
  k: Continuation,
  parts: ContextPiece['passed'],
  entered: number,
  value: Value,
  stage: ControlStage,
): { next: Next; thunk: Value | null } {
  let quiet = entered;
  for (let index = parts.length - 1, part = parts[index]; part; part = parts[--index]) {
    if (part.saved !== null) stage.append(part.saved);
    const thunk = windIn(part.prompt)?.pre;
    if (thunk !== undefined && quiet-- <= 0) {
      const inner = [...parts.slice(0, index), { ...part, saved: null }];
      return { next: pending('then', thunk, rewinding(k, inner, value, stage)), thunk };
    }
    setPrompt(part.prompt, stage);
  }
  stage.append(k.saved);
  return { next: { value }, thunk: null };
}

/** The rest of a call of k, once the first thunk of the outermost of these parts has run. */
function rewinding(
  k: Continuation,
  passed: ContextPiece['passed'],
  value: Value,
  from: ControlStage,
): Primitive {
  from.world.charge(passed.length);
  from.world.reserve(passed.length);
  const rest = { ...k, reach: k.reach && { ...k.reach, passed } };
  const call = [k, value];
  return {
    ...deferred(call, from),
    deferred: { call, span: from.redex.span, rest },
    control: {
      move(_, stage) {
        const { next, thunk } = putBack(k, passed, 1, value, stage);
        return { deed: { rule: 'rewind', k, thunk }, next };
      },
    },
  };
}
