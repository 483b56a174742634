// A recording is a run that can be revisited at any step. It is made in slices, by `extend`, so
// that its caller can stay responsive. A program's error ends the recording and is kept in it, not
// thrown.

import {
  ProgramError,
  SecondUseError,
  type Diagnostic,
  type ErrorKind,
  type Warning,
  type Span,
} from '../base/errors';
import { SYNTAXES } from '../syntax';
import { diagnosticOf, positionOf } from '../syntax/common/source';
import { detectSyntax } from '../syntax/detect';
import type { Operator } from '../terms/operators';
import type { SyntaxId } from '../syntax/syntax';
import type { Program } from '../terms/terms';
import { LimitError, LIMITS, TAIL_CALLS_OFF } from '../base/limits';
import { machineWith } from '../machines';
import type { Machine } from '../machines/machine';
import { faultIn, machineFor, type Options } from '../settings/options';
import type { CopyUnit, Cost } from '../base/snapshot';
import { count } from '../base/text';
import { costOf, NO_COST } from './cost';
import { Coverage } from './coverage';
import { History } from './history';
import { peakOf } from './timeline';
import { load } from './load';
import { placeOfNextStep } from './place';
import type { Run } from './run';

export interface Outcome {
  /** What the program printed, and the value of each top-level expression. */
  readonly stdout: string;
  readonly steps: number;
  /** Cells copied by captures and resumptions. */
  readonly copied: number;
  /** Cells allocated on the heap for continuations, frames and stacks. */
  readonly allocated: number;
  /** The id of each step's rule, if the option `rules` asked for them. */
  readonly rules?: string[];
  readonly warnings: Diagnostic[];
  readonly error?: Diagnostic<ErrorKind>;
}

/** What a run has cost in all. */
export interface Totals extends Cost {
  readonly steps: number;
  readonly largestCopy: number;
  /** The most cells that its continuation has had. */
  readonly peak: number;
  /** What `copied` counts. */
  readonly unit: CopyUnit;
}

/** The limits that a larger `maxSteps` raises. */
const RAISABLE = ['steps', 'work', 'memoryBytes'] as const;

/** One of those limits, or a call of `stop`. */
export type Interruption = (typeof RAISABLE)[number] | 'user';

/** Tail calls are blamed for full stacks if they would have saved this share of the cells. */
const TAIL_CALL_SHARE = 0.9;

export class Recording {
  readonly syntax: SyntaxId;
  readonly machine: Machine;
  readonly history: History;
  readonly coverage: Coverage;
  /** Null if the text did not get as far as running. */
  readonly program: Program | null = null;
  error: ProgramError | null = null;
  /** Set if it was cut short in a way that `resume` can undo. */
  interruption: Interruption | null = null;

  /** Set if it filled the stacks for want of tail calls. */
  lacksTailCalls = false;

  /** The run at its last recorded step; null once there are no more to record. */
  private frontier: Run | null = null;

  constructor(
    readonly source: string,
    public options: Options = {},
    /** If given, it replaces every capture operator of the program. */
    operator?: Operator,
  ) {
    const fault = faultIn(options);
    if (fault !== null) throw new RangeError(fault);
    this.syntax = options.syntax ?? detectSyntax(source);
    this.machine = machineWith(machineFor(source, { ...options, syntax: this.syntax }));
    this.history = new History(options.rules ?? false);
    this.coverage = new Coverage(this.history);
    try {
      const { program, run } = load(source, SYNTAXES[this.syntax], this.machine, options, operator);
      this.program = program;
      this.history.begin(run);
      this.goOnFrom(run);
    } catch (thrown) {
      if (!(thrown instanceof ProgramError)) throw thrown;
      this.error = thrown;
    }
  }

  /** How many steps have been recorded. */
  get steps(): number {
    return this.history.steps;
  }

  get isComplete(): boolean {
    return this.frontier === null;
  }

