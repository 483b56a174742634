import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { snapshotAt } from '../../../src/core/recording/snapshot';
import { stepsOf } from '../machines/support';
import { coroutines, DEEP, EVERY_CPS, recorded } from './support';

const copied = (source, machine, cacheSize) => {
  const outcome = run(source, { syntax: 'scheme', machine, cacheSize });
  expect(outcome.error).toBeUndefined();
  return outcome.copied;
};

/** What one more round of two switches copies. */
const round = (machine, depth, cacheSize) =>
  copied(coroutines(depth, 6), machine, cacheSize) -
  copied(coroutines(depth, 5), machine, cacheSize);

describe('what is copied', () => {
  test('a program that never captures copies nothing on cps-copy', () => {
    expect(copied(`${DEEP} (deep 100 (λ () 0))`, 'cps-copy')).toBe(0);
  });

  test('cps-heap never copies', () => {
    expect(copied(coroutines(50, 5), 'cps-heap')).toBe(0);
  });

  test('a switch on cps-copy copies the whole stack out, and another in', () => {
    for (const depth of [10, 100, 1000]) expect(round('cps-copy', depth)).toBe(4 * (depth + 1));
  });

  test.each([1, 4, 16])('a switch on cps-segments copies at most two caches of %i', (size) => {
    for (const depth of [10, 100, 1000]) {
      expect(round('cps-segments', depth, size)).toBeGreaterThan(0);
      expect(round('cps-segments', depth, size)).toBeLessThanOrEqual(4 * size);
    }
  });

  test('a deep recursion overflows the cache on the way down, and underflows on the way up', () => {
    const options = { syntax: 'scheme', machine: 'cps-segments', cacheSize: 3, rules: true };
    const { outcome, snapshot } = record(`${DEEP} (deep 7 (λ () 0))`, options);
    const moves = outcome.rules.flatMap((rule, i) => {
      const { transfer, continuesIn } = snapshot(i + 1);
      return transfer
        ? [[rule, transfer.direction, transfer.block, transfer.cells, continuesIn]]
        : [];
    });
    expect(moves).toEqual([
      ['overflow', 'capture', 1, 3, 1],
      ['overflow', 'capture', 2, 3, 2],
      ['underflow', 'resume', 2, 3, 1],
      ['underflow', 'resume', 1, 3, null],
    ]);
    expect(outcome.copied).toBe(12);
  });

  test('copying counts as work', () => {
    const source = `${DEEP} (deep 100 (λ () (let/cc k 0)))`;
    const run = recorded(source, { machine: 'cps-copy' }).history.seek(0);
    let work = 0;
    run.world.charge = (units) => (work += units);
    while (run.upcoming) run.advance();
    expect(work).toBeGreaterThanOrEqual(100);
  });
});

describe('where continuations lie', () => {
  const TWO = `${DEEP} (deep 4 (λ () (let/cc a (+ 1 (let/cc b (car (list (car 0) a b)))))))`;
  const last = (machine) => {
    const recording = recorded(TWO, { machine });
    return snapshotAt(recording, recording.steps);
  };

  test('two continuations share a segment on cps-segments', () => {
    const { heap, continuesIn } = last('cps-segments');
    expect(heap.cards.map(({ size, continuesIn }) => [size, continuesIn])).toEqual([
      [0, 1],
      [0, 2],
    ]);
    expect(heap.blocks).toMatchObject([
      { id: 2, size: 1, next: 1 },
      { id: 1, size: 4, next: null },
    ]);
    expect(continuesIn).toBe(2);
  });

  test('each frame is a block on cps-heap, and the tower has only the focus', () => {
    const { heap, tower } = last('cps-heap');
    expect(heap.cards.map(({ continuesIn }) => continuesIn)).toEqual([4, 5]);
    expect(heap.blocks.map(({ size }) => size)).toEqual([1, 1, 1, 1, 1]);
    expect(tower[0].segments[0].cells.map(({ kind }) => kind)).toEqual(['term', 'env']);
  });

  test('each continuation has its own copy on cps-copy', () => {
    const { heap } = last('cps-copy');
    expect(heap.cards.map(({ size }) => size)).toEqual([4, 5]);
    expect(heap.blocks).toBeNull();
  });

  test('no two top-level forms make blocks of one number', () => {
    const recording = recorded(`${DEEP} (deep 2 +) (deep 2 +)`, { machine: 'cps-heap' });
    const ids = Array.from(stepsOf(recording), (run) => run.engine.view(run.state).continuesIn?.id);
    expect([...new Set(ids)]).toEqual([undefined, 1, 2, 3, 4]);
  });

  test.each(EVERY_CPS)(
    'a loop of tail calls stays flat, and a recursion grows, on %s',
    (machine) => {
      const peak = (source) => {
        const steps = stepsOf(recorded(source, { machine }));
        return Math.max(...Array.from(steps, ({ engine, state }) => engine.depth(state).stack));
      };
      const focus = 2;
      expect(peak('(let loop ([n 50]) (if (= n 0) 0 (loop (- n 1))))')).toBe(focus);
      expect(peak(`${DEEP} (deep 50 (λ () 0))`)).toBe(50 + focus);
    },
  );
});
