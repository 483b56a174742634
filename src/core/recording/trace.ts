// A trace is a run as text, with one line for each step.

import type { Depth } from '../base/snapshot';
import { plain } from '../base/text';
import { ReadBack } from './read-back';
import type { Recording } from './recording';

const WIDTH = 150;

export interface TraceLine {
  readonly step: number;
  /** Null at step 0. */
  readonly rule: string | null;
  /** The state, read back as an expression. */
  readonly program: string;
  readonly depth: Depth;
  /** Cells copied so far, and cells allocated. */
  readonly copied: number;
  readonly allocated: number;
}

/** Steps 0 to the last in one pass, without the cost of a snapshot for each. */
export function* traceOf(recording: Recording): Generator<TraceLine> {
  if (!recording.program) return;
  const run = recording.history.seek(0);
  const { engine, world } = run;
  for (let state = run.state; state; state = run.step < recording.steps ? run.advance() : null) {
    const program = plain(new ReadBack(run).state(state, WIDTH));
    yield {
      step: run.step,
      rule: state.rule?.id ?? null,
      program,
      depth: engine.depth(state),
      copied: world.copied,
      allocated: world.allocated,
    };
  }
}
