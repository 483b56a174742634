import { impossible } from '../errors';
import type { ControlEvent, Depth } from '../snapshot';
import type { Run } from './run';

/** When there are this many stretches, neighbours merge, so memory does not grow with the run. */
const MOST_STRETCHES = 512;

export interface EventMark {
  readonly step: number;
  readonly event: ControlEvent;
  readonly continuation: number | null;
}

/** A stretch of steps, summed up. */
export interface Column {
  /** The depth at its deepest step. */
  peak: Depth;
  /** Its first capture or resumption; failing that, its first event of any kind. */
  mark: EventMark | null;
  /** How many cells had been copied by its last step. */
  copied: number;
}

export interface Timeline {
  /** Column i covers so many steps, from i × stride. */
  readonly stride: number;
  readonly columns: readonly Readonly<Column>[];
}

interface Stretch extends Column {
  /** The run at the stretch's first step. */
  readonly checkpoint: Run;
}

/** A run cut into stretches of equal length, each with a checkpoint and a summary. */
export class History {
  stride = 1;
  /** The first step of each kind of event. */
  readonly firsts: Partial<Record<ControlEvent, number>> = {};
  /** The most that any one step has copied. */
  largestCopy = 0;
  private copied = 0;
  private stretches: Stretch[] = [];

  /** Call it at every step in turn, from 0. */
  note(run: Run, depth: Depth): void {
    if (run.step === this.stretches.length * this.stride) {
      if (this.stretches.length === MOST_STRETCHES) this.merge();
      this.stretches.push({ checkpoint: run.fork(), peak: depth, mark: null, copied: 0 });
    }
    const stretch = this.stretchAt(run.step);
    if (cellsAt(depth) > cellsAt(stretch.peak)) stretch.peak = depth;
    const { copied } = run.world;
    if (copied - this.copied > this.largestCopy) this.largestCopy = copied - this.copied;
    stretch.copied = this.copied = copied;
    const event = run.state?.rule?.event;
    if (!event) return;
    if (outranks(event, stretch.mark)) stretch.mark = markOf(event, run);
    this.firsts[event] ??= run.step;
  }

  /** A fresh run at a step that has been noted, replayed from the nearest checkpoint. */
  seek(step: number): Run {
    const run = this.stretchAt(step).checkpoint.fork();
    while (run.step < step) run.advance();
    return run;
  }

  /** The first step by which so many reductions have been made; `last + 1` if none up to `last` is. */
  startOf(moment: number, last: number): number {
    const run = this.stretches
      .findLast(({ checkpoint }) => checkpoint.moment < moment)
      ?.checkpoint.fork();
    if (!run) return 0;
    while (run.moment < moment && run.step < last) run.advance();
    return run.moment < moment ? last + 1 : run.step;
  }

  hasEventNear(step: number): boolean {
    return this.stretchAt(step).mark !== null;
  }

  timeline(): Timeline {
    return {
      stride: this.stride,
      columns: this.stretches.map(({ peak, mark, copied }) => ({ peak, mark, copied })),
    };
  }

  private stretchAt(step: number): Stretch {
    return (
      this.stretches[Math.floor(step / this.stride)] ?? impossible(`step ${step} was not recorded`)
    );
  }

  private merge(): void {
    this.stretches = this.stretches.flatMap((first, i, all) => {
      const second = all[i + 1];
      if (i % 2 === 1 || !second) return [];
      const peak = cellsAt(second.peak) > cellsAt(first.peak) ? second.peak : first.peak;
      return {
        checkpoint: first.checkpoint,
        peak,
        mark: second.mark && outranks(second.mark.event, first.mark) ? second.mark : first.mark,
        copied: second.copied,
      };
    });
    this.stride *= 2;
  }
}

export function cellsAt({ stack, trail, meta }: Depth): number {
  return stack + trail + meta;
}

export function peakOf({ columns }: Timeline): number {
  return Math.max(1, ...columns.map(({ peak }) => cellsAt(peak)));
}

export function copies(event: ControlEvent | null | undefined): event is 'capture' | 'resume' {
  return event === 'capture' || event === 'resume';
}

function outranks(later: ControlEvent, earlier: EventMark | null): boolean {
  return earlier === null || (copies(later) && !copies(earlier.event));
}

function markOf(event: ControlEvent, { step, world }: Run): EventMark {
  return { step, event, continuation: copies(event) ? (world.lastTransferred?.id ?? null) : null };
}
