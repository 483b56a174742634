// A session is the worker's state for one setup: its recordings, the step being shown, and the work
// still to do. It knows nothing of messages or timers.

import { LIMITS } from '../../core/base/limits';
import { MACHINES } from '../../core/machines';
import type { Engine } from '../../core/machines/machine';
import { ableAmong } from '../../core/machines/common/support';
import { findFinish, type Reach } from '../../core/recording/asking/finishing';
import type { Slices } from '../../core/recording/asking/replay';
import { Comparison, momentAt, stepAt } from '../../core/recording/comparison';
import { integersOf } from '../../core/recording/experiment';
import type { Warning } from '../../core/base/errors';
import { moduleWarnings } from '../../core/recording/as-module';
import { endDifferently, inOtherOrder } from '../../core/recording/order';
import { matchingOf, nextMatching } from '../../core/recording/matching';
import { nextQuestion, predictionOf, type Prediction } from '../../core/recording/prediction';
import { extentOf } from '../../core/recording/read-back/extent';
import type { Direction, Stop } from '../../core/recording/search';
import { ValueKeys } from '../../core/recording/read-back/keys';
import { snapshotAt } from '../../core/recording/snapshot';
import type { Detail, Unfolded } from '../../core/base/snapshot';
import { toText } from '../../core/base/text';
import { Errands, FIRST_SLICES, isSlices } from './errands';
import { laneOf } from './lane';
import type { Compiled, Neighbours, Place, Progress, Setup, Shown } from './protocol';
import { QUESTIONS, type Asked, type Question } from './questions';

/** The page's `ask` has checked the arguments. */
type Answers = Record<Question, (asked: Asked, ...given: readonly unknown[]) => unknown>;

const SLICE_STEPS = 250;
const LOOKING = toText('Still looking for where it ends. Any other move stops this.');

export class Session {
  unfolded: readonly Unfolded[] = [];
  detail: Detail = 'cells';
  private readonly comparison: Comparison;
  /** What is left to do, a slice at a time. */
  private chores: Generator<void> | null = this.allChores();
  private readonly errands = new Errands();
  /** The search for where Over or Out stops, and whether one has ended since the last reply. */
  private finishing: Slices<void> | null = null;
  private hasFinished = false;
  private isByReduction = false;
  private dependsOnOrder = false;
  /** Those that only the finished run shows. */
  private lateWarnings: readonly Warning[] = [];
  private hasProgressed = true;
  private readonly facts: Pick<Progress, 'integers' | 'able'>;
  private stop: Stop = { step: 0, isBreakpoint: false };
  /** A place that lies beyond what is recorded so far, and the step to search on from. */
  private goal: { readonly place: Place; readonly from: number } | null = null;

  constructor(private setup: Setup) {
    this.comparison = new Comparison(setup.source, setup, setup.compare);
    const { program } = this.comparison.longest;
    this.facts = {
      integers: program ? integersOf(program) : [],
      able: program ? ableAmong(MACHINES, program) : [],
    };
  }

  get hasWork(): boolean {
    return this.chores !== null || this.finishing !== null || !this.errands.areDone;
  }

  get isComplete(): boolean {
    return this.comparison.isComplete;
  }

  /** Whether more recording can change what is shown. */
  get needsShowing(): boolean {
    return this.goal !== null || this.comparison.recordings.length > 1;
  }

  work(): void {
    this.errands.work();
    this.workOnFinishing();
    // What was asked for comes first, unless it may be waiting for steps to be recorded.
    const isBusy = this.isComplete && (this.finishing !== null || !this.errands.areDone);
    if (!isBusy && this.chores?.next().done) this.chores = null;
  }

  /** Ends the recording where it has got to, and leaves the worker idle. */
  cancel(): void {
    for (const recording of this.comparison.recordings) recording.stop();
    [this.chores, this.hasProgressed] = [null, true];
  }

  /** Takes over a setup that only lets this one's runs go on, so that no step is recorded twice. */
  continuesAs(setup: Setup): boolean {
    const { recordings, isComplete } = this.comparison;
    const limitOf = ({ maxSteps = LIMITS.steps }: Setup): number => maxSteps;
    const restOf = (each: Setup): string => JSON.stringify({ ...each, maxSteps: undefined });
    if (!isComplete || !recordings.some(({ interruption }) => interruption)) return false;
    if (limitOf(setup) < limitOf(this.setup) || restOf(setup) !== restOf(this.setup)) return false;

    for (const recording of recordings) recording.resume(setup.maxSteps);
    [this.setup, this.unfolded, this.hasProgressed] = [setup, [], true];
    this.chores = this.allChores();
    return true;
  }

