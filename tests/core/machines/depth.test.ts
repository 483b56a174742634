import { describe, expect, test } from 'vitest';
import { Recording } from '../../../src/core/recording/recording';
import { snapshotAt } from '../../../src/core/recording/snapshot';
import { EVERY_MACHINE } from './support';

const DEPTH = 5000;
const IN_SIGHT = 2000;

/** A record of `split` is a short cut down the stack, so there must be many. */
const OPTIONS = { syntax: 'scheme', multiShot: true, segmentSize: 8 };

/** Each goes deep in one region, and stops there with a type error. */
const descent = (bottom, level) =>
  `(define (f n) (if (= n 0) ${bottom} (+ 1 ${level}))) (f ${DEPTH})`;
const DEEP = {
  // The match gives f a number even under call by name, where n would else be a chain of sums.
  stack: descent('(car 0)', '(match (- n 1) [m (f m)])'),
  metacontinuation: descent('(car 0)', '(reset (f (- n 1)))'),
  trail: `(define k (prompt ((control k k)))) ${descent('(car 0)', '(k (λ () (f (- n 1))))')}`,
  heap: descent('(shift k (let wait ([i 50]) (if (= i 0) (car k) (wait (- i 1)))))', '(f (- n 1))'),
};

/**
 * Makes it an error to read whatever lies so many pointers from the root, or so far from both ends
 * of an array. Returns how much does.
 */
function tripwire(root, distance) {
  const seen = new Set([root]);
  let ring = [root];
  for (let i = 0; i < distance; i++)
    ring = ring
      .flatMap((object) => Object.values(object))
      .filter((part) => typeof part === 'object' && part && !seen.has(part) && seen.add(part));
  const fields = [
    ...ring.map((object) => [object, Object.keys(object)]),
    ...[...seen]
      .filter((object) => Array.isArray(object))
      .map((array) => [array, Object.keys(array).slice(distance, -distance)]),
  ].flatMap(([object, keys]) => keys.map((key) => [object, key]));
  for (const [object, key] of fields)
    Object.defineProperty(object, key, { get: () => expect.fail('a view walked the depths') });
  return fields.length;
}

// reduce is left out, since its steps themselves walk the whole context.
describe.each(EVERY_MACHINE.filter((id) => id !== 'reduce'))('a snapshot on %s', (machine) => {
  const recordings = Object.entries(DEEP)
    .map(([region, source]) => [region, new Recording(source, { ...OPTIONS, machine })])
    .filter(([, { error }]) => error?.kind !== 'wrong-machine');

  test.each(recordings)('looks only at the top of a deep %s', (_, recording) => {
    const { error, steps, history } = recording.extend();
    expect(error.kind).toBe('type');
    expect(tripwire(history.seek(steps).state, IN_SIGHT)).toBeGreaterThan(0);
    expect(JSON.stringify(snapshotAt(recording, steps)).length).toBeLessThan(30_000);
  });
});
