import { plain } from '../../../src/core/base/text';
import { Recording } from '../../../src/core/recording/recording';
import { snapshotAt } from '../../../src/core/recording/snapshot';

export const recorded = (source, machine, options = {}) =>
  new Recording(source, { machine, multiShot: true, ...options }).extend();

/** Runs work that pauses to its end. */
export function done(slices) {
  for (;;) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}

export const programAt = (recording, step) => plain(snapshotAt(recording, step).program);

/** The reduction after which the program first reads so, or matches so. */
export function stepWhere(recording, wanted) {
  for (let step = 0; step <= recording.steps; step++) {
    const { program, rule } = snapshotAt(recording, step);
    const matches = wanted.test?.(plain(program)) ?? plain(program) === wanted;
    if (matches && (step === 0 || rule.reduction)) return step;
  }
  throw new Error(`The program never reads ${wanted}.`);
}
