import { ProgramError, type ErrorKind, type Warning } from '../errors';
import { SYNTAXES } from '../language';
import { detectSyntax } from '../language/detect';
import type { Operator } from '../language/operators';
import { positionOf } from '../language/source';
import type { SyntaxId } from '../language/syntax';
import type { Program } from '../language/terms';
import { LimitError, LIMITS } from '../limits';
import { faultIn, type Options } from '../options';
import type { CopyUnit, Cost } from '../snapshot';
import { count } from '../text';
import { Coverage } from './coverage';
import { History, peakOf } from './history';
import { load } from './load';
import { placeOf } from './place';
import type { Run } from './run';

export interface Outcome {
  /** What the program printed, and the value of each top-level expression. */
  readonly stdout: string;
  readonly steps: number;
  /** Cells copied by captures and resumptions. */
  readonly copied: number;
  /** The id of each step's rule, if the option `rules` asked for them. */
  readonly rules?: string[];
  readonly warnings: Diagnostic[];
  readonly error?: Diagnostic<ErrorKind>;
}

export interface Diagnostic<Kind extends string = string> {
  readonly kind: Kind;
  readonly message: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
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

/** A run that can be revisited at any step. It is recorded in slices, so a caller can stay responsive. */
export class Recording {
  readonly syntax: SyntaxId;
  readonly history: History;
  readonly coverage: Coverage;
  /** Null if the text did not get as far as running. */
  readonly program: Program | null = null;
  error: ProgramError | null = null;
  /** Whether it was stopped, by `stop` or by a limit that a larger `maxSteps` raises. */
  canContinue = false;
  wasStopped = false;

  /** The run at its last recorded step; null once there are no more to record. */
  private frontier: Run | null = null;

  constructor(
    readonly source: string,
    public options: Options = {},
    /** Stands in for every capture operator of the program. */
    operator?: Operator,
  ) {
    const fault = faultIn(options);
    if (fault !== null) throw new RangeError(fault);
    this.syntax = options.syntax ?? detectSyntax(source);
    this.history = new History(options.rules ?? false);
    this.coverage = new Coverage(this.history);
    try {
      const { program, run } = load(source, SYNTAXES[this.syntax], options, operator);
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
      const isRaisable = thrown instanceof LimitError && ['steps', 'work'].includes(thrown.limit);
      this.fail(thrown, isRaisable);
    }
    if (!run.upcoming) this.frontier = null;
    return this;
  }

  /** Ends the recording where it has got to. */
  stop(): void {
    if (this.isComplete) return;
    const message = `You stopped the run here, after ${count(this.steps, 'step')}.`;
    this.fail(new ProgramError('limit', message), true);
    this.wasStopped = true;
  }

  /** Lets a run that can continue be extended again, up to this limit. */
  resume(maxSteps: number | undefined): void {
    if (!this.canContinue) return;
    [this.error, this.canContinue, this.wasStopped] = [null, false, false];
    this.options = { ...this.options, maxSteps };
    this.goOnFrom(this.history.seek(this.steps));
  }

  outcome(): Outcome {
    const world = this.program && this.history.seek(this.steps).world;
    return {
      stdout: world?.output ?? '',
      steps: this.steps,
      copied: world?.copied ?? 0,
      ...(this.history.rules && { rules: this.history.rules }),
      warnings: (this.program?.warnings ?? []).map((warning) => this.locate(warning)),
      ...(this.error && { error: this.locate(this.error) }),
    };
  }

  totals(): Totals {
    const { steps, history } = this;
    const run = this.program && history.seek(steps);
    const { captures = 0, resumptions = 0, copied = 0 } = run?.world ?? {};
    const [peak, unit] = [peakOf(history.timeline()), run?.engine.copies ?? 'cell'];
    return { steps, captures, resumptions, copied, largestCopy: history.largestCopy, peak, unit };
  }

  private goOnFrom(run: Run): void {
    const { maxSteps = LIMITS.steps } = this.options;
    run.world.maxWork = Math.round(LIMITS.work * Math.max(1, maxSteps / LIMITS.steps));
    this.frontier = run.upcoming ? run : null;
  }

  /** The step that failed is not part of the run, so its place is found from the one before. */
  private fail(error: ProgramError, canContinue: boolean): void {
    const { engine, upcoming, form } = this.history.seek(this.steps);
    const span = error.span ?? (upcoming && placeOf(engine, upcoming)) ?? form?.term.span;
    this.error = new ProgramError(error.kind, error.message, span);
    [this.frontier, this.canContinue] = [null, canContinue];
  }

  private locate<Kind extends string>({
    kind,
    message,
    span,
  }: Warning & { kind: Kind }): Diagnostic<Kind> {
    return { kind, message, ...positionOf(this.source, span?.from ?? 0) };
  }
}
