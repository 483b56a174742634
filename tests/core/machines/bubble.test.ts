import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { plain } from '../../../src/core/base/text';
import { BUBBLE_RULES } from '../../../src/core/machines/rewriting/bubble/rules';
import { findFinish } from '../../../src/core/recording/asking/finishing';
import { Comparison } from '../../../src/core/recording/comparison';
import { Recording } from '../../../src/core/recording/recording';
import { snapshotAt } from '../../../src/core/recording/snapshot';
import { allFigures } from '../../../src/diagram/layout';
import { motionBetween } from '../../../src/diagram/motion';
import { layOutState } from '../../../src/diagram/state';
import { programs, seeded } from '../../support/programs';
import { ALL_OPERATORS, expectEveryRuleTold, expectWellWritten, orders } from './support';
import { sentencesOf, stepsOf, termOf } from './support';

const machine = 'bubble';
const recorded = (source, options) => new Recording(source, { ...options, machine }).extend();

/** The program after each reduction, with its rule. */
function reductionsOf(source) {
  const lines = [];
  for (const each of stepsOf(recorded(source, { syntax: 'ml' })))
    if (each.state.rule?.reduction) lines.push(`${each.state.rule.id}: ${termOf(each)}`);
  return lines;
}

describe('the local rules', () => {
  test('swallow one frame at a step, and build the continuation as a function', () => {
    expect(reductionsOf('prompt (1 + 2 * control k -> k 3)')).toEqual([
      'control-lift: ⟨1 + (control k′ -> (fun y -> k′ (2 * y)) 3)⟩',
      'control-lift: ⟨control k′′ -> (fun y -> (fun z -> k′′ (1 + z)) (2 * y)) 3⟩',
      'control-top: ⟨(fun y -> (fun z -> (fun x -> x) (1 + z)) (2 * y)) 3⟩',
      'call: ⟨(fun z -> (fun x -> x) (1 + z)) (2 * 3)⟩',
      'op: ⟨(fun z -> (fun x -> x) (1 + z)) 6⟩',
      'call: ⟨(fun x -> x) (1 + 6)⟩',
      'op: ⟨(fun x -> x) 7⟩',
      'call: ⟨7⟩',
      'pop-meta: 7',
    ]);
  });

  // prettier-ignore
  test.each([
    ['reset (1 + shift k -> k 2)',     'shift: ⟨1 + (control k′ -> (fun v -> ⟨k′ v⟩) 2)⟩'],
    ['reset (1 + shift0 k -> k 2)',    'shift0: ⟨1 + (control0 k′ -> (fun v -> ⟨k′ v⟩) 2)⟩'],
    ['1 + reset (control0 k -> k 2)',  'control0-top: 1 + (fun x -> x) 2'],
    ['1 + ccontrol k -> k 2',          'ccontrol-lift: ccontrol k′ -> (fun y -> ccontrol _ -> k′ (1 + y)) 2'],
    ['ccontrol k -> k 2',              'ccontrol-top: (fun x -> ccontrol _ -> x) 2'],
    ['1 + callcc k -> 2',              'callcc: 1 + (ccontrol k -> k 2)'],
    ['(callcc k -> k 2) + control j -> 1', 'callcc: (control k′ -> k′ ((fun v -> control _ -> k′ v) 2)) + (control j -> 1)'],
    ['1 + 2 * abort 3',                'abort-lift: 1 + abort 3'],
  ])('rewrite %s', (source, first) => {
    expect(reductionsOf(source)[0]).toBe(first);
  });

  test.each([
    ['every operator', ALL_OPERATORS],
    ['the operators that abort, which keep C’s own rules', ['callcc', 'ccontrol', 'abort']],
  ])('give the output and the errors of vm, with %s', (_, operators) => {
    const ending = ({ stdout, error }) => [stdout, error?.kind, error?.line, error?.column];
    fc.assert(
      fc.property(programs({ operators, extended: true, depth: 4 }), orders, (source, order) => {
        const expected = run(source, { syntax: 'ml', order, maxSteps: 2000 });
        fc.pre(expected.error?.kind !== 'limit');
        expect(ending(run(source, { syntax: 'ml', order, machine }))).toEqual(ending(expected));
      }),
      seeded(60),
    );
  });

  // prettier-ignore
  test.each([
    ['a continuation called with nothing', '(reset (list (shift k (k)) 2))'],
    ['one that is kept, and called so later', '(define j #f) (prompt (list (control k (set! j k)))) (j)'],
    ['one called with several values', '(reset (let-values ([(a b) (shift k (k 1 2))]) (values b a)))'],
    ['several values that nothing receives', '(reset (shift k (k 1)) (values 1 2))'],
    ['a variable that is assigned', '(prompt (+ 1 (control k (set! k -) (k 5))))'],
    ['a continuation that is itself', '(reset (+ 1 (shift k (eq? k k))))'],
    ['a guard that captures', '(reset (match 1 [x #:when (shift k (list (k #t) (k #f))) x] [_ 0]))'],
    ['a composable continuation', '(prompt (+ 1 (call-with-composable-continuation (λ (k) (k 2)))))'],
    ['a program with its own control', '(define (control x) (* 2 x)) (reset (control (shift k (k 4))))'],
  ])('run %s, and so does each residual', (_, source) => {
    const { stdout } = run(source, { syntax: 'scheme' });
    const { outcome, snapshot, residual } = record(source, { syntax: 'scheme', machine });
    expect([outcome.stdout, outcome.error]).toEqual([stdout, undefined]);
    for (let step = 0; step < outcome.steps; step++) {
      const rest = run(residual(step), { syntax: 'scheme' });
      expect(snapshot(step).output.text + rest.stdout, residual(step)).toBe(stdout);
    }
  });

  test('say which operator used up the last delimiter', () => {
    const { error } = run('reset (1 + shift0 a -> 2 * shift0 b -> 3)', { machine });
    expect(error.message).toMatch(/^shift0 removes .* shift0 a used up the last one at step 4\./);
  });

  test('place an error in a swallowed frame of the library at the user’s call', () => {
    const source = 'let k = reset (fun () ->\n  List.filter (fun x -> shift k -> k) [1]);;\nk 3';
    expect(run(source, { machine }).error).toEqual(run(source).error);
  });

  test('take work in proportion to the frames, and show any step of a deep rise', () => {
    const recordings = [2000, 4000].map((n) =>
      recorded(`let rec f n = if n = 0 then shift k -> k 0 else 1 + f (n - 1) ;; reset (f ${n})`),
    );
    const [once, twice] = recordings.map(({ history, steps }) => history.seek(steps).world.work);
    expect(twice).toBeLessThan(2.1 * once);
    const { top } = recordings[1].history.firsts;
    expect(snapshotAt(recordings[1], top - 1).rise.swallowed).toBe(4000);
  });
});

