import { expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { Recording } from '../../../src/core/recording/recording';
import { traceOf } from '../../../src/core/recording/trace';
import { timelineOf } from '../../../src/core/recording/zoomed-timeline';
import { DEEP } from '../cps/support';
import { stepsOf } from './support';

const allocated = (source, machine) => run(source, { syntax: 'scheme', machine }).allocated;
const dive = (depth, bottom = '0') => `${DEEP} (deep ${depth} (λ () ${bottom}))`;

test.each([
  'reduce',
  'cek-marks',
  'vm',
  'vm-dump',
  'flat',
  'cps-stack',
  'cps-copy',
  'cps-one-shot',
])('%s allocates nothing for a program that never captures', (machine) =>
  expect(allocated(dive(100), machine)).toBe(0),
);

test.each([
  ['cps-heap', 1],
  // Two each for the test’s operands, the sum’s and the difference’s, three for the call’s, and one for the `if`.
  ...['ck', 'cek', 'cek-meta', 'cek-trail', 'hierarchy', 'am'].map((machine) => [machine, 10]),
])('%s allocates two cells for each frame that it pushes, %i to a call', (machine, frames) => {
  expect(allocated(dive(101), machine) - allocated(dive(100), machine)).toBe(2 * frames);
});

test.each(['cek-marks', 'vm', 'flat', 'cps-copy'])(
  '%s allocates what a capture copies, and nothing for a resumption',
  (machine) => {
    const outcome = run(dive(10, '(let/cc k (k 0))'), { syntax: 'scheme', machine });
    expect(outcome.allocated).toBeGreaterThanOrEqual(10);
    expect(outcome.copied).toBe(2 * outcome.allocated);
  },
);

test('concatenating a context allocates its copy', () => {
  const [shared, concatenated] = ['shift', 'control'].map((operator) =>
    run(`(reset (+ 1 (* 2 (${operator} k (- (k 0))))))`, { machine: 'cek-meta' }),
  );
  expect(concatenated.copied).toBe(2);
  expect(concatenated.allocated - shared.allocated).toBe(4);
});

test('the trace and the snapshots count up to the outcome', () => {
  const [source, options] = [dive(3), { machine: 'cps-heap' }];
  const { outcome, snapshot } = record(source, options);
  const lines = [...traceOf(new Recording(source, options).extend())];
  expect([lines.at(-1).allocated, outcome.allocated]).toEqual([6, 6]);
  for (const { step, allocated } of lines) expect(snapshot(step).cost.allocated).toBe(allocated);
});

test.each([
  [0, 10_000],
  [100, 200],
])('each column of the timeline from %i to %i has the count at its last step', (from, to) => {
  const recording = new Recording(dive(2000), { machine: 'cps-heap' }).extend();
  const soFar = Array.from(stepsOf(recording), ({ world }) => world.allocated);
  const { start, stride, columns } = timelineOf(recording, { from, to });
  const ends = columns.map((_, i) => Math.min(recording.steps, start + (i + 1) * stride - 1));
  expect(columns.map((column) => column.allocated)).toEqual(ends.map((step) => soFar[step]));
});
