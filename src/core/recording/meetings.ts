// Two different programs make different reductions, so they cannot be in lock step. But they may
// call some functions of the same names, in the same order. Their runs are made to meet at those calls.

import { countWhile } from '../base/list';
import { termsOf } from '../terms/walk';
import type { Recording } from './recording';
import type { Run } from './run';

/** Gives a test of whether a run's last step called a function that has one of the names. */
export function callTest({ program }: Recording, names: readonly string[]): (run: Run) => boolean {
  const isNamed = (name: string | undefined): boolean => name !== undefined && names.includes(name);
  const bodies = new Set(
    Array.from(termsOf(program?.forms ?? [])).flatMap((term) =>
      term.kind === 'lambda' && isNamed(term.name) ? (term.body.span ?? []) : [],
    ),
  );
  return ({ engine, state }) => {
    if (state?.contraction)
      return state.contraction.rule === 'call' && isNamed(state.contraction.lambda.name);
    // A machine that substitutes keeps no closure, but its copy of the body has the same span.
    const span = state?.rule?.id === 'call' && engine.focus(state).term?.span;
    return !!span && bodies.has(span);
  };
}

/** The steps at which one run makes those calls. They cut it into stretches. */
export class Meetings {
  /** The first step of each stretch. */
  private readonly starts = [0];
  private readonly scout: Run | null;
  private readonly isCall: (run: Run) => boolean;

  constructor(
    readonly recording: Recording,
    names: readonly string[],
  ) {
    this.scout = recording.program && names.length > 0 ? recording.history.seek(0) : null;
    this.isCall = callTest(recording, names);
  }

  /** Looks at the steps that have been recorded since the last call. */
  catchUp(): void {
    const { scout, recording } = this;
    while (scout && scout.step < recording.steps) {
      scout.advance();
      if (this.isCall(scout)) this.starts.push(scout.step);
    }
  }

  /** The other run's step that lies as far into the same stretch as this step does. */
  counterpart(step: number, other: Meetings): number {
    const { isComplete, steps } = this.recording;
    if (isComplete && step >= steps && step > 0) return other.recording.steps;
    const index = countWhile(this.starts, (start) => start <= step) - 1;
    const [own, theirs] = [this.stretch(index), other.stretch(index)];
    const share = (step - own.first) / Math.max(1, own.last - own.first);
    return theirs.first + Math.round(share * (theirs.last - theirs.first));
  }

  private stretch(index: number): { first: number; last: number } {
    const { steps } = this.recording;
    return { first: this.starts[index] ?? steps, last: (this.starts[index + 1] ?? steps + 1) - 1 };
  }
}
