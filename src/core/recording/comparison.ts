// A comparison puts runs of one program on one timeline: under several operators, on several
// machines, or just one run. Machines take different numbers of steps, but most make the same
// reductions. Those are kept in lock step: the timeline counts the steps of one of them, and each
// other shows the step at which it has made as many reductions. A run may also be set beside that of
// an earlier version of its program, which follows it as meetings.ts says.

import { impossible } from '../base/errors';
import type { ControlEvent } from '../base/snapshot';
import { isOneOfFour, OPERATORS, type Operator } from '../terms/operators';
import { machineFor, type Options } from '../settings/options';
import { leadOf } from '../settings/studies';
import { Meetings } from './meetings';
import { Recording } from './recording';
import { findStop, type Direction, type Stop, type Target } from './search';

/** The first step at which the operators do different things, and which of their two choices does it. */
export interface Parting {
  readonly step: number;
  readonly choice: 'removesDelimiter' | 'resumes';
}

/** The program from which the one that is run was derived. */
export interface EarlierProgram {
  readonly source: string;
  /** The functions at whose calls the two runs meet. */
  readonly meets: readonly string[];
  readonly titles: { readonly earlier: string; readonly later: string };
}

export interface ComparisonOptions extends Options {
  /** It runs in the second pane, unless operators or machines are compared. */
  readonly earlier?: EarlierProgram | undefined;
}

export class Comparison {
  readonly recordings: readonly Recording[];
  /** The runs whose own step is the timeline's: the lead machine's, and any that is not in lock step. */
  private readonly leaders: readonly Recording[];
  /** The leader that the runs in lock step follow. */
  private readonly pacer: Recording | undefined;
  /** One for each run; none where machines are compared. */
  readonly operators: readonly Operator[];
  /** What each pane is called, where they run different programs. */
  readonly titles: readonly string[] = [];
  /** Those of the program, and those of the earlier one. */
  private readonly meetings: readonly [Meetings, Meetings] | undefined;

  constructor(source: string, options: ComparisonOptions, compare: readonly string[]) {
    const lead = leadOf({ machine: machineFor(source, options), compare });
    this.operators = compare.filter(isOneOfFour).map((name) => OPERATORS[name]);
    this.recordings = (compare.length > 0 ? compare : [lead]).map((name) =>
      isOneOfFour(name)
        ? new Recording(source, { ...options, machine: lead }, OPERATORS[name])
        : new Recording(source, { ...options, machine: name }),
    );
    const running = this.recordings.filter(({ program }) => program);
    const inLockStep = running.filter(({ machine }) => !machine.keepsOwnPace);
    this.pacer = inLockStep.find(({ machine }) => machine.id === lead) ?? inLockStep[0];
    this.leaders = running.filter(
      ({ machine }) => machine.keepsOwnPace ?? machine === this.pacer?.machine,
    );

    const [{ earlier }, [later]] = [options, this.recordings];
    if (!earlier || !later || compare.length > 0) return;
    const before = new Recording(earlier.source, { ...options, machine: lead });
    this.recordings = [later, before];
    this.titles = [earlier.titles.later, earlier.titles.earlier];
    this.meetings = [new Meetings(later, earlier.meets), new Meetings(before, earlier.meets)];
  }

  /** False if no run got as far as step 0. */
  get runs(): boolean {
    return this.leaders.length > 0;
  }

  get isComplete(): boolean {
    return this.recordings.every(({ isComplete }) => isComplete);
  }

  /** The run that the timeline draws. */
  get longest(): Recording {
    const [longest] = this.leaders.toSorted((a, b) => b.steps - a.steps);
    return longest ?? this.recordings[0] ?? impossible('there is no run');
  }

  /** A pane's run, if its steps are the timeline's. Otherwise the longest. */
  runIn(pane: number | null): Recording {
    return this.leaders.find((each) => this.recordings.indexOf(each) === pane) ?? this.longest;
  }

  get steps(): number {
    return this.longest.steps;
  }

  extend(steps?: number): this {
    for (const recording of this.recordings) recording.extend(steps);
    for (const each of this.meetings ?? []) each.catchUp();
    return this;
  }

