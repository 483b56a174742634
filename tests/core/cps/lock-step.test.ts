import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { programs, seeded } from '../../support/programs';
import { PRELUDE, schemeExpressions } from '../../support/scheme';
import { orders, story } from '../machines/support';
import { EVERY_CPS, WITH_CALLCC, withOnlyCallcc } from './support';

/** A random program may loop, or be long enough to slow the suite down. */
const MOST_STEPS = 600;

function expectLockStep(source, options, machines) {
  const expected = story(source, { ...options, machine: 'cek' });
  expect(['syntax', 'unbound-variable', 'wrong-machine']).not.toContain(expected.error?.kind);
  for (const machine of machines)
    expect(story(source, { ...options, machine }), machine).toEqual(expected);
}

function expectOnRandom(sources, syntax, machines, runs) {
  fc.assert(
    fc.property(sources, orders, fc.constantFrom(1, 2, 4), (source, order, cacheSize) => {
      const options = { syntax, order, cacheSize };
      const { error } = run(source, { ...options, machine: 'cek', maxSteps: MOST_STEPS });
      fc.pre(error?.kind !== 'limit');
      expectLockStep(source, options, machines);
    }),
    seeded(runs),
  );
}

describe('the CPS machines agree with cek on reductions, events, read-back, output and errors', () => {
  const ml = (operators) => programs({ operators, delimiters: false, extended: true, depth: 4 });

  test('in ML without control', () => {
    expectOnRandom(ml([]), 'ml', EVERY_CPS, 15);
  });

  test('in ML with callcc', () => {
    expectOnRandom(ml(['callcc']), 'ml', WITH_CALLCC, 50);
  });

  test('on every form of Scheme', () => {
    const sources = schemeExpressions(3).map((source) => PRELUDE + withOnlyCallcc(source));
    expectOnRandom(sources, 'scheme', WITH_CALLCC, 40);
  });

  test.each([
    ['a variable is assigned by a later operand', '(let ([x 1]) (list x (begin (set! x 2) x) x))'],
    ['a function is assigned by its operand', '(define (f x) 1) (f (set! f list))'],
    [
      'a function is defined again',
      '(define (f) 1) (define (g) (list f (f))) (g) (define (f) 2) (g)',
    ],
    ['a name is read before its definition', '(define (g) (f\n(display 1))) (g) (define (f x) x)'],
    ['two names are both undefined', '(list 1\n a\n b) (define a 1) (define b 2)'],
    ['an undefined name is dropped', '(letrec ([a (begin\n b 1)] [b 2]) a)'],
    [
      'an operand is entered twice',
      '(define k #f) (define n 0) (list n (let/cc c (set! k c) 0) n) (set! n 1) (k 5)',
    ],
    [
      'a guard captures, binds and fails',
      '(match 1 [x #:when (let ([y (let/cc k (k x))]) (= y 0)) 0] [z z])',
    ],
    ['apply calls a continuation', "(+ 1 (let/cc k (* 2 (apply k '(3)))))"],
    ['call/cc is a value', '(+ 1 (car (map call/cc (list (λ (k) (k 1))))))'],
    [
      'the library fails after a callback',
      "(define (f x) (map - '(1)))\n(for-each f\n (cons 1 2))",
    ],
    ['a continuation gets two values', '(+ 1 (let/cc k\n (k 1 2)))'],
  ])('where %s', (_, source) => {
    for (const order of ['left-to-right', 'right-to-left'])
      expectLockStep(source, { syntax: 'scheme', order, cacheSize: 1 }, WITH_CALLCC);
  });
});