describe('what bubble says', () => {
  const [K, N] = ['the_rest_of_the_whole_computation', '1234567890'.repeat(3)];
  const capturing = (operator) => `${N} * abs (${operator} ${K} -> ${K} ${N})`;
  const recordings = [
    ...['shift', 'control', 'shift0', 'control0', 'callcc', 'ccontrol'].flatMap((operator) => [
      recorded(`reset (reset (${capturing(operator)}))`),
      recorded(`reset (${capturing(operator)}) + control k -> 1`),
    ]),
    recorded(`1 + abort ${N}`),
    recorded(`(define x 1) (set! x ((car (list -)) 2)) (call-with-composable-continuation list)
      (letrec ([f (λ () 1)]) (f) (let ([y 1]) (match y [_ #:when (if y y y) y])))`),
  ];

  test('covers each rule, briefly', () => {
    expectWellWritten(Object.values(BUBBLE_RULES));
    expectEveryRuleTold(Object.values(BUBBLE_RULES), recordings);
  });

  test('owns up to each rule for an operator that no paper has', () => {
    const told = recordings.flatMap((each) => [...sentencesOf(each)]);
    const ours = told.filter(({ sentence }) => sentence.includes('This rule is ours.'));
    expect([...new Set(ours.map(({ rule }) => rule))].sort().join(' ')).toBe(
      'abort-lift abort-top callcc callcomp ccontrol ccontrol-top control0-lift control0-top shift0',
    );
  });

  test('of compared operators is where their rules first differ in effect', () => {
    const partingOf = (compare) =>
      new Comparison('reset (1 + shift k -> k 2)', { machine }, compare).extend().parting();
    expect(partingOf(['shift', 'control'])).toEqual({ step: 2, choice: 'resumes' });
    expect(partingOf(['control', 'control0'])).toEqual({ step: 3, choice: 'removesDelimiter' });
  });

  test('of a frame that Out waits for is that it was swallowed', () => {
    const search = findFinish(recorded('prompt (1 + 2 * (3 + control k -> 4))'), 1, 'out');
    let next = search.next();
    while (!next.done) next = search.next();
    expect([next.value.step, plain(next.value.remark)]).toEqual([3, expect.stringMatching(/swal/)]);
  });
});

test.each(['cells', 'frames'])(
  'in %s, the operator rises and each frame sinks past it',
  (detail) => {
    const recording = recorded('4 + prompt (1 + 2 * (8 + control k -> k 3))');
    const room = { width: 900, height: 450, peak: 5, unfolded: {} };
    const layouts = [1, 2, 3, 4].map((step) =>
      layOutState(snapshotAt(recording, step, {}, detail), room),
    );
    const styled = (layout, name) =>
      allFigures(layout.figures).filter(({ style }) => style.split(' ').includes(name));
    const heights = layouts.map((layout) => styled(layout, 'bubble')[0].box.y);
    expect(heights).toEqual([...new Set(heights)].sort((a, b) => b - a));
    expect(styled(layouts[3], 'delimiter')[0].box.y).toBeLessThan(heights[3]);
    const swallowed = styled(layouts[2], 'swallowed');
    expect(swallowed.map(({ cell }) => cell.content)).toEqual(['2 * □', '8 + □']);
    const { slides } = motionBetween(layouts[1], layouts[2]);
    expect(slides.get('focus').y).toBeGreaterThan(0);
    expect(slides.get(swallowed[0].key).y).toBeLessThan(0);
  },
);
