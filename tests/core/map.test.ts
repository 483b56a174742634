import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plain } from '../../src/core/base/text';
import { mapOf } from '../../src/core/recording/map';
import { overviewOf } from '../../src/core/recording/overview';
import { Recording } from '../../src/core/recording/recording';
import { GALLERY } from '../../src/examples';
import { generator, queens } from '../bench/programs';
import { programs, seeded, toMl } from '../support/programs';
import {
  ALL_OPERATORS,
  chains,
  layeredPrograms,
  levelledPrograms,
  capturersFor,
} from './machines/support';

const ROOM = { width: 1200, height: 200 };
const example = (file) => GALLERY.find((each) => each.file === file).source;

const ableFor = (source) =>
  /(shift|control|reset)[1-9]/.test(source) ? ['hierarchy', 'ck', 'reduce'] : capturersFor(source);

function mapped(source, options) {
  const recording = new Recording(source, options).extend();
  while (mapOf(recording).extend().isBehind);
  return recording;
}

function viewOf(recording, range = { from: 0, to: recording.steps + 1 }, room = ROOM) {
  return overviewOf(recording, range, room).map;
}

function told({ ordinal, origin, value, node, ending, result }) {
  const call = ordinal > 0 ? `k${origin.id} ${plain(value)}` : 'work';
  return `${call} ${node ? `k${node}` : result ? `→ ${plain(result)}` : ending}`;
}

/** The bars of each lane, in words. */
function lanesOf(source, options) {
  const { lanes, bars } = viewOf(mapped(source, options));
  return Array.from({ length: lanes }, (_, i) =>
    bars
      .filter(({ lane }) => lane === i)
      .map(told)
      .join(', '),
  );
}

describe('the shape of a map', () => {
  test('a search is its tree', () => {
    expect(lanesOf(example('amb.rkt'))).toEqual([
      "work k1, k1 2 k2, k2 4 → '()",
      "k2 5 → '((2 5))",
      "k1 3 k3, k3 4 → '((3 4))",
      "k3 5 → '()",
    ]);
  });

  test('coroutines by shift are two lanes', () => {
    expect(lanesOf(example('coroutines.ml'))).toEqual([
      'work k1, k1 () → ()',
      'work k2, k2 () → ()',
    ]);
  });

  test('coroutines by call/cc are two lanes that take turns', () => {
    const source = `
      (define other #f)
      (define (switch n) (call/cc (λ (k) (let ([next other]) (set! other k) (next n)))))
      (let ()
        (call/cc (λ (k) (set! other k) (switch 1) (switch 3) (switch 5)))
        (switch 2) (switch 4) 6)`;
    expect(lanesOf(source)).toEqual([
      'work k1, k1 1 k3, k3 3 k5, k5 5 → 6',
      'work k2, k2 2 k4, k4 4 k6',
    ]);
  });

  test.each([
    ['reset (10 + 2 * (shift k -> k (k 1)))', 'work k1, k1 1 → 12', 'k1 12 → 34'],
    ['prompt (10 + 2 * (control k -> 1 + k (k 1)))', 'work k1, k1 1 → 12', 'k1 12 → 34'],
    ['prompt (control k -> 1 + k 2)', 'work k1, k1 2 → 2'],
    ['1 + reset ((control c -> 2 * c 3) + (control d -> 4))', 'work k1, k1 3 k2'],
    ['1 + callcc (fun k -> 10 * k 5)', 'work k1, k1 5 → 6'],
    ['reset (1 + (shift k -> k 2) + abort 5)', 'work k1, k1 2 dropped'],
    [
      'reset (1 + reset (2 * (shift0 k -> shift0 j -> j (k 3))))',
      'work k1, k1 3 → 6',
      'work k2, k2 6 → 7',
    ],
    // A capture under a delimiter of its own leaves the call around it running.
    ['reset ((shift k -> k 1) + reset (shift j -> 5))', 'work k1, k1 1 → 6', 'work k2'],
    [
      'reset2 (1 + reset1 ((shift2 k -> k 1) + (shift1 j -> j 2)))',
      'work k1, k1 1 → 4',
      'work k2, k2 2 → 3',
    ],
    ['reset2 (1 + reset1 ((shift1 k -> k 1) + (shift2 j -> j 2)))', 'work k1, k1 1 k2, k2 2 → 4'],
    ['reset ((shift k -> k 0) + 1 / 0)', 'work k1, k1 0 running'],
  ])('%s', (source, ...lanes) => {
    for (const machine of ableFor(source))
      expect(
        lanesOf(source, { machine, multiShot: true, order: 'left-to-right' }),
        machine,
      ).toEqual(lanes);
  });

  test('a Prolog search is its tree, without what a cut drops', () => {
    const outcomes = (source) =>
      viewOf(mapped(source)).bars.flatMap(({ lane, value, ending }) =>
        value ? `${lane}: ${plain(value)} ${ending}` : [],
      );
    expect(outcomes('a. c. p :- a ; b ; c. ?- p.')).toEqual([
      '0: a returned',
      '1: b ; c captured',
      '1: b dropped',
      '2: c returned',
    ]);
    expect(outcomes('a. b. c. q :- (a ; b), !. p :- q ; c. ?- p.')).toEqual([
      '0: q captured',
      '0: a returned',
      '1: c returned',
    ]);
  });

  test('a run with no capture has none', () => {
    expect(viewOf(mapped('1 + reset 2'))).toBeNull();
  });
});

