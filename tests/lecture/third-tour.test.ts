// Holds the words of the tour of real systems, and of their page in the docs, to runs and measurements.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { machines, run } from '../../src/core';
import { integersOf } from '../../src/core/recording/experiment';
import { measure } from '../../src/core/recording/measuring';
import { Recording } from '../../src/core/recording/recording';
import { duration } from '../../src/diagram/times';
import { REAL_SYSTEMS } from '../../src/examples/real-systems';
import { LECTURES, THIRD_TOUR } from './support';

const lesson = (id) => THIRD_TOUR.find((each) => each.id === id);
const totals = (source, machine) => new Recording(source, { machine }).extend().totals();

/** What the lesson's experiment measures on each machine, at the two ends of this range. */
function charted(id, from, to, quantity) {
  const { stops } = LECTURES.flatMap(({ slides }) => slides).find((slide) => slide.id === id);
  const { source, experiment, tailCalls } = stops.at(-1).question.variant;
  const integer = integersOf(new Recording(source).program).find(
    ({ name }) => name === experiment.name,
  );
  const at = (value, machine) => {
    const [measured] = measure(source, { tailCalls }, integer, {
      ...experiment,
      from: value,
      to: value,
      machines: [machine],
    });
    expect(measured.error).toBeNull();
    return measured[quantity];
  };
  return Object.fromEntries(
    experiment.machines.map((machine) => [machine, [at(from, machine), at(to, machine)]]),
  );
}

test('the first three lessons have one generator, whose copying is quadratic only on flat', () => {
  const [copy, ...others] = THIRD_TOUR.slice(0, 3);
  for (const { source, variant } of others)
    expect([source, variant]).toEqual([copy.source, copy.variant]);
  const growth = (machine) =>
    totals(copy.variant, machine).copied / totals(copy.source, machine).copied;
  expect(growth('flat')).toBeGreaterThan(50);
  expect(Math.max(growth('split'), growth('fibers'))).toBeLessThan(20);
});

test('split cuts its record just before the first call, and fibers copies only to grow', () => {
  const { source, stops } = lesson('systems-split');
  const rulesOn = (machine) => run(source, { machine, rules: true }).rules;
  expect(rulesOn('split')[stops[1].scene.step - 1]).toBe('split');
  expect(rulesOn('fibers')).toContain('grow');
  expect(run(source, { machine: 'fibers', fiberSize: 64 }).copied).toBe(0);
});

test('in the ready experiment, one more yield copies more at a greater depth only on flat', () => {
  const { flat, split, fibers } = charted('one-yield', 100, 1000, 'copied');
  expect(flat).toEqual([404, 4004]);
  expect(split[1]).toBe(split[0]);
  expect(fibers).toEqual([0, 0]);
});

test('one-shot coroutines allocate the same at any depth', () => {
  const measured = charted('one-shot', 3, 100, 'allocated');
  expect(measured['cps-one-shot']).toEqual([8, 8]);
  expect(measured['cps-copy'][1]).toBeGreaterThan(400);
});

test('a search fails on fibers at its second call, and runs on split', () => {
  const { source } = lesson('second-shot');
  expect(run(source, { machine: 'fibers' }).error.kind).toBe('one-shot');
  expect(run(source, { machine: 'split' }).stdout).toBe('[11; 12]\n');
});

test('allocation grows with the calls on the heap and by segments, and with the depth by recycling', () => {
  const measured = charted('heap-frames', 7, 15, 'allocated');
  const growth = (machine) => measured[machine][1] / measured[machine][0];
  expect(Math.min(growth('cps-heap'), growth('cps-segments'))).toBeGreaterThan(40);
  expect(growth('cps-recycle')).toBeLessThan(4);
});

test.each(REAL_SYSTEMS)('$name is near to a machine that exists', ({ machine }) => {
  expect(machines.map(({ id }) => id)).toContain(machine);
});

test.each(REAL_SYSTEMS.filter(({ measured }) => measured))(
  'the times of $name rise with depth only if it is near to flat, and the docs have them',
  ({ machine, measured: { nanoseconds } }) => {
    const growth = nanoseconds.at(-1) / nanoseconds[0];
    expect(machine === 'flat' ? growth > 100 : growth < 2).toBe(true);
    const docs = readFileSync(new URL('../../docs/runtimes.md', import.meta.url), 'utf8');
    expect(docs.replace(/ +/g, ' ')).toContain(nanoseconds.map(duration).join(' | '));
  },
);
