// What the name of a thing stands for, as a term.

import { generated, newValue } from '../../printing/names';
import { windIn } from '../../runtime/prompts';
import { primitiveCall, promptTerm } from './control';
import type { Notation, OneShotNotation, SlotReader } from '../../printing/notation';
import { is, type Continuation, type Value } from '../../runtime/values';
import { constant, lambda, letIn, nothing, variable } from '../../terms/builders';
import { OPERATORS } from '../../terms/operators';
import type { Binder, Term } from '../../terms/terms';
import type { Run } from '../run';
import { contextOf } from './context';
import { MOST_FRAMES, type Reifier } from './reify';
import type { Things } from './things';

/** Null for a variable whose definition has not run. `slots` stands in for the store. */
export function definitionOfThing(
  binder: Binder,
  things: Things,
  reifier: Reifier,
  run: Run,
  slots: SlotReader = run.world,
): Term | null {
  const thing = things.meanings.get(binder);
  if (!thing || thing.kind === 'alias') return thing?.term ?? null;
  const value: Value | undefined =
    thing.kind === 'value' ? thing.value : run.world.peek(thing.slot);
  if (value === undefined) return null;
  if (things.ofValue(value) !== binder) return reifier.value(value);
  if (!is(value, 'continuation')) return reifier.contents(value, slots);
  const { oneShot } = run.world.notation.data;
  if (oneShot && value.reach?.depth) return suspended(value, oneShot, reifier, run);
  return asFunction(value, things, reifier, run);
}

/** An effect's continuation is made by running its context, with its handler, as far as the hole. */
function suspended(k: Continuation, notation: OneShotNotation, reifier: Reifier, run: Run): Term {
  if (run.world.isSpent(k)) return constant(notation.spent);
  const hole = primitiveCall(notation.hole, [nothing()], reifier);
  const body = reifier.whole(hole, contextOf([run.engine.viewSaved(k)], MOST_FRAMES), 'held');
  const handler = k.reach?.prompt.payload;
  const whole = handler ? promptTerm(handler.written, body, reifier) : body;
  return primitiveCall(notation.suspend, [lambda([], whole)], reifier);
}

/** `fun v -> E[v]`. In Scheme a continuation may be called with no argument, or several, too. */
function asFunction(k: Continuation, things: Things, reifier: Reifier, run: Run): Term {
  const { notation, seen, countsValues } = run.world;
  const { argumentIn, valuesIn } = notation.data;
  const context = contextOf([run.engine.viewSaved(k)], MOST_FRAMES);
  const around = (hole: Term): Term =>
    resumed(k, reifier.whole(hole, context, 'held'), things, reifier, notation);
  const [v, rest] = [newValue(), generated('args')];
  const { abortive } = notation.data;
  if (
    abortive &&
    k.capture.operator.resumes === 'abortive' &&
    k.reach?.passed.some(({ prompt }) => windIn(prompt))
  ) {
    const tag = reifier.value(k.reach.prompt.tag ?? abortive.defaultTag);
    const itself = abortive.rebuilt(tag, (hole) => reifier.whole(hole, context, 'rebuilt'));
    return lambda([], abortive.applied(itself, rest), null, { rest });
  }
  if (valuesIn && (countsValues || seen.multipleValues))
    return lambda([], around(reifier.term(valuesIn(rest), { environment: null })), null, { rest });
  const body = around(variable(v));
  if (!argumentIn || !things.topLevel.hasEmptyCall) return lambda([v], body);
  const term = reifier.term(argumentIn(rest), { environment: null });
  return lambda([], letIn([{ binder: v, term }], body), null, { rest });
}

/** The continuation's context, inside whatever calling it does to its caller's. */
function resumed(
  { capture, reach }: Continuation,
  body: Term,
  things: Things,
  reifier: Reifier,
  { data }: Notation,
): Term {
  const { operator, level } = capture;
  if (operator.resumes === 'composed') return body;
  const { tag = null, payload } = reach?.prompt ?? {};
  if (operator.resumes === 'delimited')
    return payload ? promptTerm(payload.written, body, reifier) : reifier.delimited(body, level);
  if (tag !== null && data.abortive) return data.abortive.replacing(reifier.value(tag), body);
  // A capture whose continuation is never called throws the caller's context away.
  const writtenAs = things.freeKeyword(['control', 'shift', 'shift1']);
  const escape = { operator: OPERATORS.control, level, binder: generated('_'), writtenAs };
  return { kind: 'capture', ...escape, body, span: null };
}
