// What is kept of a run as it is recorded: checkpoints to replay it from, and a summary for the
// timeline.

import { impossible } from '../base/errors';
import { LimitError, LIMITS } from '../base/limits';
import type { MachineState } from '../machines/machine';
import { cellsAt, type ControlEvent, type Depth } from '../base/snapshot';
import { Budget, DEPTH_INTERVAL } from './budget';
import { Checkpoints } from './checkpoints';
import { RuleLog } from './rule-log';
import type { Observer, Run } from './run';
import { eventMark, merged, outranks, type Column, type Timeline } from './timeline';

/** When there are this many columns, neighbours merge, so memory does not grow with the run. */
const MOST_COLUMNS = 512;
/** How many steps to take before offering a checkpoint. It is fewer where each does much work. */
const BURST = { slow: 16, quick: 256 };
const SLOW_STEP = 20;
const NO_DEPTH = { stack: 0, trail: 0, meta: 0 };

export class History implements Observer {
  /** The last step that has been recorded. */
  steps = 0;
  stride = 1;
  /** The first step of each kind of event. */
  readonly firsts: Partial<Record<ControlEvent, number>> = {};
  /** The most that any one step has copied. */
  largestCopy = 0;
  /** The id of each step's rule, if they are wanted. */
  readonly rules: RuleLog | null;

  private readonly checkpoints = new Checkpoints();
  private budget: Budget | null = null;
  private current: Column = { peak: NO_DEPTH, mark: null, copied: 0, allocated: 0 };
  private columns = [this.current];
  /** The run need not `note` a step with no event and at most this many cells. -1 asks for all. */
  quietCells = -1;
  readonly notePeak: Observer['notePeak'];

  constructor(listsRules: boolean) {
    this.rules = listsRules ? new RuleLog() : null;
    this.notePeak = listsRules ? undefined : (depth) => this.noteDepth(depth);
  }

  begin(run: Run): void {
    if (run.state) this.current.peak = run.engine.depth(run.state);
    this.checkpoints.offer(run, 0);
  }

  /** Holds the run that `record` will be given to so many bytes of memory. */
  limitMemory(run: Run, bytes: number): void {
    this.budget = new Budget(run, this.checkpoints, bytes);
  }

  /** Says that nothing follows this run's step for now, and lets go of the run. */
  end(run: Run): void {
    this.budget = null;
    this.checkpoints.keepLast(run);
  }

  /** Takes the run, which is at the last recorded step, on to this step or to its end. */
  record(run: Run, last: number): void {
    for (let burst = BURST.slow; run.upcoming && run.step < last;) {
      const { step, work } = run.world;
      if (step + 1 === this.columns.length * this.stride) this.startColumn();
      const reading = step - (step % DEPTH_INTERVAL) + DEPTH_INTERVAL;
      try {
        run.advanceTo(
          Math.min(last, step + burst, reading, this.columns.length * this.stride - 1),
          this,
        );
      } catch (thrown) {
        this.endBefore(run.step);
        run.release();
        throw thrown;
      }
      this.steps = run.step;
      if (run.step === reading) this.budget?.noteDepth();
      this.checkpoints.offer(run, cellsAt(this.current.peak));
      burst = run.world.work - work > (run.step - step) * SLOW_STEP ? BURST.slow : BURST.quick;
    }
  }

  note(state: MachineState, { engine, world }: Run): void {
    const { current, rules } = this;
    this.noteDepth(engine.depth(state));
    const copied = world.copied - current.copied;
    this.largestCopy = Math.max(this.largestCopy, copied);
    current.copied = world.copied;
    current.allocated = world.allocated;
    const { rule } = state;
    if (rule) rules?.add(rule.id);
    if (!rule?.event) return;
    this.budget?.noteEvent(rule.event, copied, world);
    if (outranks(rule.event, current.mark)) current.mark = eventMark(rule.event, world);
    this.firsts[rule.event] ??= world.step;
  }

  seek(step: number): Run {
    return this.checkpoints.seek(step);
  }

  startOf(moment: number, last: number): number {
    return this.checkpoints.startOf(moment, last);
  }

  firstWhere(passes: (run: Run) => boolean, last: number): Run | null {
    return this.checkpoints.firstWhere(passes, last);
  }

  hasEventNear(step: number): boolean {
    const column = this.columns[Math.floor(step / this.stride)];
    return (column ?? impossible(`step ${step} was not recorded`)).mark !== null;
  }

  timeline(): Timeline {
    const columns = this.columns.map((column) => ({ ...column }));
    return { start: 0, stride: this.stride, columns };
  }

  private noteDepth(depth: Depth): void {
    const { current } = this;
    if (cellsAt(depth) > LIMITS.cells) throw new LimitError('cells');
    if (cellsAt(depth) > cellsAt(current.peak)) current.peak = depth;
    if (!this.rules) this.quietCells = cellsAt(current.peak);
  }

  /** The step that failed is no part of the run, nor is a column that was started for it. */
  private endBefore(failed: number): void {
    this.steps = failed - 1;
    if (failed % this.stride !== 0) return;
    this.columns.pop();
    this.current = this.columns.at(-1) ?? impossible('step 0 has no column');
  }

  private startColumn(): void {
    if (this.columns.length === MOST_COLUMNS) {
      this.columns = this.columns
        .filter((_, i) => i % 2 === 0)
        .map((first, i) => merged(first, this.columns[2 * i + 1] ?? first));
      this.stride *= 2;
    }
    const { copied, allocated } = this.current;
    this.current = { peak: NO_DEPTH, mark: null, copied, allocated };
    this.columns.push(this.current);
    this.quietCells = -1;
  }
}
