// Finds out whether a program's result depends on the order in which operands are evaluated.

import { ProgramError, type ErrorKind, type Warning } from '../base/errors';
import { SYNTAXES } from '../syntax';
import { DEFAULT_ORDER } from '../settings/options';
import { startRun } from './load';
import { racesIn } from './races';
import { Recording } from './recording';
import type { Run } from './run';
import { opposite, orderMessage } from './wording';

/** After a run that took no more than this, the other order may take twice as much. */
const SHORT = { steps: 100_000, work: 500_000 };
/** It may take this much besides, after any run. */
const SPARE = { steps: 5_000, work: 50_000 };

/** The same run with its operands in the other order, not yet recorded. Null if that is in no doubt. */
export function inOtherOrder(recording: Recording): Recording | null {
  const { source, options } = recording;
  if (!isInDoubt(recording)) return null;
  return new Recording(source, { ...options, order: opposite(options.order ?? DEFAULT_ORDER) });
}

/** Whether two finished runs differ in their output, or in failing. False if both hit a limit. */
export function endDifferently(one: Recording, other: Recording): boolean {
  const [a, b] = [one.outcome(), other.outcome()];
  if (a.error?.kind === 'limit' && b.error?.kind === 'limit') return false;
  return a.stdout !== b.stdout || a.error?.kind !== b.error?.kind;
}

/**
 * The warning for a finished run, if a short run in the other order shows a difference. The page
 * has time for a whole run, but a caller of the library is waiting.
 */
export function orderWarnings(recording: Recording): Warning[] {
  const { program, options, syntax, machine } = recording;
  if (!program || !isInDoubt(recording)) return [];
  const [race, another] = racesIn(program, recording.error !== null);
  if (!race) return [];
  const order = opposite(options.order ?? DEFAULT_ORDER);
  const run = startRun(program, SYNTAXES[syntax], machine, { ...options, order });
  if (!differsSoon(recording, run)) return [];
  // Of several places, it is not known which made the difference.
  const span = another ? null : race.span;
  return [{ kind: 'order', message: orderMessage(options.order ?? DEFAULT_ORDER), span }];
}

/** Whether a run that is still at step 0 soon shows a difference in what `gist` keeps of the output. */
export function differsSoon(
  recording: Recording,
  run: Run,
  gist = (output: string): string => output,
): boolean {
  const { options, steps, error } = recording;
  const { output: whole, work } = recording.history.seek(steps).world;
  const isShort = steps <= SHORT.steps && work <= SHORT.work;
  const most = SPARE.steps + (isShort ? 2 * steps : 0);
  run.world.maxWork = SPARE.work + (isShort ? 2 * work : 0);

  let ending: ErrorKind | undefined;
  try {
    run.advanceTo(Math.min(most, options.maxSteps ?? most));
    if (run.upcoming) ending = 'limit';
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
    ending = thrown.kind;
  }
  const [output, other] = [gist(whole), gist(run.world.output)];
  // A run that was cut short differs only if it has already printed something else.
  if (ending === 'limit') return error?.kind !== 'limit' && !output.startsWith(other);
  return other !== output || ending !== error?.kind;
}

/** Racket fixes the order, and so do some machines. For ML, the papers and OchaCaml disagree. */
function isInDoubt({ syntax, program, machine }: Recording): boolean {
  return syntax === 'ml' && program !== null && !machine.ignoresOrder;
}
