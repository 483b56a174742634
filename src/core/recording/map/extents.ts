// The stretches of a run during which a tagged prompt, a wind, a handler, a `parameterize` or a mark
// is in force. A continuation that holds one begins a new stretch each time that it is called.

import type { PromptRole } from '../../base/snapshot';
import type { StepRange } from '../timeline';

export interface PromptExtent {
  readonly role: PromptRole;
  readonly start: number;
  /** Infinity while it is in force. */
  end: number;
  /** Which of the prompts that its first step added it is. */
  readonly index: number;
  /** How many other extents it lies inside. */
  readonly depth: number;
}

const MOST_EXTENTS = 200_000;
const MOST_SHOWN = 300;
/** Those nested deeper than so many others in view are left out. */
const MOST_ROWS = 4;

export class PromptExtents {
  private readonly all: PromptExtent[] = [];
  /** Innermost last, each with the number of delimiters under it. */
  private readonly open: { readonly extent: PromptExtent; readonly height: number }[] = [];

  get isFull(): boolean {
    return this.all.length >= MOST_EXTENTS;
  }

  begin(role: PromptRole, start: number, index: number, height: number): void {
    const extent = { role, start, end: Infinity, index, depth: this.open.length };
    this.all.push(extent);
    this.open.push({ extent, height });
  }

  /** Only so many delimiters are left. */
  endAbove(height: number, step: number): void {
    for (let last = this.open.at(-1); last && last.height >= height; last = this.open.at(-1)) {
      last.extent.end = step;
      this.open.pop();
    }
  }

  /** Those in the range that are at least so many steps long. The outermost is in row 0. */
  within({ from, to }: StepRange, shortest: number): { extent: PromptExtent; row: number }[] {
    const found = this.all.filter(
      ({ start, end }) => start < to && end > from && end - start >= shortest,
    );
    const outermost = found.reduce((least, { depth }) => Math.min(least, depth), Infinity);
    return found
      .map((extent) => ({ extent, row: extent.depth - outermost }))
      .filter(({ row }) => row < MOST_ROWS)
      .sort((a, b) => a.row - b.row)
      .slice(0, MOST_SHOWN);
  }
}
