import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { elements } from '../../../src/core/base/list';
import { Recording } from '../../../src/core/recording/recording';
import { seeded } from '../../support/programs';
import { callccPrograms, coroutines, DEEP } from './support';

const on = (source, machine, cacheSize) => run(source, { syntax: 'scheme', machine, cacheSize });

test('cps-recycle has the steps and the copying of cps-segments, and allocates no more', () => {
  let savings = 0;
  fc.assert(
    fc.property(callccPrograms, fc.constantFrom(1, 2, 4), (source, cacheSize) => {
      const [{ allocated, ...recycled }, { allocated: most, ...segmented }] = [
        'cps-recycle',
        'cps-segments',
      ].map((machine) => run(source, { machine, cacheSize, rules: true, maxSteps: 2000 }));
      expect(recycled).toEqual(segmented);
      expect(allocated).toBeLessThanOrEqual(most);
      if (allocated < most) savings++;
    }),
    seeded(80),
  );
  expect(savings).toBeGreaterThan(5);
});

test('no segment is reused while a continuation can still come back to it', () => {
  fc.assert(
    fc.property(callccPrograms, fc.constantFrom(1, 2), (source, cacheSize) => {
      const { history, steps } = new Recording(source, {
        machine: 'cps-recycle',
        cacheSize,
        maxSteps: 500,
      }).extend();
      const held = new Set();
      for (const run = history.seek(0); run.step < steps;) {
        const { rule, K } = run.advance();
        if (rule.event === 'capture') for (let Φ = K.Φ; Φ; Φ = Φ.contents.Φ) held.add(Φ.id);
        expect([...elements(run.world.freeBlocks)].filter((id) => held.has(id))).toEqual([]);
        expect(K.Φ?.contents.Φ?.id ?? 0).toBeLessThan(K.Φ?.id ?? 1);
      }
    }),
    seeded(60),
  );
});

test('with no capture, it allocates only for its deepest stack', () => {
  const dives = (times) => `${DEEP} ${'(deep 41 +) '.repeat(times)}`;
  expect([1, 3].map((times) => on(dives(times), 'cps-segments').allocated)).toEqual([50, 150]);
  expect([1, 3].map((times) => on(dives(times), 'cps-recycle').allocated)).toEqual([50, 50]);
});

test.each([1, 4, 16])(
  'one more switch copies the same at any depth, given a cache of %i',
  (size) => {
    const round = (depth) =>
      on(coroutines(depth, 6), 'cps-recycle', size).copied -
      on(coroutines(depth, 5), 'cps-recycle', size).copied;
    expect(round(2000)).toBeLessThanOrEqual(4 * size);
    expect(round(48)).toBe(round(2000));
  },
);

describe('the picture', () => {
  const heapsAfter = (rule, source) => {
    const { outcome, snapshot } = record(source, {
      machine: 'cps-recycle',
      cacheSize: 2,
      rules: true,
    });
    return outcome.rules.flatMap((id, i) => (id === rule ? snapshot(i + 1).heap : []));
  };
  const shared = ({ blocks }) => blocks.filter(({ isShared }) => isShared).map(({ id }) => id);

  test('has each loaded segment go on the free list, and come off it again', () => {
    const source = `${DEEP} (+ (deep 5 +) (deep 5 +))`;
    const loads = heapsAfter('underflow', source);
    expect(loads.map(({ free }) => free.first)).toEqual([[2], [1, 2], [2], [1, 2]]);
    expect(loads[0].blocks).toMatchObject([
      { id: 2, isFree: true },
      { id: 1, isShared: false },
    ]);
    expect(heapsAfter('overflow', source).map(({ free }) => free.count)).toEqual([0, 0, 1, 0]);
  });

  test('has the shared bit spread down, one segment at a time', () => {
    const source = `${DEEP} (define saved #f) (deep 6 (λ () (let/cc k (set! saved k) 0)))`;
    expect(heapsAfter('callcc', source).map(shared)).toEqual([[3]]);
    const loads = heapsAfter('underflow', source);
    expect(loads.map(shared)).toEqual([
      [3, 2],
      [3, 2, 1],
      [3, 2, 1],
    ]);
    expect(loads.at(-1).free.count).toBe(0);
  });
});