  /** Each run's own step at this step of the timeline. One that has ended stays at its end. */
  stepsAt(step: number): number[] {
    return this.recordings.map((recording) => this.ownStep(recording, step));
  }

  ownStep(recording: Recording, step: number): number {
    const [later, earlier] = this.meetings ?? [];
    if (later && recording === earlier?.recording) return later.counterpart(step, earlier);
    return this.leaders.includes(recording)
      ? Math.min(step, recording.steps)
      : follow(this.pacer ?? this.longest, step, recording);
  }

  /** The timeline's step at which this run is at a step of its own. */
  timelineStep(recording: Recording, step: number): number {
    if (this.leaders.includes(recording)) return step;
    if (this.meetings) return this.meetings[1].counterpart(step, this.meetings[0]);
    return stepAt(momentAt(recording, step), this.pacer ?? this.longest);
  }

  /** The run that Over and Out follow from this step: the first on the timeline that goes on. */
  leaderAfter(step: number): Recording {
    return this.leaders.find((each) => each.steps > step || !each.isComplete) ?? this.longest;
  }

  /** Makes later searches for breakpoints quick. It pauses every few steps. */
  *prepareSearch(): Generator<void> {
    for (const { coverage } of this.leaders) yield* coverage.prepare();
  }

  /** The nearest step at which any leading run stops. */
  findStop(from: number, direction: Direction, target: Target): Stop {
    const stops = this.leaders
      .filter(({ steps }) => direction === -1 || steps > from)
      .map((leader) => findStop(leader, Math.min(from, leader.steps + 1), direction, target))
      .sort((a, b) => direction * (a.step - b.step));
    return stops[0] ?? { step: from, isBreakpoint: false };
  }

  /** Null if operators are not compared, or no step so far tells them apart. */
  parting(): Parting | null {
    // A program with levels runs under only some of them.
    const running = this.operators.filter((_, pane) => this.recordings[pane]?.program);
    const differIn = (choice: Parting['choice']): boolean =>
      new Set(running.map((operator) => operator[choice])).size > 1;
    const choice = (['removesDelimiter', 'resumes'] as const).find(differIn);
    if (!choice) return null;
    const partingAt = (events: readonly ControlEvent[], by: Parting['choice']): Parting | null => {
      const steps = this.leaders.flatMap(({ history }) =>
        events.flatMap((event) => history.firsts[event] ?? []),
      );
      return steps.length > 0 ? { step: Math.min(...steps), choice: by } : null;
    };
    return (
      partingAt([choice === 'resumes' ? 'resume' : 'capture'], choice) ??
      // Local rules put the delimiter into the continuation before the operator rises.
      (differIn('resumes') ? partingAt(['lift', 'top'], 'resumes') : partingAt(['top'], choice))
    );
  }
}

/** The follower's step at the same moment, and as far along between two reductions as the lead is. */
function follow(lead: Recording, step: number, follower: Recording): number {
  if (!follower.program) return 0;
  if (lead.isComplete && step >= lead.steps && step > 0 && lead.error?.kind !== 'limit')
    return follower.steps;
  return stepAt(momentAt(lead, Math.min(step, lead.steps)), follower);
}

/** A place in a run that means the same on every machine. */
export interface Moment {
  readonly reductions: number;
  /** How far it is on the way to the next reduction, from 0 to 1. */
  readonly share: number;
}

export function momentAt(recording: Recording, step: number): Moment {
  const reductions = recording.history.seek(step).moment;
  const { first, last } = stepsOf(reductions, recording);
  return { reductions, share: (step - first) / Math.max(1, last - first) };
}

export function stepAt({ reductions, share }: Moment, recording: Recording): number {
  const { first, last } = stepsOf(reductions, recording);
  return Math.min(recording.steps, first + Math.round(share * (last - first)));
}

function stepsOf(moment: number, { history, steps }: Recording): { first: number; last: number } {
  const first = history.startOf(moment, steps);
  return { first, last: Math.max(first, history.startOf(moment + 1, steps) - 1) };
}
