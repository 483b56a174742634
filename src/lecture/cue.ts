// A cue says where in a run a stop is: `@start`, `@end`, `@14`, `@line 3`, `@call f`, `@before resume 2`.

import { CONTROL_EVENTS } from '../core/base/snapshot';
import { count } from '../core/base/text';
import { callTest } from '../core/recording/meetings';
import type { Recording } from '../core/recording/recording';
import type { Run } from '../core/recording/run';
import { findStop } from '../core/recording/search';
import { quoted } from '../core/settings/domains';

const EVENTS = [...CONTROL_EVENTS, 'reduction'];
const CUE = new RegExp(
  `^@(before +)?(?:(start|end)|(\\d{1,15})|(?:line +(\\d{1,15})|call +([^\\s:]+)|(${EVENTS.join('|')}))(?: +([1-9]\\d{0,14}))?)(?![\\w-])`,
  'i',
);

export interface Cue {
  /** As it was written. */
  readonly text: string;
  readonly isBefore: boolean;
  readonly place:
    | { readonly step: number | 'end' }
    | { readonly line: number; readonly nth: number }
    | { readonly callee: string; readonly nth: number }
    | { readonly event: string; readonly nth: number };
}

/** The cue that the text starts with. */
export function cueAt(text: string): Cue | null {
  const [whole, before, end, step, line, callee, event, nth = '1'] = CUE.exec(text) ?? [];
  if (whole === undefined) return null;
  const at = (place: Cue['place']): Cue => ({ text: whole, isBefore: before !== undefined, place });
  if (event) return at({ event: event.toLowerCase(), nth: Number(nth) });
  if (line) return at({ line: Number(line), nth: Number(nth) });
  if (callee) return at({ callee, nth: Number(nth) });
  return at({ step: end?.toLowerCase() === 'end' ? 'end' : Number(step ?? 0) });
}

export function faultInCue(text: string): string {
  const [word] = /^\S*[^\s:]/.exec(text) ?? [];
  return `There is no stop ${quoted(word)}. A stop is @start, @end, a step such as @14, a line such as @line 3, a call such as @call f, or one of ${EVENTS.join(', ')}, with a count from 1 if you like.`;
}

/** The cue's step, or why the run has none. */
export function stepOf({ text, isBefore, place }: Cue, recording: Recording): number | string {
  const { steps } = recording;
  const at = (step: number): number => Math.max(0, isBefore ? step - 1 : step);
  const never = (reason: string): string => `The run never reaches ${text}: ${reason}.`;
  if ('step' in place) {
    const step = place.step === 'end' ? steps : place.step;
    return step <= steps ? at(step) : never(`it has ${count(steps, 'step')}`);
  }
  let seen = 0;
  const [found, what] =
    'line' in place
      ? [visitsTo(place.line, recording), 'comes to that line']
      : 'callee' in place
        ? [stepsWhere(callTest(recording, [place.callee]), recording), 'calls that function']
        : [stepsWhere(eventTest(place.event), recording), 'has that event'];
  for (const step of found) if (++seen === place.nth) return at(step);
  return never(`it ${seen === 0 ? `never ${what}` : `${what} only ${count(seen, 'time')}`}`);
}

function eventTest(event: string): (run: Run) => boolean {
  return ({ state }) =>
    event === 'reduction' ? !!state?.rule?.reduction : state?.rule?.event === event;
}

function* stepsWhere(
  passes: (run: Run) => boolean,
  { history, steps }: Recording,
): Generator<number> {
  for (const run = history.seek(0); run.step < steps;) {
    run.advance();
    if (passes(run)) yield run.step;
  }
}

/** The steps at which a breakpoint on the line would stop. */
function* visitsTo(line: number, recording: Recording): Generator<number> {
  const next = (from: number): ReturnType<typeof findStop> =>
    findStop(recording, from, 1, { grain: null, breakpoints: [line] });
  for (let stop = next(0); stop.isBreakpoint; stop = next(stop.step)) yield stop.step;
}
