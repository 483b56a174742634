// What a control primitive leaves to be done after a thunk has run. That work waits in an ordinary
// frame, of one of a few small functions, so it is captured, drawn and read back like any other:
// an abort that has left a wind is `(begin (post) (abort/cc tag 7))`.

import type { Span } from '../../base/errors';
import { application, conditional, lambda, newBinder } from '../../terms/builders';
import { sequence, variable } from '../../terms/builders';
import type { Binder, ArgumentLabel, Lambda, Term } from '../../terms/terms';
import { WORDS } from '../footprint';
import { ANY, variadic } from '../primitives/define';
import { is, listOf, unnumbered, type Continuation, type Primitive, type Value } from '../values';
import type { ControlMove, Next, ControlStage } from './stage';

/** A call that has not been made yet. As a value it is a function, which makes that call. */
export interface Deferred {
  /** The function and its arguments. A null stands for the one argument that it takes itself. */
  readonly call: readonly (Value | null)[];
  /** Set in ML: the arguments are given one at a time, each with this label. See runtime/labels.ts. */
  readonly labels?: readonly (ArgumentLabel | undefined)[];
  /** Set if it is a function that has had these arguments, and waits for one that it needs first. */
  readonly isPartial?: true;
  /** The user's code that led to it. */
  readonly span: Span | null;
  /** For the rest of a continuation's call: what is still to be put back. It starts with a wind. */
  readonly rest?: Continuation;
}

export function deferred(call: Deferred['call'], { redex, world }: ControlStage): Primitive {
  world.reserve(WORDS.term + call.length);
  const count = call.includes(null) ? 1 : 0;
  const filled = variadic('pending', [], ANY, ([given = false]) =>
    listOf(call.map((part) => part ?? given)),
  );
  const value: Primitive = {
    ...filled,
    arity: [count, count],
    deferred: { call, span: redex.span },
  };
  const [callee] = call;
  if (count > 0 || !callee || !is(callee, 'closure') || callee.lambda.sugar !== 'body')
    return value;
  const move = (_: unknown, stage: ControlStage): ControlMove => ({
    deed: { rule: 'go-on' },
    next: enterBody(value, [], stage),
  });
  return { ...value, control: { move } };
}

export function isDeferred(value: Value): boolean {
  return is(value, 'primitive') && value.deferred !== undefined;
}

export function template(names: string[], body: (...parameters: Binder[]) => Term): Lambda {
  const parameters = names.map(newBinder);
  return lambda(parameters, body(...parameters), null, { sugar: 'body' });
}

function call(callee: Binder, ...operands: Term[]): Term {
  return application(variable(callee), operands);
}

export const TEMPLATES = {
  later: template(['next'], (next) => call(next)),
  then: template(['thunk', 'next'], (thunk, next) =>
    sequence([call(thunk), call(next)], null, 'begin'),
  ),
  thenGive: template(['thunk', 'result'], (thunk, result) =>
    sequence([call(thunk), variable(result)], null, 'begin'),
  ),
  pass: template(['thunk', 'next'], (thunk, next) => call(next, call(thunk))),
  choose: template(['test', 'handle', 'next'], (test, handle, next) =>
    conditional([call(test), call(handle), call(next)]),
  ),
};

/** Whether the term is part of a template. All others have a place, or belong to a library function. */
export function isPending({ span, library }: Term): boolean {
  return !span && !library;
}

export function pending(name: keyof typeof TEMPLATES, ...args: Value[]): Required<Running> {
  return { closure: unnumbered(TEMPLATES[name], null), args };
}

type Running = Extract<Next, { args: unknown }>;

/** The call is the next redex. */
export function later(call: readonly Value[], stage: ControlStage): Next {
  return pending('later', deferred(call, stage));
}

/** Goes straight into the function's body, if it has one that takes these arguments. */
export function enterBody(callee: Value, args: readonly Value[], stage: ControlStage): Next {
  const parts = is(callee, 'primitive') && callee.deferred?.call;
  if (parts && args.length === 0 && callee.arity[0] === 0) {
    const [inner = false, ...given] = parts.map((part) => part ?? false);
    return enterBody(inner, given, stage);
  }
  if (!is(callee, 'closure')) return later([callee, ...args], stage);
  const fits = callee.lambda.parameters.length === args.length && !callee.lambda.label;
  return fits ? { closure: callee, args } : later([callee, ...args], stage);
}
