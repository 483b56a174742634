import fc from 'fast-check';
import { Recording } from '../../../src/core/recording/recording';
import { PRELUDE, schemeExpressions } from '../../support/scheme';

/** Those on which a continuation can be used any number of times. */
export const WITH_CALLCC = ['cps-heap', 'cps-copy', 'cps-segments', 'cps-recycle'];
export const EVERY_CPS = [...WITH_CALLCC, 'cps-stack', 'cps-one-shot'];

export const recorded = (source, options) =>
  new Recording(source, { syntax: 'scheme', ...options }).extend();

/** `(deep n bottom)` calls `bottom` under n frames. */
export const DEEP = '(define (deep n bottom) (if (= n 0) (bottom) (+ 1 (deep (- n 1) bottom))))';

/** Two coroutines, each under so many frames, hand control to and fro. */
export const coroutines = (depth, switches) => `${DEEP}
  (define other #f)
  (define (switch) (let/cc k (let ([next other]) (set! other k) (next 0))))
  (define (work) (let loop ([n ${switches}]) (if (= n 0) 0 (begin (switch) (loop (- n 1))))))
  (let () (let/cc k (set! other k)) (deep ${depth} work))`;

export const withOnlyCallcc = (source) =>
  source
    .replace(/\((reset0?|prompt0|abort) /g, '(begin ')
    .replace(/\((shift|control)0? /g, '(let/cc ')
    .replaceAll('call-with-composable-continuation', 'call/cc');

const depths = fc.nat(9);

/** Forms that capture at some depth, and throw to any continuation that has been kept. */
const jumps = fc
  .array(fc.tuple(depths, depths, fc.constantFrom('0', '(keep)', '(+ (keep) (keep))', '(jump)')), {
    minLength: 1,
    maxLength: 6,
  })
  .map(
    (forms) => `${DEEP} (define kept '())
      (define (keep) (let/cc k (set! kept (cons k kept)) 0))
      (define (jump) (if (null? kept) 0 (let ([k (car kept)]) (set! kept (cdr kept)) (k 1))))
      ${forms.map(([a, b, bottom]) => `(deep ${a} (λ () (+ (deep ${b} (λ () ${bottom})) (deep ${a} +))))`).join('\n')}`,
  );

export const callccPrograms = fc.oneof(
  jumps,
  schemeExpressions(3).map((source) => PRELUDE + withOnlyCallcc(source)),
);
