// The figures in a lesson are measured. These tests hold the words around them to the same runs.

import { expect, test } from 'vitest';
import { Recording } from '../../src/core/recording/recording';
import { LESSONS, SECOND_TOUR, wordsOf } from './support';

const totals = (source, machine) => new Recording(source, { machine }).extend().totals();

/** The costs of a lesson's program, and of the program as its question changes it. */
function costs(title, machine) {
  const lesson = SECOND_TOUR.find((each) => each.title.includes(title));
  return [lesson.source, lesson.variant].map((source) => totals(source, machine ?? lesson.machine));
}

test('a figure is measured at its stop', () => {
  const lesson = LESSONS.find(({ title }) => title === 'What a capture copies');
  expect(wordsOf(lesson.stops[1].text)).toContain('copies them, 3 cells,');
  expect(wordsOf(lesson.stops[3].text)).toContain('copied 6 cells');
});

test('a reset takes two cells, and copies none', () => {
  const [one, three] = costs('reset');
  expect([three.peak - one.peak, one.copied, three.copied]).toEqual([4, 0, 0]);
});

test.each(['a capture', 'generator'])(
  'in “%s”, what lies under the delimiter is not copied',
  (title) => {
    const [shallow, deep] = costs(title);
    expect(deep.peak).toBeGreaterThan(shallow.peak);
    expect(deep.copied).toBe(shallow.copied);
  },
);

test('two calls copy a block three times in all, and no call copies it once', () => {
  const [twice, never] = costs('twice');
  expect([twice.copied, never.copied]).toEqual([6, 2]);
});

test('shift copies less than control', () => {
  const [control, shift] = costs('control');
  expect(shift.copied).toBeLessThan(control.copied);
});

test('a switch of coroutines costs the depth by copying, the cache by segments, and nothing on the heap', () => {
  const largest = (machine) => costs('Coroutines', machine).map(({ largestCopy }) => largestCopy);
  const [at10, at100] = largest('cps-copy');
  expect(at100 - at10).toBe(90);
  expect([largest('cps-segments'), largest('cps-heap')]).toEqual([
    [4, 4],
    [0, 0],
  ]);
});

test.each(['cek-meta', 'cek-trail'])('capturing before each call is quadratic on %s', (machine) => {
  const source = SECOND_TOUR.at(-1).variant;
  const [a, b, c] = [10, 20, 30].map(
    (n) => totals(source.replace('n = 4', `n = ${n}`), machine).copied,
  );
  expect(c - b - (b - a)).toBe(100);
});
