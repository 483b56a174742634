import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { seeded } from '../../support/programs';
import { story } from '../machines/support';
import { callccPrograms, DEEP } from './support';

const OPTIONS = { syntax: 'scheme', machine: 'cps-one-shot', rules: true };

test('cps-one-shot copies nothing, and does what cps-copy does until a one-shot error', () => {
  const endings = new Set();
  fc.assert(
    fc.property(callccPrograms, (source) => {
      const copying = run(source, { ...OPTIONS, machine: 'cps-copy', maxSteps: 2000 });
      fc.pre(copying.error?.kind !== 'limit');
      const { stdout, error, rules, copied } = run(source, OPTIONS);
      const shared = rules.filter((rule) => rule !== 'underflow');
      endings.add(error?.kind);
      expect(copied).toBe(0);
      if (error?.kind === 'one-shot') {
        expect(copying.rules.slice(0, shared.length)).toEqual(shared);
        expect(copying.stdout.startsWith(stdout)).toBe(true);
      } else {
        expect([stdout, error, shared]).toEqual([copying.stdout, copying.error, copying.rules]);
      }
    }),
    seeded(100),
  );
  expect([...endings]).toEqual(expect.arrayContaining([undefined, 'one-shot']));
});

test('one more switch copies nothing, and allocates one record, at any depth', () => {
  const switches = (depth, count) => `${DEEP}
    (define (switch to) (let/cc k (to k)))
    (define (work n other) (if (= n 0) 0 (work (- n 1) (switch other))))
    (deep ${depth} (λ () (work ${count} (λ (other) (deep ${depth} (λ () (work -1 other)))))))`;
  for (const depth of [50, 2000]) {
    const [fewer, more] = [5, 6].map((count) => run(switches(depth, count), OPTIONS));
    expect(more).toMatchObject({
      stdout: `${depth}\n`,
      copied: 0,
      allocated: fewer.allocated + 2 * 2,
    });
  }
});

test('a run that uses each continuation once reads back as on cek', () => {
  const source = `${DEEP} (deep 2 (λ () (* (let/cc k 1) (let/cc k (- (let/cc j (k 2)))))))`;
  expect(story(source, OPTIONS)).toEqual(story(source, { machine: 'cek' }));
});

describe('a second use', () => {
  const SAVE = '(define saved #f)\n(define (save k) (set! saved k))\n';
  test.each([
    [
      'a call, after a call',
      '(+ 1 (let/cc k (save k)\n (k 1)))\n(saved 2)',
      'resume-abortive',
      4,
      5,
    ],
    [
      'a call, after the body has returned',
      '(+ 1 (let/cc k (save k)\n 1))\n(saved 2)',
      'underflow',
      4,
      5,
    ],
    [
      'a return, after a call',
      '(+ 1 (let/cc out\n (* 2 (let/cc k (save k) (out 1)))))\n\n(saved 2)',
      'resume-abortive',
      4,
      4,
    ],
    [
      'a call in the library',
      '(+ 1 (let/cc k (save k)\n (map k (list 1))))\n(saved 2)',
      'resume-abortive',
      4,
      5,
    ],
  ])('by %s names the step and the line of the first', (_, program, rule, firstLine, line) => {
    const { error, rules, stdout } = run(SAVE + program, OPTIONS);
    expect(stdout).toBe('2\n');
    expect(error).toMatchObject({ kind: 'one-shot', line });
    expect(error.message).toContain(
      `used at step ${rules.indexOf(rule) + 1}, on line ${firstLine}.`,
    );
  });

  test('is no use of the segments that a throw jumps over', () => {
    const source = `${SAVE}(display (let/cc out (* 2 (let/cc k (save k) (out 1))))) (saved 2)`;
    const { outcome, snapshot } = record(source, OPTIONS);
    const { cards } = snapshot(outcome.rules.indexOf('resume-abortive') + 1).heap;
    expect(cards.map(({ spentAt }) => spentAt !== undefined)).toEqual([true, false]);
  });
});

test('the picture has a segment leave whole and come back whole, with no cell written', () => {
  const { outcome, snapshot } = record(`${DEEP} (deep 3 (λ () (let/cc k (k 0))))`, OPTIONS);
  const [captured, thrown] = ['callcc', 'resume-abortive'].map((rule) =>
    snapshot(outcome.rules.indexOf(rule) + 1),
  );
  const frames = ({ tower }) => tower[0].segments[0].cells.filter(({ kind }) => kind === 'frame');
  expect(frames(captured)).toEqual([]);
  expect(captured.heap.blocks).toMatchObject([{ id: 1, size: 3 }]);
  expect(frames(thrown).map(({ fresh }) => fresh)).toEqual([false, false, false]);
  expect(thrown.heap.blocks).toMatchObject([{ id: 1, cells: [], spentAt: thrown.step }]);
  expect(thrown.heap.cards).toMatchObject([{ spentAt: thrown.step }]);
  expect(snapshot(thrown.step - 1).heap.cards[0].spentAt).toBeUndefined();
});
