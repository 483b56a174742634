// Going back is done by replaying. A checkpoint is a copy of a run at one step, and any later step
// is reached by running a copy of it forwards. Their number is bounded, however long the run.

import { impossible } from '../base/errors';
import { countWhile } from '../base/list';
import type { Run } from './run';

/** Checkpoints lie closer together early in a run, and about this many steps apart later. */
const INTERVAL = 2048;
/** Where steps are slow they come sooner: after this much work, and so much for each cell kept. */
const WORK = 10_000;
const WORK_PER_CELL = 20;
/** At this many, every other one goes, so memory stops growing with the run. */
const MOST = 8192;
/** The same happens when their copies of the world take this many words. */
const MOST_WORDS = 2_000_000;
/** One is also due after this many words have been allocated, which its replay allocates again. */
const ALLOCATION = 2_000_000;
/** `keepOnly` drops all the rest after so many have been refused. */
const REFUSALS = 4;

export class Checkpoints {
  private runs: Run[] = [];
  private spread = 1;
  /** A replay that may allocate more words than this needs the memory that later checkpoints keep. */
  spareWords = Infinity;

  /** Keeps a copy of the run if one is due. `cells` is the size of its continuation. */
  offer(run: Run, cells: number): void {
    const last = this.runs.at(-1);
    const isDue =
      !last ||
      run.step - last.step >= Math.min(last.step / 8, INTERVAL * this.spread) ||
      run.world.work - last.world.work >= (WORK + WORK_PER_CELL * cells) * this.spread ||
      run.world.wordsSpent - last.world.wordsSpent >= ALLOCATION * this.spread;
    const most = Math.min(MOST, MOST_WORDS / run.world.forkWords);
    if (!isDue || this.runs.push(run.fork()) <= most) return;
    this.runs = this.runs.filter((_, i) => i % 2 === 0);
    this.spread *= 2;
  }

  /** Keeps a copy of the run at its last step, which is the one most often asked for. */
  keepLast(run: Run): void {
    if (this.runs.at(-1)?.step !== run.step) this.runs.push(run.fork());
  }

  /** Drops those that do not fit. They are tried in an order that leaves the rest evenly spread. */
  keepOnly(fits: (checkpoint: Run) => boolean): void {
    const { runs } = this;
    // The first after a multiple of a larger power of two comes sooner.
    const ranked = runs.map((run, i) => ({
      run,
      rank: i === runs.length - 1 ? 0 : Math.clz32(run.step ^ (runs[i - 1]?.step ?? 0)),
    }));
    const kept = new Set(runs.slice(0, 1));
    let refusals = 0;
    for (const { run } of ranked.slice(1).sort((a, b) => a.rank - b.rank)) {
      if (fits(run)) kept.add(run);
      else if (++refusals === REFUSALS) break;
    }
    this.runs = runs.filter((run) => kept.has(run));
  }

  /** A fresh run at a step that has been recorded. */
  seek(step: number): Run {
    const run = this.forkLast((each) => each.step <= step) ?? impossible('nothing was recorded');
    if (run.step < step) this.makeRoomAfter(run);
    run.advanceTo(step);
    return run;
  }

  /** The first step by which `moment` reductions have been made, or `last + 1` if that is later. */
  startOf(moment: number, last: number): number {
    const run = this.forkLast((each) => each.moment < moment);
    if (!run) return 0;
    this.makeRoomAfter(run);
    // A step makes at most one reduction, so this never goes too far.
    while (run.moment < moment && run.step < last)
      run.advanceTo(Math.min(last, run.step + moment - run.moment));
    return run.moment < moment ? last + 1 : run.step;
  }

  /** The run at its first step, up to `last`, that passes a test which all later steps pass too. */
  firstWhere(passes: (run: Run) => boolean, last: number): Run | null {
    const run = this.forkLast((each) => !passes(each) && each.step <= last);
    if (!run) return this.seek(0);
    this.makeRoomAfter(run);
    while (run.step < last && !passes(run)) run.advance();
    return passes(run) ? run : null;
  }

  /** A replay builds afresh what later checkpoints hold, and there may not be room for both. */
  private makeRoomAfter({ step, world }: Run): void {
    const earlier = countWhile(this.runs, (each) => each.step <= step);
    const next = this.runs[earlier];
    if (next && next.world.wordsSpent - world.wordsSpent > this.spareWords)
      this.runs.length = earlier;
  }

  /** A copy of the last checkpoint that is early enough. */
  private forkLast(isEarly: (checkpoint: Run) => boolean): Run | undefined {
    return this.runs[countWhile(this.runs, isEarly) - 1]?.fork();
  }
}