  /** Goes as far towards the place as the recording allows; `shown` takes it further later. */
  go(place: Place, from = this.stop.step): void {
    const { comparison } = this;
    if (!comparison.runs) return;
    if ('reach' in place) {
      this.startFinishing(place.reach, place.breakpoints);
      return;
    }
    this.finishing = null;
    const { isComplete, steps, longest } = comparison;
    if ('direction' in place) {
      this.isByReduction = place.target.grain === 'reduction';
      const stop = comparison.findStop(from, place.direction, place.target);
      const step =
        this.setup.asks && place.direction === 1 ? this.nextQuestion(from, stop.step) : stop.step;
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
    // The last step so far may itself be the one that a search is after.
    this.goal = !isComplete && isOpen ? { place, from: Math.max(from, steps - 1) } : null;
  }

  /** Whether Over or Out has come to its stop since the last call. */
  takeArrival(): boolean {
    const { hasFinished } = this;
    this.hasFinished = false;
    return hasFinished;
  }

  /** The answer is undefined if the program did not run, or if the question is asked again first. */
  answer(question: Question, given: readonly unknown[], settle: (value: unknown) => void): void {
    const { comparison, stop } = this;
    const answer = (QUESTIONS as Answers)[question];
    // An expansion is a matter of the text, and helps most where that has an error.
    const canAnswer = comparison.runs || question === 'expansion';
    const value = canAnswer ? answer({ comparison, step: stop.step }, ...given) : undefined;
    if (isSlices(value)) this.errands.start(question, value, settle);
    else settle(value);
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
    const extent = extentOf(longest);
    return {
      syntax: longest.syntax,
      steps,
      isComplete,
      lanes: recordings.map((each, i) => ({
        ...laneOf(each, setup.compare[i] ?? setup.machine, extent),
        title: comparison.titles[i],
      })),
      // A warning is about the operators as they were written.
      warnings:
        setup.compare.length === 0
          ? [...(longest.program?.warnings ?? []), ...this.lateWarnings]
          : [],
      parting: comparison.parting(),
      dependsOnOrder,
      ...this.facts,
    };
  }

  shown(): Shown | undefined {
    if (!this.comparison.runs) return undefined;
    if (this.goal) this.go(this.goal.place, this.goal.from);
    return this.shownAt(this.finishing ? { ...this.stop, remark: LOOKING } : this.stop);
  }

  /** None while more recording could change them. */
  neighbours(): Neighbours {
    const { comparison, stop } = this;
    if (!comparison.runs || (this.needsShowing && !comparison.isComplete)) return {};
    // A question, or the end of what is recorded, could cut a longer move short.
    const isPlain = comparison.isComplete && !this.setup.asks;
    const grain = this.isByReduction && isPlain ? 'reduction' : 'transition';
    const towards = (direction: Direction): Shown | undefined => {
      const next = comparison.findStop(stop.step, direction, { grain, breakpoints: [] });
      return next.step === stop.step ? undefined : this.shownAt(next);
    };
    return { grain, [-1]: towards(-1), 1: towards(1) };
  }

  /** A second press goes on from where the first stops. */
  private startFinishing(reach: Reach, breakpoints: readonly number[]): void {
    this.goal = null;
    this.finishing = this.finishAfter(this.finishing, reach, breakpoints);
    for (let slices = 0; slices < FIRST_SLICES; slices++) this.workOnFinishing();
  }

  private workOnFinishing(): void {
    if (this.finishing?.next().done) [this.finishing, this.hasFinished] = [null, true];
  }

  private *finishAfter(
    earlier: Slices<void> | null,
    reach: Reach,
    breakpoints: readonly number[],
  ): Slices<void> {
    if (earlier) yield* earlier;
    const { comparison, stop: from } = this;
    const stop = yield* findFinish(
      comparison.leaderAfter(from.step),
      from.step,
      reach,
      breakpoints,
    );
    const step = this.setup.asks ? this.nextQuestion(from.step, stop.step) : stop.step;
    this.stop = step === stop.step ? stop : { step, isBreakpoint: false };
  }

  private shownAt(stop: Stop): Shown {
    const { comparison, unfolded } = this;
    const { longest, recordings } = comparison;
    const steps = comparison.stepsAt(stop.step);
    const snapshots = recordings.map((recording, i) =>
      recording.program
        ? snapshotAt(recording, steps[i] ?? 0, unfolded[i], this.detail, new ValueKeys())
        : null,
    );
    return {
      ...stop,
      moment: momentAt(longest, stop.step),
      hasArrived: this.goal === null,
      snapshots,
      question: this.predictionOf(stop.step + 1),
      answer: this.predictionOf(stop.step),
    };
  }

  private *allChores(): Generator<void> {
    const { comparison } = this;
    while (!comparison.isComplete) {
      comparison.extend(SLICE_STEPS);
      this.hasProgressed = true;
      yield;
    }
    yield* comparison.prepareSearch();

    if (this.setup.compare.length === 0)
      this.lateWarnings = [
        ...comparison.longest.stepWarnings(),
        ...moduleWarnings(comparison.longest),
      ];
    this.hasProgressed ||= this.lateWarnings.length > 0;

    // The other order is recorded only to see whether it ends differently.
    const otherOrder = this.setup.compare.length === 0 ? inOtherOrder(comparison.longest) : null;
    if (!otherOrder) return;
    while (!otherOrder.extend(SLICE_STEPS).isComplete) yield;
    this.dependsOnOrder = endDifferently(comparison.longest, otherOrder);
    this.hasProgressed ||= this.dependsOnOrder;
  }

  private predictionOf(step: number): Prediction | null {
    const { comparison, setup } = this;
    if (!setup.asks) return null;
    const { operators, longest } = comparison;
    return operators.length > 0 ? matchingOf(comparison, step) : predictionOf(longest, step);
  }

  private nextQuestion(from: number, to: number): number {
    const { comparison } = this;
    const { operators, longest } = comparison;
    return operators.length > 0
      ? nextMatching(comparison, from, to)
      : nextQuestion(longest, from, to);
  }

  /** A comparison has no room for code. */
  private singleEngine(): Engine | null {
    const { longest, runs } = this.comparison;
    return runs && this.setup.compare.length === 0 ? longest.history.seek(0).engine : null;
  }
}
