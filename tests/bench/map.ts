// The map of 10 million steps with over 100,000 captures: making it, and looking at it.

import { LIMITS } from '../../src/core/base/limits';
import { RunMap } from '../../src/core/recording/map';
import { viewOfMap } from '../../src/core/recording/map/view';
import { Recording } from '../../src/core/recording/recording';
import { snapshotAt } from '../../src/core/recording/snapshot';
import { timelineOf } from '../../src/core/recording/zoomed-timeline';
import { check, medians, memoryKeptBy, under, within } from './measure';
import * as programs from './programs';

const ROOM = { width: 1300, height: 104 };
const LENGTHS = [1e7, 1e6, 1e5, 1e4, 1e3];

export async function* map() {
  const recording = new Recording(programs.MANY_CAPTURES).extend();
  check('The run', recording.steps, LIMITS.steps);
  check('Its captures', recording.totals().captures >= 100_000, true);
  const mapped = () => mapOf(recording);
  const { made: whole, megabytes } = memoryKeptBy(mapped);
  yield under('memory kept by that map', megabytes, 20, 'MB');

  const times = await medians([mapped, () => new Recording(programs.MANY_CAPTURES).extend()], 3);
  yield within(
    'mapping 10 million steps with 100,000 captures, against recording them',
    times,
    1.5,
  );

  // Each look is at a new place, so no label has been read before.
  let looks = 0;
  const lookAt = (length) => () => {
    const from = (++looks * 999_983) % (LIMITS.steps + 1 - length);
    const range = { from, to: from + length };
    return [viewOfMap(whole, range, ROOM), timelineOf(recording, range)];
  };
  const slowest = Math.max(...(await medians(LENGTHS.map(lookAt), 9)));
  yield under('a view of it, at the slowest of five zooms', slowest, 50, 'ms');
}

/** Ten times the limit on steps, with over a million captures. */
export async function* longest() {
  const maxSteps = 10 * LIMITS.steps;
  const { made: whole, megabytes } = memoryKeptBy(() => {
    const recording = new Recording(programs.generator(1_500_000), { maxSteps }).extend();
    return { recording, map: mapOf(recording) };
  });
  check('The run', whole.recording.steps, maxSteps);
  yield under('memory kept by 100 million steps and their map', megabytes, 200, 'MB');
  const steps = Array.from({ length: 100 }, (_, i) => maxSteps - i * 999_983);
  const times = await medians(
    steps.map((step) => () => snapshotAt(whole.recording, step)),
    3,
  );
  yield under('the slowest snapshot of 100 among them', Math.max(...times), 16.7, 'ms');
}

function mapOf(recording) {
  const made = new RunMap(recording);
  while (made.extend().isBehind);
  return made;
}
