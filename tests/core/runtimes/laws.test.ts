// What `split` and `fibers` promise: the steps of `vm`, and a cost that does not grow with depth.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { elements, take } from '../../../src/core/base/list';
import { isRet } from '../../../src/core/machines/compiling/vm/stack';
import { FOUR, programs, seeded, toMl } from '../../support/programs';
import { callccPrograms } from '../cps/support';
import { ALL_OPERATORS, chains, orders, stepsOf, story } from '../machines/support';
import { costsOf, oneMoreYield, recordedOn, sizes } from './support';

const MOST_STEPS = 1200;

const using = (operators) =>
  fc.oneof(programs({ operators, extended: true, depth: 4 }), chains().map(toMl));
const SOURCES = {
  split: fc.oneof(using(ALL_OPERATORS), callccPrograms),
  fibers: using([...FOUR, 'abort']),
};

/** Checks a law on programs that end soon on `vm`, under any settings. */
function law(machine, runs, check) {
  const property = fc.property(SOURCES[machine], orders, sizes, (source, order, settings) => {
    const options = { ...settings, order, multiShot: true };
    const { steps, error } = run(source, { ...options, maxSteps: MOST_STEPS });
    fc.pre(steps > 0 && error?.kind !== 'limit');
    check(source, options);
  });
  fc.assert(property, seeded(runs));
}

describe.each(['split', 'fibers'])('%s', (machine) => {
  test('takes the steps of vm, with some between them that only manage memory', () => {
    law(machine, 40, (source, options) => {
      const [own, vm] = [machine, 'vm'].map((id) =>
        costsOf(recordedOn(id, source, options))
          .filter(({ state }) => !state.upkeep)
          .map(({ rule }) => rule.replace(/^pop-(meta|trail|fiber)$/, 'end')),
      );
      expect(own).toEqual(vm);
    });
  });

  test('agrees with vm on reductions, events, read-back, output and errors', () => {
    law(machine, 15, (source, options) => {
      expect(story(source, { ...options, machine })).toEqual(story(source, options));
    });
  });

  test('has each cell of the running stack in one chunk, which fits its memory', () => {
    law(machine, 40, (source, options) => {
      for (const { engine, state, world } of stepsOf(recordedOn(machine, source, options))) {
        if (!state) continue;
        const [segment] = engine.view(state).bands[0].segments();
        const chunks = [...segment.chunks(world)];
        expect(chunks.reduce((sum, { from, to }) => sum + to - from, 0)).toBe(state.s.size);
        expect(chunks.filter(({ to, capacity }) => to > capacity)).toEqual([]);
      }
    });
  });
});

test('on split no capture copies, and no step copies more than copyBound cells or one frame', () => {
  law('split', 80, (source, options) => {
    for (const { event, copied, state } of costsOf(recordedOn('split', source, options))) {
      if (event === 'capture' || event === 'delimit') expect(copied).toBe(0);
      if (copied <= options.copyBound) continue;
      const copies = take(elements(state.s), state.copies.under + copied);
      expect(copies.slice(0, -1).filter(isRet)).toEqual([]);
    }
  });
});

test('on fibers only grow and clone copy', () => {
  law('fibers', 40, (source, options) => {
    const copying = costsOf(recordedOn('fibers', source, options)).filter(({ copied }) => copied);
    expect(copying.filter(({ rule }) => rule !== 'grow' && rule !== 'clone')).toEqual([]);
  });
});

describe('one more yield', () => {
  test.each([0, 7, 50, 2000])('at depth %i copies 4d + 4, none, or 2d + 2 cells', (d) => {
    for (const n of [2, 5]) {
      expect(oneMoreYield(d, n, { machine: 'flat' })).toBe(4 * d + 4);
      expect(oneMoreYield(d, n, { machine: 'fibers' })).toBe(0);
      expect(oneMoreYield(d, n, { machine: 'fibers', multiShot: true })).toBe(2 * d + 2);
    }
  });

  test('copies no more on split at depth 2,000 than at 50, give or take a top', () => {
    const [shallow, deep] = [50, 2000].map((d) =>
      [2, 3, 4, 20, 21].map((n) => oneMoreYield(d, n, { machine: 'split' })),
    );
    expect(Math.min(...shallow)).toBeGreaterThan(0);
    expect(Math.max(...deep)).toBeLessThanOrEqual(Math.max(...shallow) + 8);
  });

  test.each([50, 2000])('at depth %i allocates a continuation and a fiber on fibers', (d) => {
    expect(oneMoreYield(d, 2, { machine: 'fibers' }, 'allocated')).toBe(2 + 16);
  });
});
