// What a capture or a resumption makes of the program, beside what the other operators would.

import { FOUR_OPERATORS, OPERATORS, type Operator } from '../terms/operators';
import { captureName } from '../runtime/prompts';
import { plain } from '../base/text';
import { copies } from './timeline';
import { ReadBack } from './read-back';
import { contextOf, type Layer } from './read-back/context';
import type { Recording } from './recording';
import type { Run } from './run';
import { findStop } from './search';

const WIDTH = 64;
/** Past this many layers, the choices would differ only in what is left out. */
const MOST_LAYERS = 40;
const DELIMITER: Layer = { delimiter: 1 };

export interface Prediction {
  /** With `end`, the choices are results. */
  readonly event: 'capture' | 'resume' | 'end';
  /** The capture that this is about, as in `control c`. Null where operators are compared. */
  readonly origin: string | null;
  /** The operators to make a choice for, one after another. */
  readonly asked: readonly string[];
  /** At least two, in an order that does not give the answer away. */
  readonly choices: readonly Choice[];
}

interface Choice {
  /** Null for the error of having no delimiter. */
  readonly program: string | null;
  /** The operators that would give it, and what they do. */
  readonly operators: readonly string[];
  readonly reason: string;
}

/** The context that an operator leaves; null if it fails. */
type Outcome = (operator: Operator) => readonly Layer[] | null;

/** Null unless this step captures or resumes, and operators differ on it. */
export function predictionOf({ history, steps }: Recording, step: number): Prediction | null {
  return step < 1 || step > steps ? null : predictionAfter(history.seek(step - 1));
}

function predictionAfter(before: Run): Prediction | null {
  const after = before.fork();
  const state = after.advance();
  const { engine, world } = after;
  const [event, k] = [state.rule?.event, world.lastTransferred];
  if (!copies(event) || !k || k.capture.level > 1 || k.reach) return null;

  const now = contextOf(engine.view(state).bands, MOST_LAYERS);
  const saved = contextOf(
    [{ region: 'stack', segments: engine.viewSaved(k).segments }],
    MOST_LAYERS,
  );
  if (!now.isWhole || !saved.isWhole) return null;
  const actual = k.capture.operator;
  const outcome =
    event === 'capture'
      ? afterCapture(actual, saved.layers, now.layers)
      : afterResumption(actual, saved.layers, now.layers, before);
  if (!outcome) return null;

  const readBack = new ReadBack(after);
  const byProgram = new Map<string | null, Operator[]>();
  const others = [...FOUR_OPERATORS, 'callcc' as const].map((name) => OPERATORS[name]);
  for (const operator of new Set([actual, ...others])) {
    const layers = outcome(operator);
    const program =
      layers && plain(readBack.plugged(engine.focus(state), { layers, isWhole: true }, WIDTH).text);
    byProgram.set(program, [...(byProgram.get(program) ?? []), operator]);
  }
  const choices = Array.from(byProgram, ([program, operators]) => ({
    program,
    operators: operators.map(({ name }) => name),
    reason: reasonFor(event, operators[0] ?? actual, program === null),
  }));
  if (choices.length < 2) return null;
  return {
    event,
    origin: captureName(k.capture),
    asked: [actual.name],
    choices: inNeutralOrder(choices),
  };
}

export function inNeutralOrder(choices: readonly Choice[]): Choice[] {
  return choices.toSorted(({ program: a }, { program: b }) =>
    a === null ? 1 : b === null ? -1 : a.length - b.length || (a < b ? -1 : 1),
  );
}

/** The first step after `from`, and before `to`, whose next step can be predicted; else `to`. */
export function nextQuestion(recording: Recording, from: number, to: number): number {
  const target = { grain: 'event', breakpoints: [] } as const;
  const { history } = recording;
  for (let step = from + 1; step < to;) {
    // From the next event, one run scouts for as long as there are more, and another follows it.
    const before = history.seek(findStop(recording, step, 1, target).step - 1);
    const scout = before.fork();
    if (scout.step >= to) break;
    do {
      if (!copies(scout.advance().rule?.event)) continue;
      before.advanceTo(scout.step - 1);
      if (predictionAfter(before)) return before.step;
    } while (scout.step < to && history.hasEventNear(scout.step + 1));
    step = scout.step;
  }
  return to;
}

function afterCapture(actual: Operator, saved: readonly Layer[], now: readonly Layer[]): Outcome {
  // What lay under the captured context, from the nearest delimiter outwards.
  const under = actual.removesDelimiter
    ? [DELIMITER, ...now]
    : now.slice(actual.clearsContext ? 0 : saved.length);
  return ({ clearsContext, removesDelimiter }) => {
    if (removesDelimiter) return under.length > 0 ? under.slice(1) : null;
    return clearsContext ? under : [...saved, ...under];
  };
}

function afterResumption(
  actual: Operator,
  saved: readonly Layer[],
  now: readonly Layer[],
  before: Run,
): Outcome | null {
  const caller =
    actual.resumes === 'abortive'
      ? callerIn(before)
      : now.slice(saved.length + Number(actual.resumes === 'delimited'));
  if (!caller) return null;
  const nearest = caller.findIndex((layer) => 'delimiter' in layer);
  return ({ resumes }) => {
    if (resumes === 'abortive') return [...saved, ...(nearest < 0 ? [] : caller.slice(nearest))];
    return resumes === 'delimited' ? [...saved, DELIMITER, ...caller] : [...saved, ...caller];
  };
}

/** The context of the call that is about to be made, where the machine has it apart. */
function callerIn({ engine, upcoming }: Run): readonly Layer[] | null {
  if (!upcoming) return null;
  const { term } = engine.focus(upcoming);
  const { layers, isWhole } = contextOf(engine.view(upcoming).bands, MOST_LAYERS);
  if (!isWhole || (term && term.span !== engine.subject(upcoming)?.span)) return null;
  return term ? layers : layers.slice(1);
}

export function reasonFor(event: 'capture' | 'resume', operator: Operator, fails: boolean): string {
  if (event === 'resume')
    return {
      delimited: 'the continuation runs under a new delimiter',
      composed: 'it runs on top of its caller, with no delimiter',
      abortive: 'it replaces its caller',
    }[operator.resumes];
  if (operator.removesDelimiter)
    return fails ? 'there is no delimiter to remove' : 'the context goes, and the delimiter too';
  return operator.clearsContext
    ? 'the context goes, and any delimiter stays'
    : 'the context is copied, and stays';
}
