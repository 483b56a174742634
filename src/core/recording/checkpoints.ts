import { impossible } from '../errors';
import type { Run } from './run';

/** A short run keeps this many checkpoints, so that few steps are replayed even where steps are slow. */
const FEW = 256;
/** A long run keeps them this far apart, until it has so many. Then memory stops growing with the run. */
const INTERVAL = 2048;
const MOST = 8192;

/** Copies of a run, evenly spaced, from which any step is replayed. */
export class Checkpoints {
  private interval = 1;
  private runs: Run[] = [];

  /** The step at which `offer` next keeps one. */
  get due(): number {
    return this.runs.length * this.interval;
  }

  offer(run: Run): void {
    if (run.step !== this.due) return;
    this.runs.push(run.fork());
    if (this.runs.length <= (this.interval < INTERVAL ? FEW : MOST)) return;
    this.runs = this.runs.filter((_, i) => i % 2 === 0);
    this.interval *= 2;
  }

  /** A fresh run at a step that has been recorded. */
  seek(step: number): Run {
    const nearest = this.runs[Math.floor(step / this.interval)];
    const run = (nearest ?? impossible(`step ${step} was not recorded`)).fork();
    run.advanceTo(step);
    return run;
  }

  /** The first step by which so many reductions have been made; `last + 1` if none up to `last` is. */
  startOf(moment: number, last: number): number {
    const run = this.runs.findLast((checkpoint) => checkpoint.moment < moment)?.fork();
    if (!run) return 0;
    // A step makes at most one reduction, so this never goes too far.
    while (run.moment < moment && run.step < last)
      run.advanceTo(Math.min(last, run.step + moment - run.moment));
    return run.moment < moment ? last + 1 : run.step;
  }
}
