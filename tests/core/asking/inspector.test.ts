// The inspector, the keys by which it opens what is drawn, and the steps that a thing leads to.

import { describe, expect, test } from 'vitest';
import { plain } from '../../../src/core/base/text';
import { inspectorOf } from '../../../src/core/recording/asking/inspector';
import { stepThatPrinted } from '../../../src/core/recording/asking/provenance';
import { ValueKeys } from '../../../src/core/recording/read-back/keys';
import { snapshotAt } from '../../../src/core/recording/snapshot';
import { codeLines } from '../../../src/diagram/code-lines';
import { EXAMPLES } from '../../../src/examples';
import { capturersFor, machinesFor } from '../machines/support';
import { done, programAt, recorded, stepWhere } from './support';

/** Drives the inspector as the page does. */
function opened(recording, what, step = recording.steps) {
  const inspector = inspectorOf(recording);
  const id = done(inspector.open(what, step));
  expect(id).not.toBeNull();
  const partsAt = (at, page) =>
    inspector.inspect(id, at, page).groups.flatMap((each) => each.parts);
  return {
    at: (at, page = 0) => inspector.inspect(id, at, page),
    rows: (at = step, page = 0) =>
      partsAt(at, page).map(({ label, text }) => `${plain(label)}: ${plain(text)}`),
    part(index, side = 'text') {
      const key = partsAt(step, 0)[index][side].find(({ value }) => value).value;
      return opened(recording, { kind: 'part', key, of: id, page: 0 }, step);
    },
    origin: () => done(inspector.provenance(id, step)).origin,
    uses(at = step) {
      const { title, listed } = done(inspector.provenance(id, at)).uses;
      return [title, ...listed.map(({ text }) => plain(text))];
    },
    steps: () => done(inspector.provenance(id, step)).uses.listed.map((use) => use.step),
  };
}

const named = (recording, name, step) => {
  const from = new RegExp(`(?<=define \\(?)${name}\\b`).exec(recording.source).index;
  return opened(recording, { kind: 'variable', occurrence: { name, from } }, step);
};
const ruleAt = (recording, step) => snapshotAt(recording, step).rule;

const SHARING = `(define saved #f)
(define (counter) (let ([n 0]) (lambda () (set! n (+ n 1)) n)))
(define tick (counter))
(define cell (box 0))
(define a (list 1 (tick)))
(define b (list 1 1))
(define both (cons a b))
(reset (set-box! cell (+ (shift k (set! saved k)) (unbox cell))))
(saved 10)
(saved 20)
(tick)`;

describe.each(capturersFor(SHARING))('on %s', (machine) => {
  const run = recorded(SHARING, machine);

  test('a closure shows the location that it captured, which leads to its writes', () => {
    const tick = named(run, 'tick');
    expect(tick.rows()).toEqual(['n: 2']);
    const n = tick.part(0, 'label');
    expect(n.uses()).toEqual(['Written twice', '← 1', '← 2']);
    const [first] = n.steps();
    expect([n.rows(first - 1), n.rows(first)]).toEqual([[': 0'], [': 1']]);
  });

  test('a continuation shows its frames, the store that its calls share, its capture and its calls', () => {
    const k = opened(run, { kind: 'continuation', id: 1 });
    expect(k.rows()).toEqual([
      'line 8: (+ □ (unbox cell))',
      'line 8: (set-box! cell □)',
      'cell: (box 30)',
    ]);
    expect(k.uses()).toEqual(['Called twice', 'with 10', 'with 20']);
    expect([k.origin().step, ...k.steps()].map((step) => ruleAt(run, step).event)).toEqual([
      'capture',
      'resume',
      'resume',
    ]);
    expect(k.at(0)).toMatchObject({ isLater: true, step: run.steps });
  });

  test('a location has one name at every step, and by every route', () => {
    const cell = opened(run, { kind: 'continuation', id: 1 }).part(2, 'label');
    for (const step of [...cell.steps(), run.steps]) expect(plain(cell.at(step).name)).toBe('cell');
    expect(cell.uses()).toEqual(['Written twice', '← 10', '← 30']);
    expect(programAt(run, cell.origin().step)).toMatch(/^\(define cell box₁\)/);
  });

  test('each of two equal lists leads to the step that made it, and no other', () => {
    const [a, b] = ['a', 'b'].map((name) => named(run, name).origin());
    expect([a.text, programAt(run, a.step)]).toEqual(['Made', "(define a '(1 1))"]);
    expect([b.text, programAt(run, b.step)]).toEqual(['Made', "(define b '(1 1))"]);
    expect(named(run, 'both').part(0).origin()).toEqual(a);
  });
});

