import fc from 'fast-check';
import { machines } from '../../../src/core';
import { Recording } from '../../../src/core/recording/recording';
import { traceOf } from '../../../src/core/recording/trace';
import { FOUR, programs } from '../../support/programs';

export const ALL_OPERATORS = [...FOUR, 'callcc', 'ccontrol', 'abort'];

export const EVERY_MACHINE = machines.map(({ id }) => id);

/** The machines that run every operator of level 1, as `vm` does. */
export const GENERAL = ['reduce', 'ck', 'cek-marks', 'cek-meta', 'cek-trail', 'am'];

/** From Fujii and Asai's appendix. */
export const APPENDIX = '1 + reset ((control c -> 2 * c 3) + (control d -> 4))';

export const orders = fc.constantFrom('left-to-right', 'right-to-left');

/** Programs with shift and reset, each of which gets a level from 1 to 3. */
export const levelledPrograms = (options) =>
  fc
    .tuple(
      programs({ ...options, operators: ['shift'] }),
      fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 7, maxLength: 7 }),
    )
    .map(([source, levels]) => {
      let i = 0;
      return source.replace(/shift|reset/g, (name) => name + levels[i++ % levels.length]);
    });

/** Each step's rule, and the world after it. */
function* stepsOf(recording) {
  const run = recording.history.seek(0);
  while (run.step < recording.steps) yield { rule: run.advance().rule, world: run.world };
}

/** All that machines in lock step agree on: a line for each reduction or event, and the outcome. */
export function story(source, options) {
  const recording = new Recording(source, options).extend();
  const [, ...trace] = traceOf(recording);
  const lines = [];
  for (const { rule, world } of stepsOf(recording)) {
    const { id, event, reduction } = rule;
    const k = event === 'capture' || event === 'resume' ? ` k${world.lastTransferred.id}` : '';
    if (reduction)
      lines.push(`${event === 'leave' ? event : id}${k}: ${trace[world.step - 1].program}`);
    else if (event) lines.push(event);
  }
  const { stdout, error } = recording.outcome();
  // A message may name a step, and each machine numbers its own.
  const message = error?.message.replace(/step [\d,]+/, 'step N');
  return { lines, stdout, error: error && { ...error, message } };
}
