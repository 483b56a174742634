// Runs that are too long to replay from the start: stopping, continuing, and searching them.

import { describe, expect, test } from 'vitest';
import { record, run } from '../../src/core';
import { Comparison } from '../../src/core/recording/comparison';
import { PART } from '../../src/core/recording/coverage';
import { Recording } from '../../src/core/recording/recording';
import { findStop } from '../../src/core/recording/search';
import { snapshotAt } from '../../src/core/recording/snapshot';

const FIB = 'let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2);;';

describe('a run that is continued is the run that was never interrupted', () => {
  const source = `${FIB} reset (print_int (fib 12); shift k -> k (k ()); print_int (fib 13))`;
  const whole = new Recording(source).extend();
  const expectWhole = (recording) => {
    expect(recording.outcome()).toEqual(whole.outcome());
    expect(recording.history.timeline()).toEqual(whole.history.timeline());
    for (const step of [999, 1000, 1001, whole.steps])
      expect(snapshotAt(recording, step)).toEqual(snapshotAt(whole, step));
  };

  test('after the limit on steps', () => {
    const recording = new Recording(source, { maxSteps: 1000 }).extend();
    expect([recording.steps, recording.canContinue]).toEqual([1000, true]);
    recording.resume(1_000_000);
    expectWhole(recording.extend());
  });

  test('after being stopped', () => {
    const recording = new Recording(source).extend(1000);
    recording.stop();
    expect(recording.extend().outcome()).toMatchObject({ steps: 1000, error: { kind: 'limit' } });
    recording.resume(undefined);
    expectWhole(recording.extend());
  });
});

test('past the limit on work, a continued run can be replayed at every step', () => {
  const source = `let v = String.make 999999 'a';;
    for i = 1 to 60 do ignore (String.make 999999 'b') done; 7`;
  const recording = new Recording(source).extend();
  expect(recording.error.message).toContain('50,000,000');
  const limit = recording.steps;
  recording.resume(20_000_000);
  expect(recording.extend().outcome().stdout).toBe('7\n');
  for (let step = limit; step < limit + 8; step++)
    expect(snapshotAt(recording, step).step).toBe(step);
});

test.each(['vm', 'ck', 'cek', 'cps-heap'])(
  'on %s, breakpoints far apart are found in both directions',
  (machine) => {
    const source = `${FIB}\nlet mark n =\n  n + 1;;\nfib 16 + mark 1 + fib 16;;\nmark 2 + fib 16`;
    const recording = new Recording(source, { machine }).extend();
    const stops = (direction, from, grain) => {
      const found = [];
      for (let step = from, before; step !== before;) {
        const stop = findStop(recording, step, direction, { grain, breakpoints: [3] });
        [before, step] = [step, stop.step];
        if (stop.isBreakpoint) found.push(step);
      }
      return found;
    };
    const forwards = stops(1, 0, null);
    expect(forwards).toHaveLength(2);
    expect(forwards[1] - forwards[0]).toBeGreaterThan(2 * PART);
    expect(stops(-1, recording.steps, 'event')).toEqual(forwards.toReversed());
    // A search by transition passes over nothing.
    for (const step of forwards)
      expect(findStop(recording, step - 1, 1, { grain: 'transition', breakpoints: [3] })).toEqual({
        step,
        isBreakpoint: true,
      });
  },
);

test('a queue of 20,000 continuations on the trail is within the limits', () => {
  const source = `let seen = ref 0
    let rec walk n = if n = 1 then incr seen
      else control k -> (k (); walk (n / 2); walk (n - n / 2));;
    prompt (walk 20000); !seen`;
  const { outcome, snapshot } = record(source);
  expect(outcome.stdout).toBe('20000\n');
  const trail = snapshot(Math.floor(outcome.steps / 2)).tower.find(
    ({ region }) => region === 'trail',
  );
  expect(trail.size).toBeGreaterThan(1000);
});

test('a machine in no lock step takes its own steps, while the others keep theirs', () => {
  const source = '(fun x -> x + x) (2 * 3)';
  const beside = new Comparison(source, { machine: 'krivine' }, [
    'krivine',
    'cek',
    'reduce',
  ]).extend();
  const without = new Comparison(source, { machine: 'cek' }, ['cek', 'reduce']).extend();
  const own = run(source, { machine: 'krivine' }).steps;
  expect(beside.steps).toBe(Math.max(own, without.steps));
  for (let step = 0; step <= beside.steps; step++)
    expect(beside.stepsAt(step)).toEqual([Math.min(step, own), ...without.stepsAt(step)]);
});
