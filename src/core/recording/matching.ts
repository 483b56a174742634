// Predict's questions where operators are compared: which gives what in the end, and which gives what
// at each step where runs that agreed until then go different ways.

import { plain } from '../base/text';
import type { Operator } from '../terms/operators';
import type { Comparison } from './comparison';
import { inNeutralOrder, reasonFor, type Prediction } from './prediction';
import { ReadBack } from './read-back';
import type { Recording } from './recording';
import { ANY_OPERATOR } from './wording';

const WIDTH = 72;
/** Two programs are told apart by so much of them. */
const COMPARED_WIDTH = 2000;
const EVENTS = ['capture', 'resume'] as const;

interface Contestant {
  readonly operator: Operator;
  readonly recording: Recording;
}

/** The question whose answer this step gives. */
export function matchingOf(comparison: Comparison, step: number): Prediction | null {
  const contestants = comparison.operators.flatMap((operator, i) => {
    const recording = comparison.recordings[i];
    return recording?.program ? { operator, recording } : [];
  });
  if (step === 1) return comparison.isComplete ? matchingOfResults(contestants) : null;
  for (const event of EVENTS) {
    const first = contestants.filter(({ recording }) => recording.history.firsts[event] === step);
    const failing = contestants.filter(
      ({ recording }) => recording.error && recording.steps === step - 1,
    );
    const here = contestants.filter((each) => first.includes(each) || failing.includes(each));
    if (first.length > 0) return matchingOfStep(here, event, step);
  }
  return null;
}

/** The first step after `from`, and before `to`, whose next step has a question; else `to`. */
export function nextMatching(comparison: Comparison, from: number, to: number): number {
  const steps = comparison.recordings.flatMap(({ history }) =>
    EVENTS.flatMap((event) => history.firsts[event] ?? []),
  );
  const asked = steps.filter((step) => step - 1 > from && matchingOf(comparison, step));
  return Math.min(to, ...asked.map((step) => step - 1));
}

function matchingOfResults(contestants: readonly Contestant[]): Prediction | null {
  return matching('end', contestants, ({ recording }) => {
    const { stdout, error } = recording.outcome();
    const result = stdout.trim().replaceAll('\n', ' ⏎ ') || 'no output';
    return error ? null : result.length > WIDTH ? `… ${result.slice(-WIDTH)}` : result;
  });
}

function matchingOfStep(
  contestants: readonly Contestant[],
  event: (typeof EVENTS)[number],
  step: number,
): Prediction | null {
  const kindsAt = (at: number): number =>
    new Set(contestants.map((each) => programAt(each, at, COMPARED_WIDTH))).size;
  if (kindsAt(step) <= kindsAt(step - 1)) return null;
  // Runs that agree get one text, though their operators' names would fold it differently.
  const texts = new Map<string | null, string | null>();
  return matching(event, contestants, (each) => {
    const whole = programAt(each, step, COMPARED_WIDTH);
    if (!texts.has(whole)) texts.set(whole, programAt(each, step, WIDTH));
    return texts.get(whole) ?? null;
  });
}

function matching(
  event: Prediction['event'],
  contestants: readonly Contestant[],
  answerOf: (contestant: Contestant) => string | null,
): Prediction | null {
  const answers = contestants.map(answerOf);
  const choices = Array.from(new Set(answers), (program) => {
    const operators = contestants
      .filter((_, i) => answers[i] === program)
      .map(({ operator }) => operator);
    const reasons = new Set(
      operators.map((each) => (event === 'end' ? '' : reasonFor(event, each, program === null))),
    );
    return {
      program,
      operators: operators.map(({ name }) => name),
      reason: [...reasons].join('; '),
    };
  });
  const asked = contestants.map(({ operator }) => operator.name);
  return choices.length > 1
    ? { event, origin: null, asked, choices: inNeutralOrder(choices) }
    : null;
}

/** Null if the run has failed by then. */
function programAt(
  { operator, recording }: Contestant,
  step: number,
  width: number,
): string | null {
  const run = step <= recording.steps ? recording.history.seek(step) : null;
  if (!run?.state) return null;
  const name = new RegExp(`(?<![\\w-])${operator.name}(?![\\w-])`, 'g');
  return plain(new ReadBack(run).state(run.state, width)).replace(name, ANY_OPERATOR);
}