  /** Records up to so many more steps. */
  extend(steps = Infinity): this {
    const run = this.frontier;
    if (!run) return this;
    const { maxSteps = LIMITS.steps } = this.options;
    const last = this.steps + steps;
    try {
      this.history.record(run, Math.min(last, maxSteps));
      if (run.upcoming && last > maxSteps) throw new LimitError('steps', null, maxSteps);
    } catch (thrown) {
      if (!(thrown instanceof ProgramError)) throw thrown;
      const limit = thrown instanceof LimitError ? thrown.limit : null;
      this.fail(thrown, RAISABLE.find((each) => each === limit) ?? null);
    }
    if (this.frontier && !run.upcoming) {
      this.history.end(run);
      this.frontier = null;
    }
    return this;
  }

  /** Ends the recording where it has got to. */
  stop(): void {
    if (this.isComplete) return;
    const message = `You stopped the run here, after ${count(this.steps, 'step')}.`;
    this.fail(new ProgramError('limit', message), 'user');
  }

  /** Lets a run that can continue be extended again, up to this limit. */
  resume(maxSteps: number | undefined): void {
    if (!this.interruption) return;
    [this.error, this.interruption] = [null, null];
    this.options = { ...this.options, maxSteps };
    this.goOnFrom(this.history.seek(this.steps));
  }

  /** For a step number that comes from outside. */
  checkStep(step: number): void {
    if (!Number.isInteger(step) || step < 0 || step > this.steps)
      throw new RangeError(`There is no step ${step}: this run has steps 0 to ${this.steps}.`);
  }

  outcome(): Outcome {
    const world = this.program && this.history.seek(this.steps).world;
    return {
      stdout: world?.output ?? '',
      steps: this.steps,
      copied: world?.copied ?? 0,
      allocated: world?.allocated ?? 0,
      ...(this.history.rules && { rules: this.history.rules.list() }),
      warnings: (this.program?.warnings ?? []).map((warning) => diagnosticOf(warning, this.source)),
      ...(this.error && { error: diagnosticOf(this.error, this.source) }),
    };
  }

  /** The warnings that its steps gave, each at its place. */
  stepWarnings(): Warning[] {
    const { history } = this;
    const given = this.program ? history.seek(this.steps).world.warnings : [];
    return given.map(({ step, ...warning }) => ({
      ...warning,
      span: placeAhead(history.seek(Math.min(step - 1, this.steps))),
    }));
  }

  totals(): Totals {
    const { steps, history } = this;
    const run = this.program && history.seek(steps);
    const cost = costOf(run?.world ?? NO_COST);
    const [peak, unit] = [peakOf(history.timeline()), run?.engine.copies ?? 'cell'];
    return { steps, ...cost, largestCopy: history.largestCopy, peak, unit };
  }

  private goOnFrom(run: Run): void {
    const { maxSteps = LIMITS.steps } = this.options;
    const scale = Math.max(1, maxSteps / LIMITS.steps);
    run.world.maxWork = Math.round(LIMITS.work * scale);
    this.history.limitMemory(run, Math.round(LIMITS.memoryBytes * scale));
    this.frontier = run.upcoming ? run : null;
  }

  /** The step that failed is not part of the run, so its place is found from the one before. */
  private fail(error: ProgramError, interruption: Interruption | null): void {
    const run = this.frontier?.upcoming ? this.frontier : this.history.seek(this.steps);
    this.history.end(run);
    const { engine, upcoming } = run;
    const span = error.span ?? placeAhead(run);
    const isFull = error instanceof LimitError && error.limit === 'cells';
    const saved = isFull && upcoming ? (engine.tailCallCells?.(upcoming) ?? 0) : 0;
    this.lacksTailCalls = saved > TAIL_CALL_SHARE * LIMITS.cells;
    const { cause, remedy } = TAIL_CALLS_OFF;
    const message = this.lacksTailCalls ? `${cause} ${remedy}` : this.messageOf(error);
    this.error = new ProgramError(error.kind, message, span);
    [this.frontier, this.interruption] = [null, interruption];
  }

  private messageOf(error: ProgramError): string {
    if (!(error instanceof SecondUseError)) return error.message;
    const span = placeAhead(this.history.seek(error.firstUse - 1));
    return error.messageWith(positionOf(this.source, span?.from ?? 0).line);
  }
}

function placeAhead({ engine, upcoming, form }: Run): Span | null {
  return (upcoming && placeOfNextStep(engine, upcoming)) ?? form?.term.span ?? null;
}
