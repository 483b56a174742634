// One setup being recorded and looked at. It knows nothing of messages or timers.

import { WrongMachineError } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import { MACHINES } from '../../core/machines';
import type { Engine } from '../../core/machines/machine';
import { ableAmong } from '../../core/machines/support';
import { blackboardAt } from '../../core/recording/blackboard';
import { Comparison, momentAt, stepAt } from '../../core/recording/comparison';
import { integersOf } from '../../core/recording/experiment';
import { endDifferently, inOtherOrder } from '../../core/recording/order';
import { nextQuestion, predictionOf } from '../../core/recording/prediction';
import type { Recording } from '../../core/recording/recording';
import { snapshotAt } from '../../core/recording/snapshot';
import type { Unfolded } from '../../core/snapshot';
import type { Compiled, Fault, Lane, Place, Progress, Setup, Shown } from './protocol';

const RESULT_LENGTH = 200;

export class Session {
  unfolded: readonly Unfolded[] = [];
  private readonly comparison: Comparison;
  /** Recorded after the run itself, only to see whether it ends differently. */
  private otherOrder: Recording | null;
  private dependsOnOrder = false;
  private isIndexed = false;
  private hasProgressed = true;
  private readonly facts: Pick<Progress, 'integers' | 'able'>;
  private stop = { step: 0, isBreakpoint: false };
  /** A place that lies beyond what is recorded so far. */
  private goal: Place | null = null;

  constructor(private setup: Setup) {
    this.comparison = new Comparison(setup.source, setup, setup.compare);
    this.otherOrder = setup.compare.length === 0 ? inOtherOrder(this.comparison.longest) : null;
    const { program } = this.comparison.longest;
    this.facts = {
      integers: program ? integersOf(program) : [],
      able: program ? ableAmong(MACHINES, program) : [],
    };
  }

  get hasWork(): boolean {
    return !this.comparison.isComplete || !this.isIndexed || this.otherOrder !== null;
  }

  /** Whether more recording can change what is shown. */
  get needsShowing(): boolean {
    return this.goal !== null || this.comparison.recordings.length > 1;
  }

  /** Records up to so many more steps. */
  work(steps: number): void {
    const { comparison, otherOrder } = this;
    if (!comparison.isComplete) {
      comparison.extend(steps);
      this.hasProgressed = true;
    } else if (!this.isIndexed) {
      this.isIndexed = !comparison.recordings.some(({ coverage }) => coverage.prepare());
    } else if (otherOrder?.extend(steps).isComplete) {
      this.dependsOnOrder = endDifferently(comparison.longest, otherOrder);
      [this.otherOrder, this.hasProgressed] = [null, true];
    }
  }

  /** Ends the recording where it has got to, and leaves the worker idle. */
  cancel(): void {
    for (const recording of this.comparison.recordings) recording.stop();
    [this.isIndexed, this.otherOrder, this.hasProgressed] = [true, null, true];
  }

  /** Takes over a setup that only lets this one's runs go on, so that no step is recorded twice. */
  continuesAs(setup: Setup): boolean {
    const { recordings } = this.comparison;
    const isSame =
      JSON.stringify({ ...setup, maxSteps: 0 }) === JSON.stringify({ ...this.setup, maxSteps: 0 });
    const isRaised = (setup.maxSteps ?? LIMITS.steps) >= (this.setup.maxSteps ?? LIMITS.steps);
    if (
      !isSame ||
      !isRaised ||
      !recordings.some(({ canContinue }) => canContinue) ||
      !this.comparison.isComplete
    )
      return false;
    for (const recording of recordings) recording.resume(setup.maxSteps);
    [this.setup, this.isIndexed, this.hasProgressed, this.unfolded] = [setup, false, true, []];
    if (setup.compare.length === 0) this.otherOrder = inOtherOrder(this.comparison.longest);
    return true;
  }

  /** Goes as far towards the place as the recording allows; `shown` takes it further later. */
  go(place: Place): void {
    const { comparison } = this;
    if (!comparison.runs) return;
    const { isComplete, steps, longest } = comparison;
    if ('direction' in place) {
      const stop = comparison.findStop(this.stop.step, place.direction, place.target);
      const step =
        this.asks && place.direction === 1
          ? nextQuestion(longest, this.stop.step, stop.step)
          : stop.step;
      this.stop = step === stop.step ? stop : { step, isBreakpoint: false };
    } else {
      const step = 'step' in place ? place.step : stepAt(place.moment, longest);
      this.stop = { step: Math.min(step, steps), isBreakpoint: false };
    }
    // A moment's last step is not known until the next one has been recorded.
    const isOpen =
      'moment' in place
        ? longest.history.seek(steps).moment <= place.moment.reductions
        : this.stop.step === steps;
    this.goal = !isComplete && isOpen ? place : null;
  }

  compiled(): Compiled {
    const engine = this.singleEngine();
    return { listing: engine?.listing ?? [], translation: engine?.translation?.() ?? [] };
  }

  /** Undefined if nothing has changed since the last call. */
  takeProgress(): Progress | undefined {
    if (!this.hasProgressed) return undefined;
    this.hasProgressed = false;
    const { comparison, setup, dependsOnOrder } = this;
    const { longest, steps, isComplete, recordings } = comparison;
    return {
      syntax: longest.syntax,
      steps,
      isComplete,
      timeline: longest.history.timeline(),
      lanes: recordings.map((each, i) => laneOf(each, setup.compare[i] ?? setup.machine)),
      // A warning is about the operators as they were written.
      warnings: setup.compare.length === 0 ? (longest.program?.warnings ?? []) : [],
      parting: comparison.parting(),
      dependsOnOrder,
      ...this.facts,
    };
  }

  shown(): Shown | undefined {
    const { comparison, unfolded } = this;
    if (!comparison.runs) return undefined;
    if (this.goal) this.go(this.goal);
    const { longest, recordings } = comparison;
    const steps = comparison.stepsAt(this.stop.step);
    const snapshots = recordings.map((recording, i) =>
      recording.program ? snapshotAt(recording, steps[i] ?? 0, unfolded[i]) : null,
    );
    const engine = this.singleEngine();
    const hasBlackboard = engine?.listing.length === 0 && !engine.translation;
    return {
      ...this.stop,
      moment: momentAt(longest, this.stop.step),
      hasArrived: this.goal === null,
      snapshots,
      blackboard: hasBlackboard ? blackboardAt(longest, this.stop.step) : null,
      question: this.asks ? predictionOf(longest, this.stop.step + 1) : null,
      answer: this.asks ? predictionOf(longest, this.stop.step) : null,
    };
  }

  /** A comparison shows the other operators' answers already. */
  private get asks(): boolean {
    return this.setup.asks && this.setup.compare.length === 0;
  }

  /** A comparison has no room for code. */
  private singleEngine(): Engine | null {
    const { longest, runs } = this.comparison;
    return runs && this.setup.compare.length === 0 ? longest.history.seek(0).engine : null;
  }
}

function laneOf(recording: Recording, name: string): Lane {
  return {
    ...recording.totals(),
    name,
    result: recording.isComplete ? recording.outcome().stdout.slice(-RESULT_LENGTH) : null,
    fault: faultOf(recording),
  };
}

function faultOf({ error, program, canContinue, wasStopped }: Recording): Fault | null {
  if (!error) return null;
  const { kind, message, span } = error;
  const able = error instanceof WrongMachineError ? error.able : [];
  return { kind, message, span, hasRun: program !== null, canContinue, wasStopped, able };
}
