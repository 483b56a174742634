// Pointing at a variable: its value in the nearest call, on every machine.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plain } from '../../../src/core/base/text';
import { valueOfVariable } from '../../../src/core/recording/asking/variables';
import { programs, seeded } from '../../support/programs';
import { EVERY_MACHINE, capturersFor, machinesFor } from '../machines/support';
import { done, recorded, stepWhere } from './support';

/** `marked` is a piece of the program with `^` before the name that is pointed at. */
function pointAt(recording, step, marked) {
  const [before, after] = marked.split('^');
  const start = recording.source.indexOf(before + after);
  expect(start).toBeGreaterThanOrEqual(0);
  const occurrence = { name: /^[\w-]+/.exec(after)[0], from: start + before.length };
  return said(done(valueOfVariable(recording, step, occurrence)));
}

const said = (answer) =>
  answer && (answer.absence ?? [answer.place ?? [], plain(answer.value)].flat().join(' = '));

describe.each(EVERY_MACHINE.filter((id) => id !== 'krivine'))('on %s', (machine) => {
  test('under recursion it is the nearest call’s, going down and coming back', () => {
    const run = recorded('let rec f n = if n = 0 then 1 else n * f (n - 1);; 100 + f 3', machine);
    const at = (program) => pointAt(run, stepWhere(run, program), 'f ^n =');
    expect(pointAt(run, 0, '^n = 0')).toBe('idle');
    expect([/if 3 = 0/, /if 2 = 0/, '100 + 3 * 2', '100 + 6', '106'].map(at)).toEqual([
      '3',
      '2',
      '2',
      '3',
      'idle',
    ]);
  });

  test('under shadowing each name has its own', () => {
    const run = recorded('let x = 1 in (let x = x + 1 in x * 10 + x) + x', machine);
    const step = stepWhere(run, /^2 \* 10/);
    const places = ['let ^x = 1', '(let ^x', '= ^x + 1', '^x * 10', ') + ^x'];
    expect(places.map((each) => pointAt(run, step, each))).toEqual(['1', '2', '1', '2', '1']);
  });

  test('an outer call does not answer for one that has not bound it yet', () => {
    const source = 'let rec f n = let a = n * 2 in if n = 0 then 0 else f (n - 1) + a;; f 1';
    const run = recorded(source, machine);
    expect(pointAt(run, stepWhere(run, /let a = 0 \* 2/), '+ ^a')).toBe('unbound');
  });
});

const AMB = `(define (amb . choices) (shift k (append-map k choices)))
(define total 0)
(reset (let* ([a (amb 2 3)] [b (amb 4 5)])
  (set! total (+ total b))
  (if (= (+ a b) 7) (list (list a b 'a)) '())))
(define late 1)`;

test.each(capturersFor(AMB))('a resumed frame, a library call and top-level names on %s', (id) => {
  const run = recorded(AMB, id);
  const step = stepWhere(run, /\(let\* \(\[b 5\]\)/);
  const places = [
    '(+ ^a b)',
    '[^a (amb',
    '(+ a ^b)',
    'define ^total',
    'set! ^total',
    'define ^late',
  ];
  const answers = ['2', '2', 'unbound', '4', '4', 'undefined'];
  expect(places.map((each) => pointAt(run, step, each))).toEqual(answers);
  expect(pointAt(run, step, 'k ^choices')).toBe("'(4 5)");
  const isOuterCall = ({ world }) => world.resumptions >= 4;
  const outer = run.history.firstWhere(isOuterCall, run.steps).step - 1;
  expect(pointAt(run, outer, 'k ^choices')).toBe("'(2 3)");
  expect(pointAt(run, step, 'shift ^k')).toBe('k₂');
  expect(pointAt(run, step, 'define (^amb')).toMatch(/^\(lambda choices/);
  for (const other of ["'^a", '^append-map', '^reset', '(^list (list'])
    expect(pointAt(run, step, other)).toBeNull();
});

test('an assigned variable goes by the name of its location', () => {
  const source = '(define (f n) (set! n (* n 2)) (+ n 1)) (f 1) (f 5)';
  for (const machine of machinesFor(source)) {
    const run = recorded(source, machine);
    expect(pointAt(run, stepWhere(run, '(+ n₂ 1)'), '(f ^n)')).toBe('n₂ = 10');
  }
});

test('a hidden top-level name keeps its own value, and krivine shows an argument unevaluated', () => {
  const run = recorded('let a = 1;; let a = a + 1;; a', 'vm');
  const places = ['let ^a = 1', 'let ^a = a', '= ^a +'];
  expect(places.map((each) => pointAt(run, run.steps, each))).toEqual(['1', '2', '1']);
  const lazy = recorded('(fun x -> x * x) (1 + 2)', 'krivine');
  expect(pointAt(lazy, stepWhere(lazy, /^\(1 \+ 2\) \*/), 'fun ^x')).toBe('1 + 2');
});

test('machines that give a number for a variable give the same one, after each reduction', () => {
  const numbers = (source, machine) => {
    const run = recorded(source, machine, { maxSteps: 600, syntax: 'ml' });
    const names = Array.from(source.matchAll(/\bx\d+/g)).slice(0, 4);
    return Array.from({ length: 14 }, (_, moment) => run.history.startOf(moment + 1, run.steps))
      .filter((step) => step < run.steps)
      .flatMap((step) =>
        names.map(({ 0: name, index: from }) =>
          said(done(valueOfVariable(run, step, { name, from }))),
        ),
      );
  };
  fc.assert(
    fc.property(programs({ extended: true }), (source) => {
      const expected = numbers(source, 'cek-meta');
      for (const machine of ['vm', 'ck', 'reduce', 'flat', 'cek-trail'])
        numbers(source, machine).forEach((answer, i) => {
          if (/^\d/.test(answer) && /^\d/.test(expected[i]))
            expect([machine, i, answer]).toEqual([machine, i, expected[i]]);
        });
    }),
    seeded(15),
  );
});

test("inside a use of a macro, a name is the user's and not the macro's", () => {
  const source = '(define-syntax-rule (m e) (let ([t 1]) (+ t e))) (let ([t 2]) (m (* t 5)))';
  const run = recorded(source, 'cek');
  expect(pointAt(run, stepWhere(run, '(+ 1 (* 2 5))'), '(* ^t')).toBe('2');
});