describe('laws', () => {
  const isShort = (source) =>
    !new Recording(source, {
      machine: ableFor(source).at(-1),
      maxSteps: 1000,
      multiShot: true,
    }).extend().interruption;

  /** With moments in place of steps, and only the values that every machine writes alike. */
  function inMoments(source, machine) {
    const recording = mapped(source, { machine, multiShot: true });
    const { bars, labels } = mapOf(recording);
    const momentAt = (step) => recording.history.seek(Math.min(step, recording.steps)).moment;
    const numberAt = (step) => Number(plain(labels.at(step)));
    return Array.from({ length: bars.length }, (_, bar) => [
      [bars.origin(bar), bars.ordinal(bar), bars.node(bar), bars.thread(bar), bars.ending(bar)],
      [momentAt(bars.start(bar)), momentAt(bars.end(bar))],
      bars.ordinal(bar) > 0 && numberAt(bars.start(bar)),
      bars.ending(bar) === 'returned' && numberAt(bars.end(bar)),
    ]);
  }

  function expectOneMap(source) {
    fc.pre(isShort(source));
    const [first, ...others] = ableFor(source);
    const map = inMoments(source, first);
    for (const machine of others) expect(inMoments(source, machine), machine).toEqual(map);
  }

  test.each([
    ['every operator', programs({ operators: ALL_OPERATORS, extended: true })],
    ['chains of control', chains().map(toMl)],
    ['levels', levelledPrograms()],
    ['control at levels', layeredPrograms(['shift', 'control', 'control'])],
    ['call/cc alone', programs({ operators: ['callcc'], delimiters: false })],
  ])('every machine has the same map: %s', (_, sources) => {
    fc.assert(fc.property(sources, expectOneMap), seeded(30));
  });

  test('no two bars of an example lie over each other', () => {
    for (const { source, file } of GALLERY) {
      const ends = [];
      for (const { lane, start, end } of viewOf(mapped(source, { maxSteps: 3000 }))?.bars ?? []) {
        expect(start, file).toBeGreaterThanOrEqual(ends[lane] ?? 0);
        ends[lane] = end;
      }
    }
  });

  test('a bar’s result is what its caller receives', () => {
    // Each continuation is wrapped in a function that prints what a call of it gives back.
    const printing = (source) =>
      source.replace(
        /(?:shift|control)\d? \(?(?:fun )?(\w+) ->/g,
        (head, k) =>
          `${head} let ${k} = fun v -> let r = ${k} v in print_int r; print_newline (); r in`,
      );
    let checked = 0;
    const check = (source) => {
      fc.pre(isShort(source));
      const recording = mapped(printing(source));
      const { stdout } = recording.outcome();
      for (const { result, end } of viewOf(recording)?.bars ?? []) {
        if (!result || plain(result).includes('…')) continue;
        const printedNext = stdout.slice(recording.history.seek(end).world.output.length);
        expect(printedNext.split('\n')[0]).toBe(plain(result));
        checked++;
      }
    };
    fc.assert(fc.property(fc.oneof(programs(), chains().map(toMl)), check), seeded(80));
    fc.assert(fc.property(layeredPrograms(['shift', 'control']), check), seeded(30));
    expect(checked).toBeGreaterThan(50);
  });
});

describe('a long run', () => {
  test.each([
    ['a search', queens(7)],
    ['a generator', generator(5000)],
  ])('%s has every call in a view of bounded size, and alone when zoomed', (_, source) => {
    const recording = mapped(source);
    const { bars, crowds } = viewOf(recording);
    const total = (counts) => counts.reduce((sum, count) => sum + count, 0);
    const { captures, resumptions } = recording.totals();
    expect(bars.length + crowds.length).toBeLessThan(400);
    expect(
      total(crowds.map(({ calls }) => calls)) + bars.filter(({ ordinal }) => ordinal).length,
    ).toBe(resumptions);
    expect(
      total(crowds.map((crowd) => crowd.captures)) + bars.filter(({ node }) => node).length,
    ).toBe(captures);

    const range = { from: 200_000, to: 202_000 };
    const zoomed = viewOf(recording, range);
    const calls = zoomed.bars.filter(
      ({ ordinal, start }) => ordinal && start >= range.from && start < range.to,
    );
    const callsBy = (step) => recording.history.seek(step - 1).world.resumptions;
    expect(zoomed.crowds).toEqual([]);
    expect(calls).toHaveLength(callsBy(range.to) - callsBy(range.from));
  });

  test('a short range of it has the depth of each step', () => {
    const recording = mapped(generator(5000));
    const { start, stride, columns } = overviewOf(
      recording,
      { from: 1000.5, to: 1100 },
      ROOM,
    ).timeline;
    const { engine, state } = recording.history.seek(1042);
    expect([start, stride]).toEqual([1000, 1]);
    expect(columns[42].peak).toEqual(engine.depth(state));
  });

  test('its map is the same if it is made while the run is recorded', () => {
    const recording = new Recording(queens(5));
    while (!recording.isComplete) mapOf(recording.extend(77)).extend();
    expect(viewOf(recording)).toEqual(viewOf(mapped(queens(5))));
  });
});
