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
import { cellsAt, History, peakOf } from './history';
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

const NO_DEPTH = { stack: 0, trail: 0, meta: 0 };

/** A run that can be revisited at any step. It is recorded in slices, so a caller can stay responsive. */
export class Recording {
  readonly syntax: SyntaxId;
  readonly history = new History();
  /** Null if the text did not get as far as running. */
  readonly program: Program | null = null;
  /** How many steps have been recorded. */
  steps = 0;
  error: ProgramError | null = null;
  /** Whether it stopped at a limit that a larger `maxSteps` raises. */
  canContinue = false;

  /** The run at its last recorded step; null once there are no more to record. */
  private frontier: Run | null = null;
  private readonly rules: string[] = [];

  constructor(
    readonly source: string,
    readonly options: Options = {},
    /** Stands in for every capture operator of the program. */
    operator?: Operator,
  ) {
    const fault = faultIn(options);
    if (fault !== null) throw new RangeError(fault);
    this.syntax = options.syntax ?? detectSyntax(source);
    try {
      const { program, run } = load(source, SYNTAXES[this.syntax], options, operator);
      this.program = program;
      this.history.note(run, run.state ? run.engine.depth(run.state) : NO_DEPTH);
      if (run.upcoming) this.frontier = run;
    } catch (thrown) {
      if (!(thrown instanceof ProgramError)) throw thrown;
      this.error = thrown;
    }
  }

  get isComplete(): boolean {
    return this.frontier === null;
  }

  /** Records up to so many more steps. */
  extend(steps = Infinity): this {
    const run = this.frontier;
    if (!run) return this;
    const { maxSteps = LIMITS.steps, rules } = this.options;
    try {
      for (const end = this.steps + steps; run.upcoming && this.steps < end; this.steps++) {
        if (this.steps === maxSteps) throw new LimitError('steps', null, maxSteps);
        const state = run.advance();
        const depth = run.engine.depth(state);
        if (cellsAt(depth) > LIMITS.cells) throw new LimitError('cells');
        this.history.note(run, depth);
        if (rules && state.rule) this.rules.push(state.rule.id);
      }
    } catch (thrown) {
      if (!(thrown instanceof ProgramError)) throw thrown;
      this.fail(thrown);
    }
    if (this.error || !run.upcoming) this.frontier = null;
    return this;
  }

  outcome(): Outcome {
    const world = this.program && this.history.seek(this.steps).world;
    return {
      stdout: world?.output ?? '',
      steps: this.steps,
      copied: world?.copied ?? 0,
      ...(this.options.rules && { rules: this.rules }),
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

  /** The step that failed is not part of the run, so its place is found from the one before. */
  private fail(error: ProgramError): void {
    const { engine, upcoming, form } = this.history.seek(this.steps);
    const span = error.span ?? (upcoming && placeOf(engine, upcoming)) ?? form?.term.span;
    this.error = new ProgramError(error.kind, error.message, span);
    this.canContinue =
      error instanceof LimitError && (error.limit === 'steps' || error.limit === 'work');
  }

  private locate<Kind extends string>({
    kind,
    message,
    span,
  }: Warning & { kind: Kind }): Diagnostic<Kind> {
    return { kind, message, ...positionOf(this.source, span?.from ?? 0) };
  }
}
