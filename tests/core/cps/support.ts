import { Recording } from '../../../src/core/recording/recording';

export const WITH_CALLCC = ['cps-heap', 'cps-copy', 'cps-segments'];
export const ALL_FOUR = [...WITH_CALLCC, 'cps-stack'];

export const recorded = (source, options) =>
  new Recording(source, { syntax: 'scheme', ...options }).extend();

/** `(deep n bottom)` calls `bottom` under n frames. */
export const DEEP = '(define (deep n bottom) (if (= n 0) (bottom) (+ 1 (deep (- n 1) bottom))))';
