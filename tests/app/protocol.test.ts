// The page's store and the worker's server, joined without a browser. A seeded scheduler decides
// when each request, slice of work and reply takes place, and so how they interleave with what the
// user does. However that falls, the page must end by showing what was last asked for.
//
// Requests keep their order, as do the replies about one run, since a message port promises that.
// Replies about different runs overtake each other freely, even those of a worker that was replaced.

import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { goTo, move, rerun, setUnfolded, start } from '../../src/app/store/running';
import { BLANK, isStale, useApp } from '../../src/app/store/state';
import { Server } from '../../src/app/worker/server';
import { spawn } from '../../src/app/worker/spawn';
import { Comparison } from '../../src/core/recording/comparison';
import { ValueKeys } from '../../src/core/recording/read-back/keys';
import { snapshotAt } from '../../src/core/recording/snapshot';
import { seeded } from '../support/programs';

vi.mock('../../src/app/worker/spawn');

/** It is deep enough to be folded, and takes several slices to record. */
const LONG = { source: 'let rec sum n = if n = 0 then 0 else n + sum (n - 1) in sum 300' };
const SETUPS = [
  { source: '1 + reset (2 * shift k -> k (k 5))' },
  { source: '1 + reset ((shift c -> 2 * c 3) + (shift d -> 4))', compare: ['shift', 'control'] },
  { source: '1 + (' },
  LONG,
].map((setup) => ({ ...BLANK, ...setup }));

const RUNS = new Map(
  SETUPS.map((setup) => [
    setup.source,
    new Comparison(setup.source, setup, setup.compare).extend(),
  ]),
);

beforeAll(() => {
  vi.useFakeTimers();
  // Each look at the clock takes a millisecond, so a slice of work is always the same length.
  let looks = 0;
  vi.stubGlobal('performance', { now: () => Date.now() + looks++ });
});

afterAll(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** Makes `spawn` give workers whose messages wait for the scheduler. */
function connect(scheduler) {
  const queues = new Map();
  /** Tasks with one key keep their order. */
  const later = (key, task) => {
    queues.set(key, [...(queues.get(key) ?? []), task]);
    scheduler.schedule(Promise.resolve(), key).then(() => queues.get(key).shift()());
  };
  const workers = [];
  vi.mocked(spawn).mockImplementation((onCrash) => {
    const name = `worker ${workers.length}`;
    let isAlive = true;
    const port1 = {};
    const port2 = { postMessage: () => later(`${name} works`, () => isAlive && port1.onmessage()) };
    vi.stubGlobal('MessageChannel', function () {
      return { port1, port2 };
    });
    const server = new Server((data) => {
      if (isAlive) later(`${name} replies about ${data.run}`, () => worker.onmessage?.({ data }));
    });
    const worker = {
      postMessage: (request) => later(`${name} hears`, () => isAlive && server.receive(request)),
      terminate() {
        isAlive = false;
        // Its timers end with it.
        server.tick = server.sendNeighbours = () => undefined;
      },
      onCrash,
    };
    workers.push(worker);
    return worker;
  });
  const crash = () => workers.at(-1).onCrash('Out of memory.');
  return { later, crash };
}

const setups = fc.constantFrom(...SETUPS);
const steps = fc.oneof(fc.nat(12), fc.constantFrom(4000, Infinity));
const actions = fc.oneof(
  fc.tuple(fc.constant('open'), setups, steps),
  fc.tuple(fc.constant('edit'), setups),
  fc.tuple(fc.constant('goTo'), steps),
  { weight: 4, arbitrary: fc.tuple(fc.constant('move'), fc.constantFrom(1, 1, -1)) },
  fc.tuple(fc.constant('unfold')),
  // Long enough for the worker to look ahead, to be replaced, and to be reported as silent.
  { weight: 3, arbitrary: fc.tuple(fc.constant('wait'), fc.constantFrom(20, 20, 800, 6000)) },
  fc.tuple(fc.constant('crash')),
);

/** Does what the user does, and keeps the step that they should end at. */
function user(crash) {
  let wanted = 0;
  const want = (step) => {
    wanted = Math.max(0, Math.min(step, RUNS.get(useApp.getState().setup.source).steps));
  };
  const edit = (setup) => {
    const { step } = useApp.getState().anchor;
    rerun({ ...setup });
    want(step);
  };
  return {
    wanted: () => wanted,
    edit,
    open(setup, step) {
      start({ ...setup }, step);
      want(step);
    },
    goTo(step) {
      if (!isStale(useApp.getState())) want(step);
      goTo(step);
    },
    move(direction) {
      const state = useApp.getState();
      // During a long recording a move starts from as far as that has got, which varies.
      const isRecorded = state.report?.setup === state.setup && state.report.isComplete;
      if (state.setup.source === LONG.source && !isRecorded) return;
      if (!isStale(state)) want(wanted + direction);
      move(direction);
    },
    unfold: () => setUnfolded([{ stack: 1 }]),
    wait: (milliseconds) => vi.advanceTimersByTime(milliseconds),
    crash() {
      crash();
      edit(useApp.getState().setup);
    },
  };
}

function expectShown(step) {
  const { setup, report, picture, crash, unfolded } = useApp.getState();
  const comparison = RUNS.get(setup.source);
  expect(crash).toBeNull();
  expect(report.setup).toBe(setup);
  expect(report).toMatchObject({ isComplete: true, steps: comparison.steps });
  if (!comparison.runs) return expect(report.lanes[0].fault.kind).toBe('syntax');
  expect(picture.setup).toBe(setup);
  expect(picture.shown).toMatchObject({ step, hasArrived: true });
  const own = comparison.stepsAt(step);
  expect(picture.shown.snapshots).toEqual(
    comparison.recordings.map((recording, i) =>
      snapshotAt(recording, own[i], unfolded[i], 'cells', new ValueKeys()),
    ),
  );
}

test('the page ends by showing the answer to the latest request', async () => {
  // Within a burst the user acts without waiting for the worker.
  const bursts = fc.array(fc.array(actions, { maxLength: 5 }), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), setups, steps, bursts, async (scheduler, first, step, all) => {
      const { later, crash } = connect(scheduler);
      const person = user(crash);
      useApp.setState(useApp.getInitialState());
      person.open(first, step);
      try {
        for (const burst of all) {
          for (const [name, ...rest] of burst) later('user', () => person[name](...rest));
          await scheduler.waitIdle();
          person.wait(20);
          await scheduler.waitIdle();
          // An idle worker owes nothing, so no silence is reported.
          person.wait(6000);
          expectShown(person.wanted());
        }
      } finally {
        // The page has one client, which must let go of this worker before the next case.
        crash();
      }
    }),
    seeded(500),
  );
}, 180_000);
