import fc from 'fast-check';
import { run } from '../../../src/core';
import { Recording } from '../../../src/core/recording/recording';
import { stepsOf } from '../machines/support';

export const DEEP = '(define (deep d f) (if (= d 0) (f) (+ 1 (deep (- d 1) f))))';

/** A producer goes so many calls deep, and then yields to a driver that resumes it at once. */
const yields = (depth, times) => `${DEEP}
  (define (loop n) (if (= n 0) 0 (begin (shift k (k 0)) (loop (- n 1)))))
  (reset (deep ${depth} (λ () (loop ${times}))))`;

/** What the yield after so many others adds to a meter. */
export function oneMoreYield(depth, times, options, meter = 'copied') {
  const [fewer, more] = [times, times + 1].map(
    (n) => run(yields(depth, n), { ...options, tailCalls: true })[meter],
  );
  return more - fewer;
}

export const recordedOn = (machine, source, options) =>
  new Recording(source, { machine, ...options }).extend();

/** Each step, with what it alone copied and allocated. */
export function costsOf(recording) {
  let [copied, allocated] = [0, 0];
  return Array.from(stepsOf(recording), ({ state, world, step }) => {
    const cost = { copied: world.copied - copied, allocated: world.allocated - allocated };
    ({ copied, allocated } = world);
    return { step, state, rule: state.rule?.id, event: state.rule?.event, ...cost };
  }).slice(1);
}

/** The steps that capture, resume, delimit or manage memory, as `rule copied allocated`. */
export const controlCosts = (recording) =>
  costsOf(recording)
    .filter(({ state, event, rule }) => event || state.upkeep || /^pop-(trail|fiber)/.test(rule))
    .map(({ rule, copied, allocated }) => `${rule} ${copied} ${allocated}`);

/** Small enough that every rule is taken often. */
export const sizes = fc.record({
  segmentSize: fc.constantFrom(1, 3, 8, 64),
  copyBound: fc.constantFrom(1, 3, 8),
  fiberSize: fc.constantFrom(1, 4, 16),
  tailCalls: fc.boolean(),
});
