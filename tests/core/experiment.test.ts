import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink, run } from '../../src/core';
import { integersOf, valuesOf } from '../../src/core/recording/experiment';
import { measure } from '../../src/core/recording/measuring';
import { Recording } from '../../src/core/recording/recording';
import { seeded } from '../support/programs';

const integersIn = (source) => integersOf(new Recording(source).program);

test.each([
  ['let a = 1 and b : int = 0x10 let c = a + 1 let s = "" let a = 5 let f x = 3'],
  ['(define a 1) (define b #x10) (define c (+ a 1)) (set! c 2) (define (f x) 3)'],
])('the top-level integers of %s are a and b', (source) => {
  expect(integersIn(source).map(({ name, value }) => [name, value])).toEqual([
    ['a', 1],
    ['b', 16],
  ]);
});

test('a range is measured at both its ends, and at no more than eleven values', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(), (from, length) => {
      const values = valuesOf({ from, to: from + length });
      expect([values[0], values.at(-1)]).toEqual([from, from + length]);
      expect(new Set(values).size).toBe(values.length);
      expect(values.length).toBeLessThanOrEqual(11);
    }),
    seeded(500),
  );
});

test('a measurement is the run of the text with that value written in, or says why it failed', () => {
  const text = (n) => `(* n = 7 *) let n = ${n} ;;
    let rec f i = if i = 0 then shift k -> k 1 / n else 1 + f (i - 1) in reset (f n)`;
  const experiment = { name: 'n', from: 0, to: 3, machines: ['flat', 'cek-marks'] };
  const measured = Array.from(measure(text(7), {}, integersIn(text(7))[0], experiment));
  expect(measured).toHaveLength(8);
  for (const { machine, value, copied, steps, error } of measured) {
    expect(run(text(value), { machine })).toMatchObject({ copied, steps });
    expect(error).toBe(value === 0 ? 'This divides by zero.' : null);
  }
});

test('with `per`, a measurement is what one more of another integer costs', () => {
  const source = `let depth = 9 let times = 3
    let rec dive n = if n = 0 then for i = 1 to times do callcc ignore done else ignore (dive (n - 1));;
    dive depth`;
  const measured = (per) => {
    const experiment = { name: 'depth', from: 8, to: 10, machines: ['cps-copy'], per };
    expect(decodeLink(encodeLink({ source, experiment })).experiment).toEqual(experiment);
    return Array.from(measure(source, {}, integersIn(source)[0], experiment));
  };
  const totals = measured(undefined).map(({ copied }) => copied / 3);
  expect(measured('times').map(({ copied, allocated }) => [copied, allocated])).toEqual(
    totals.map((each) => [each, each]),
  );
  expect(measured('a,1,2')[0].error).toBe('This program has no top-level integer a,1,2.');
});
