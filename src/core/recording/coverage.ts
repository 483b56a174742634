// Which terms each part of a run comes to, so that a search for a breakpoint passes over the rest.

import type { History } from './history';

/** A run is indexed in parts of so many steps. */
export const PART = 8192;

export class Coverage {
  /** For each part, where in the text the terms start that its steps work on. */
  private readonly parts: (Uint32Array | undefined)[] = [];
  private indexed = 0;

  constructor(private readonly history: History) {}

  /** Indexes one more part ahead of any search. False if there was none left. */
  prepare(): boolean {
    if (!this.startsIn(this.indexed)) return false;
    this.indexed++;
    return true;
  }

  /** False only if no step in this step's part works on a term that starts at one of these places. */
  mayReach(step: number, starts: ReadonlySet<number>): boolean {
    return this.startsIn(Math.floor(step / PART))?.some((start) => starts.has(start)) ?? true;
  }

  /** Undefined for a part that is not recorded to its end. */
  private startsIn(part: number): Uint32Array | undefined {
    const last = (part + 1) * PART - 1;
    if (last > this.history.steps) return undefined;
    return (this.parts[part] ??= this.scan(Math.max(1, part * PART), last));
  }

  private scan(first: number, last: number): Uint32Array {
    const starts = new Set<number>();
    const run = this.history.seek(first - 1);
    const { engine } = run;
    for (; run.upcoming && run.step < last; run.advance()) {
      const focused = engine.focus(run.upcoming).term?.span;
      const computed = engine.translation && engine.subject(run.upcoming)?.span;
      if (focused) starts.add(focused.from);
      if (computed) starts.add(computed.from);
    }
    return Uint32Array.from(starts);
  }
}
