// The summary of a run that the timeline draws. It divides the steps into columns of equal length,
// and keeps each column's greatest depth and most important event.

import { cellsAt, type ControlEvent, type Depth } from '../base/snapshot';
import type { World } from '../runtime/world';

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
  /** How many cells had been copied, and how many allocated, by its last step. */
  copied: number;
  allocated: number;
}

/** A part of the timeline's axis. Step n takes the room from n to n + 1, and an end may lie inside a step. */
export interface StepRange {
  readonly from: number;
  readonly to: number;
}

export interface Timeline {
  /** Column i covers `stride` steps, from start + i × stride. */
  readonly start: number;
  readonly stride: number;
  readonly columns: readonly Readonly<Column>[];
}

export function merged(first: Column, second: Column): Column {
  return {
    peak: cellsAt(second.peak) > cellsAt(first.peak) ? second.peak : first.peak,
    mark: second.mark && outranks(second.mark.event, first.mark) ? second.mark : first.mark,
    copied: second.copied,
    allocated: second.allocated,
  };
}

export function peakOf({ columns }: Timeline): number {
  return Math.max(1, ...columns.map(({ peak }) => cellsAt(peak)));
}

export function copies(event: ControlEvent | null | undefined): event is 'capture' | 'resume' {
  return event === 'capture' || event === 'resume';
}

export function outranks(later: ControlEvent, earlier: EventMark | null): boolean {
  return earlier === null || (copies(later) && !copies(earlier.event));
}

export function eventMark(event: ControlEvent, { step, lastTransferred }: World): EventMark {
  return { step, event, continuation: copies(event) ? (lastTransferred?.id ?? null) : null };
}