test('huge and cyclic values open a page and a level at a time', () => {
  const source = `(define big (range 100000)) (define loop (box 0)) (set-box! loop loop)
    (struct p (x [y #:mutable])) (define one (p "s" (vector 1 2))) (define quoted '(1 (2)))`;
  const run = recorded(source, 'vm');
  const big = named(run, 'big');
  expect(big.at(run.steps)).toMatchObject({ kind: 'a list of 100,000', hasMore: true });
  expect(big.rows(run.steps, 4999).at(-1)).toBe('99,999: 99999');
  expect(big.origin().text).toBe('Made');
  expect(named(run, 'loop').part(0).part(0).rows()).toEqual([': loop']);
  expect(named(run, 'one').rows()).toEqual(['x: "s"', 'y: vector₁']);
  expect(named(run, 'one').part(1).rows()).toEqual(['0: 1', '1: 2']);
  expect(named(run, 'quoted').part(1).origin()).toMatchObject({ step: null, text: /line 2/ });
});

test('of many writes it lists the first, the last and the nearest', () => {
  const run = recorded('(define x 0) (do ([i 1 (+ i 1)]) ((> i 900)) (set! x i))', 'vm');
  const [title, ...writes] = named(run, 'x').uses(stepWhere(run, /\(set! x 50\)/));
  expect(title).toBe('Written 901 times');
  expect(writes.join(' ').replaceAll('← ', '')).toBe('0 46 47 48 49 50 51 52 53 900');
});

test('a number leads to the last step that computed its equal', () => {
  const run = recorded('let x = 3 * 4 in (1 + 1) + x', 'cek-meta');
  const step = stepWhere(run, '2 + 12');
  const { program } = snapshotAt(run, step, {}, 'frames', new ValueKeys());
  const key = program.find(({ text }) => text === '12').value;
  const origin = opened(
    run,
    { kind: 'picture', key, detail: 'frames', unfolded: {} },
    step,
  ).origin();
  expect(programAt(run, origin.step)).toMatch(/^let x = 12 in/);
});

test('each character of the output leads to the step that printed it', () => {
  const source = '(display "ab") (for-each display (list 1 2)) (newline) (+ 1 2)';
  for (const machine of machinesFor(source)) {
    const run = recorded(source, machine);
    const printed = (step) => (step < 0 ? 0 : run.history.seek(step).world.output.length);
    for (let offset = 0; offset < printed(run.steps); offset++) {
      const step = stepThatPrinted(run, offset);
      expect([printed(step - 1) <= offset, printed(step) > offset]).toEqual([true, true]);
    }
    expect(stepThatPrinted(run, printed(run.steps))).toBeNull();
  }
});

test('over the gallery, keys change no text, and every key opens', () => {
  for (const [i, { source, machine }] of EXAMPLES.entries()) {
    const run = recorded(source, machine, { maxSteps: 500 });
    const [step, detail] = [Math.floor(run.steps * 0.6), i % 2 ? 'frames' : 'cells'];
    const keys = new ValueKeys();
    const texts = ({ program, tower, heap }) =>
      [
        program,
        ...[...tower, ...heap.cards].flatMap(({ segments }) =>
          segments.flatMap(({ cells }) => cells.map(({ text }) => text)),
        ),
      ].map((code) => codeLines(code, 30).map(plain));
    expect(texts(snapshotAt(run, step, {}, detail, keys))).toEqual(
      texts(snapshotAt(run, step, {}, detail)),
    );
    for (const key of [...keys.things.keys()].slice(0, 3)) {
      const thing = opened(run, { kind: 'picture', key, detail, unfolded: {} }, step);
      expect(thing.at(step).kind).not.toBe('');
      expect(thing.origin()?.step ?? 0).toBeLessThanOrEqual(step);
    }
  }
});
