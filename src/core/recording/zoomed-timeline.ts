// The timeline of a range of steps. A history's columns are too coarse for a short range of a long
// run, so such a range is replayed.

import { cellsAt } from '../base/snapshot';
import type { MachineState } from '../machines/machine';
import { eventMark, outranks, type Column, type StepRange, type Timeline } from './timeline';
import type { Recording } from './recording';

const COLUMNS = 256;
/** A longer range would take more than a frame or two to replay. */
const MOST_REPLAYED = 500_000;

export function timelineOf({ history, steps }: Recording, { from, to }: StepRange): Timeline {
  const stride = 2 ** Math.max(0, Math.floor(Math.log2((to - from) / COLUMNS)));
  if (stride >= history.stride || to - from > MOST_REPLAYED) return history.timeline();

  const start = Math.min(steps, Math.floor(from / stride) * stride);
  const run = history.seek(start);
  const columns: Column[] = [];
  const note = (state: MachineState): void => {
    const { engine, world } = run;
    const [peak, event] = [engine.depth(state), state.rule?.event];
    const index = Math.floor((world.step - start) / stride);
    const column = (columns[index] ??= { peak, mark: null, copied: 0, allocated: 0 });
    if (cellsAt(peak) > cellsAt(column.peak)) column.peak = peak;
    if (event && outranks(event, column.mark)) column.mark = eventMark(event, world);
    column.copied = world.copied;
    column.allocated = world.allocated;
  };
  if (run.state) note(run.state);
  run.advanceTo(Math.min(steps, Math.ceil(to)), { quietCells: -1, note });
  return { start, stride, columns };
}
