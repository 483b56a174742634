// What the lessons, the machines' summaries and the tooltips say in general, held to every machine.

import { expect, test } from 'vitest';
import { machines, record, run } from '../../src/core';
import { plain } from '../../src/core/base/text';
import { Recording } from '../../src/core/recording/recording';
import { LESSONS, wordsOf } from './support';

const lesson = (id) => LESSONS.find((each) => each.id === id);

/** The outcome on each machine that can run the program, by its id. */
const everywhere = (source) =>
  machines
    .map(({ id }) => [id, run(source, { machine: id, multiShot: true })])
    .filter(([, { error }]) => error?.kind !== 'wrong-machine');

/** These also copy to make room, or to return into a record. The third tour is about them. */
const RUNTIMES = ['split', 'fibers'];

const copiedByEach = (source) =>
  everywhere(source).flatMap(([id, { copied }]) => (RUNTIMES.includes(id) ? [] : [[id, copied]]));
const copiers = (source) => copiedByEach(source).flatMap(([id, copied]) => (copied ? id : []));

function pictureAt(id, index) {
  const { source, machine, step } = lesson(id).stops[index].scene;
  return record(source, { machine }).snapshot(step);
}

const contextsIn = ({ tower }) =>
  tower.flatMap(({ segments }) => segments.flatMap(({ context }) => plain(context ?? [])));

test.each(LESSONS)('the results in $id are those of every machine', (each) => {
  for (const source of [each.source, each.variant]) {
    const outputs = everywhere(source).map(([, { stdout, error }]) => error?.message ?? stdout);
    expect(new Set(outputs)).toEqual(new Set([run(source, { machine: each.machine }).stdout]));
  }
});

test('calling k twice needs no copy on a machine that shares its frames', () => {
  const { source } = lesson('twice');
  expect(copiers(source)).toEqual(['cek-marks', 'vm', 'vm-dump', 'flat']);
  expect(run(source, { machine: 'cek-meta' })).toMatchObject({ stdout: '34\n', copied: 0 });
});

test('an early exit by shift copies only where every capture does, and abort never copies', () => {
  expect(copiers(lesson('twice').variant)).toEqual(copiers(lesson('twice').source));
  const aborting = 'reset (10 + 2 * abort 1)';
  expect(run(aborting, { machine: 'flat' }).stdout).toBe('1\n');
  expect(copiers(aborting)).toEqual([]);
});

test.each(['capture', 'generator'])(
  'in %s, no machine copies what is under the delimiter',
  (id) => {
    expect(copiedByEach(lesson(id).variant)).toEqual(copiedByEach(lesson(id).source));
  },
);

test('no machine copies for a reset', () => {
  expect(copiers(lesson('reset').variant)).toEqual([]);
});

test('on flat, a block is put back at other addresses than it came from', () => {
  const [capture, resume] = [1, 2].map((stop) => pictureAt('capture', stop).transfer);
  expect(resume.base).not.toBe(capture.base);
});

test('a continuation of control grows when it is captured again', () => {
  expect(pictureAt('control', 2).heap.cards.map(({ size }) => size)).toEqual([1, 3]);
});

test('shift is control with a delimiter around each call, on every machine that has both', () => {
  const simulated = lesson('caller').variant.replaceAll('shift', 'control');
  const outputs = everywhere(simulated).map(([, { stdout }]) => stdout);
  expect(new Set(outputs)).toEqual(new Set([run(lesson('caller').source).stdout]));
});

test('the second shift0 resumes at the pointer that was waiting', () => {
  const [, then] = pictureAt('pointers', 1).codePointers;
  expect(pictureAt('pointers', 2).heap.cards[1].note).toBe(`resumes at ${then}`);
});

test('the coroutines’ continuations share all but the newest segment', () => {
  const { cards, blocks } = pictureAt('coroutines', 2).heap;
  const [older, newer] = cards.map(({ continuesIn }) => continuesIn);
  expect(blocks.find(({ id }) => id === newer).next).toBe(older);
});

test.each([
  ['cps-segments', true],
  ['cps-copy', false],
  ['cps-heap', false],
])('whether %s copies in a deep run that never captures: %s', (machine, copies) => {
  const source = 'let rec dive n = if n = 0 then 0 else 1 + dive (n - 1);; dive 20';
  expect(run(source, { machine }).copied > 0).toBe(copies);
});

const visiting = (n) => lesson('trail').variant.replace('n = 4', `n = ${n}`);

test('what piles up on the trail is an empty context for each call', () => {
  const { history, steps } = new Recording(visiting(6), { machine: 'cek-trail' }).extend();
  const resumptions = [];
  for (const replay = history.seek(0); replay.step < steps;)
    if (replay.advance().rule?.event === 'resume') resumptions.push(replay.step);
  const recording = record(visiting(6), { machine: 'cek-trail' });
  const trails = resumptions.map((step) =>
    contextsIn({
      tower: recording.snapshot(step).tower.filter(({ region }) => region === 'trail'),
    }),
  );
  expect(trails.slice(0, 3)).toEqual([['□'], ['□', '□'], ['□', '□', '□']]);
});

test('a trail that is a tree is never copied, and its steps stay linear', () => {
  const [a, b, c] = [10, 20, 30].map((n) => run(visiting(n), { machine: 'am' }));
  expect([a.copied, b.copied, c.copied]).toEqual([0, 0, 0]);
  expect(c.steps - b.steps).toBe(b.steps - a.steps);
});

test('calling a continuation sets a delimiter, which a capture of a higher level passes', () => {
  expect(pictureAt('function', 1).tower.at(-1).segments).toHaveLength(2);
  expect(run('reset2 (1 + reset1 (10 * shift2 k -> 5))').stdout).toBe('5\n');
});

test.each([
  ['context', 1, '1 + 2 * (3 + □)'],
  ['context', 2, '1 + 2 * □'],
  ['context', 3, '1 + 2 * □'],
  ['delimiter', 0, '1 + □'],
  ['delimiter', 1, '2 * (3 + □)'],
  ['delimiter', 2, '1 + □'],
  ['function', 0, '2 * □'],
  ['function', 2, '10 + □'],
  ['caller', 1, '2 * □'],
  ['caller', 2, '3 + □'],
  ['control', 1, '2 * □'],
  ['pointers', 2, '1 + □'],
])('lesson %s, at the stop of index %i, quotes %s as the picture has it', (id, index, quote) => {
  const picture = pictureAt(id, index);
  const cards = picture.heap.cards.map(({ context }) => plain(context));
  expect(wordsOf(lesson(id).stops[index].text)).toContain(quote);
  expect([...contextsIn(picture), ...cards]).toContain(quote);
});
