// What it costs to come back to a step of a long or a deep run.

import { record } from '../../src/core';
import { LIMITS } from '../../src/core/base/limits';
import { Recording } from '../../src/core/recording/recording';
import { findStop } from '../../src/core/recording/search';
import { snapshotAt } from '../../src/core/recording/snapshot';
import { check, faster, medians, memoryKeptBy, percentile, under, within } from './measure';
import { runJsSlang } from './peers';
import * as programs from './programs';

const LONG = programs.fib(27);
const SAMPLES = 200;

export async function* snapshots() {
  const source = programs.fibInJavaScript(20);
  const middle = Math.floor((await runJsSlang(source)).steps / 2);
  const [theirs] = await medians([() => runJsSlang(source, middle)]);

  const { made, megabytes } = memoryKeptBy(() => record(LONG));
  const { outcome, snapshot } = made;
  check('The long run', outcome.steps, LIMITS.steps);
  // A prime stride, so that the steps fall at every distance from a checkpoint.
  const steps = Array.from({ length: SAMPLES }, (_, i) => LIMITS.steps - i * 49_999);
  const rounds = steps.map(() => []);
  for (let round = 0; round < 11; round++)
    // Each round starts elsewhere, or the collector would pause at the same steps every time.
    for (let i = 17 * round; i < 17 * round + SAMPLES; i++)
      rounds[i % SAMPLES].push(time(() => snapshot(steps[i % SAMPLES])));
  const times = rounds.map((each) => percentile(each, 50));
  const name = `the slowest snapshot of ${SAMPLES} in 10 million steps, against js-slang reaching the middle of fib 20`;
  yield faster(name, [Math.max(...times), theirs], 100);
  yield under('memory kept by those 10 million steps', megabytes, 50, 'MB');
}

export async function* depth() {
  for (const machine of ['vm', 'split', 'fibers']) yield* depthOn(machine, 2, 1009);
  for (const machine of ['cps-recycle', 'cps-one-shot']) yield* depthOn(machine, 1, 211);
}

async function* depthOn(machine, cellsPerCall, stride) {
  // One run has both depths. Each is taken at many steps, whose checkpoints are near and far.
  const source = `${programs.deep(100_000)};; ${'sum 100;; '.repeat(1000)}`;
  const recording = new Recording(source, { machine }).extend();
  const snapshot = (step) => snapshotAt(recording, step);
  const callsAt = (step) => {
    const { engine, state } = recording.history.seek(step);
    return engine.depth(state).stack / cellsPerCall;
  };
  const atDepth = (calls, from, to) => {
    const steps = [];
    for (let step = from; step < to && steps.length < 50; step += stride)
      if (Math.abs(callsAt(step) / calls - 1) < 0.05) steps.push(step);
    check(`The search for depth ${calls}`, steps.length, 50);
    return steps;
  };
  const first = record(programs.deep(100_000), { machine }).outcome.steps;
  const both = [atDepth(100_000, 0, first), atDepth(100, first, recording.steps)];
  const times = await medians(both.map((steps) => () => steps.forEach((step) => snapshot(step))));
  const sizes = both.map(([step]) => JSON.stringify(snapshot(step)).length / 1000);
  const name = `a snapshot on \`${machine}\` 100,000 calls deep, against 100`;
  yield within(
    `${name}: time`,
    times.map((ms) => ms / 50),
    2,
  );
  yield within(`${name}: size`, sizes, 2, 'kB');
}

export async function* searching() {
  const source = `${programs.fib(26)};;\nreset 1`;
  const recording = new Recording(source).extend();
  const lastLine = source.split('\n').length;
  for (const [what, target] of [
    ['a control event', { grain: 'event', breakpoints: [] }],
    ['a breakpoint', { grain: null, breakpoints: [lastLine] }],
  ]) {
    const find = () => findStop(recording, 0, 1, target).step;
    check(`The jump to ${what}`, find(), recording.steps - 2);
    const [ms] = await medians([find]);
    yield under(`a jump over ${Math.floor(find() / 1e6)} million steps to ${what}`, ms, 50, 'ms');
  }
}

function time(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}
