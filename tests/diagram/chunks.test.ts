// The boxes of `split` and `fibers`, and the cells that fly between them.

import { expect, test } from 'vitest';
import { plain } from '../../src/core/base/text';
import { snapshotAt } from '../../src/core/recording/snapshot';
import { allFigures } from '../../src/diagram/layout';
import { motionBetween } from '../../src/diagram/motion';
import { layOutState } from '../../src/diagram/state';
import { costsOf, DEEP, recordedOn } from '../core/runtimes/support';

const SOURCE = `${DEEP} (* 2 (reset (deep 5 (λ () (shift k (+ 1 (k 0)))))))`;
const ROOM = { width: 1400, height: 2000, peak: 30, unfolded: {} };

const layoutAt = (recording, step) => layOutState(snapshotAt(recording, step, {}, 'cells'), ROOM);

function shapesAfter(rule, machine, options) {
  const recording = recordedOn(machine, SOURCE, options);
  const { step } = costsOf(recording).find((each) => each.rule === rule);
  const shapes = allFigures(layoutAt(recording, step).figures).flatMap((each) => each.shapes);
  return { shapes, words: shapes.flatMap(({ text }) => (text ? plain(text) : [])) };
}

test('a fiber has its capacity and a pointer to its parent, which a capture cuts', () => {
  expect(shapesAfter('reset', 'fibers').words).toEqual(
    expect.arrayContaining(['fiber 2', '1 of 16 cells', 'parent', 'fiber 1', '2 of 16 cells']),
  );
  expect(shapesAfter('shift', 'fibers').words).toContain('parent pointer cut');
  expect(shapesAfter('resume-delimited', 'fibers').words).not.toContain('parent pointer cut');
});

test('a split draws one more line across the segment', () => {
  const [before, after] = ['shift', 'split'].map(
    (rule) =>
      shapesAfter(rule, 'split', { copyBound: 4 }).shapes.filter(({ style }) => style === 'across')
        .length,
  );
  expect(after).toBe(before + 1);
});

test.each([
  ['split', { copyBound: 4, segmentSize: 12 }],
  ['fibers', { fiberSize: 4 }],
  ['fibers', { multiShot: true }],
])('on %s with %j, as many cells fly as a step copies', (machine, options) => {
  const recording = recordedOn(machine, SOURCE, options);
  const steps = costsOf(recording).filter(({ event, state }) => event || state.upkeep);
  expect(steps.some(({ copied }) => copied > 0)).toBe(true);
  for (const { step, rule, copied } of steps) {
    const { flights } = motionBetween(layoutAt(recording, step - 1), layoutAt(recording, step));
    expect(flights.length, rule).toBe(copied);
  }
});
