// A run drives a machine through a program's forms. It is the only thing that takes steps, both
// when a run is recorded and when it is replayed.

import { impossible } from '../base/errors';
import { lookUp } from '../runtime/environment';
import type { Form, Immediate } from '../terms/terms';
import type { Value } from '../runtime/values';
import type { World } from '../runtime/world';
import { printResult } from '../runtime/write';
import type { Engine, MachineState, QuietStretch } from '../machines/machine';
import { LIMITS } from '../base/limits';
import { cellsAt, type Depth } from '../base/snapshot';
import { contextOf } from './read-back/context';

/** An empty continuation has no more than this on any machine. */
const FEW_SEGMENTS = 8;

/** Hears at least of the steps that have an event, that copy, or that leave more than `quietCells` cells. */
export interface Observer {
  readonly quietCells: number;
  /** The run's own `state` may not be set yet. */
  note(state: MachineState, run: Run): void;
  /** If it has this, it needs no more of a stretch of steps with no event than the depth at its deepest. */
  readonly notePeak?: ((depth: Depth) => void) | undefined;
}

/** A program at one step. Its forms run in turn, as at a REPL, each on a fresh machine. */
export class Run {
  /** The state that this step shows. The step that ends a form shows that form's final state. */
  state: MachineState | null = null;
  /** The state that the next step starts from; null when the program has ended. */
  upcoming: MachineState | null = null;
  /** How many of the steps so far were reductions. */
  moment = 0;
  /** The state that the step under way started from. */
  stateInHand: () => MachineState | null = noState;
  private nextForm = 0;

  constructor(
    readonly engine: Engine,
    readonly forms: readonly Form[],
    public world: World,
  ) {}

  get step(): number {
    return this.world.step;
  }

  /** The form that the next step belongs to. */
  get form(): Form | undefined {
    return this.forms[this.nextForm - 1];
  }

  /** How many forms have run to their end. */
  get formsOver(): number {
    return this.upcoming ? this.nextForm - 1 : this.nextForm;
  }

  begin(): void {
    this.state = this.upcoming = this.loadNextForm();
  }

  advance(): MachineState {
    if (!this.upcoming) impossible('the program has ended');
    this.advanceTo(this.step + 1);
    return this.state ?? impossible('a step without a state');
  }

  /** Goes on to that step, or to the program's end. The observer hears of no step that fails. */
  advanceTo(last: number, observer?: Observer): void {
    const { engine, world } = this;
    // The last step is always taken by itself, since a state must say which rule led to it.
    const stretch: QuietStretch = { last: last - 1, room: Infinity, growth: 0, reductions: 0 };
    while (this.upcoming && world.step < last) {
      // This is the hot loop. Keeping each state in a field would cost as much as making it.
      let state = this.upcoming;
      // Left there, these would keep alive what the steps drop.
      this.state = this.upcoming = null;
      this.stateInHand = () => state;
      for (;;) {
        const { copied } = world;
        world.step++;
        state = engine.step(state, world);
        const { rule } = state;
        if (rule?.reduction) this.moment++;
        if (rule?.event === 'abort' && this.endsModule(state)) world.hasExited = true;
        if (world.step === last || world.hasExited || engine.result(state) !== undefined) break;
        const depth = observer && engine.depth(state);
        const cells = depth ? cellsAt(depth) : 0;
        if (observer && (rule?.event || world.copied !== copied || cells > observer.quietCells))
          observer.note(state, this);

        if (!engine.takeStretch) continue;
        if (observer)
          stretch.room = (observer.notePeak ? LIMITS.cells : observer.quietCells) - cells;
        const after = stretch.room < 0 ? state : engine.takeStretch(state, world, stretch);
        if (after === state) continue;
        state = after;
        this.moment += stretch.reductions;
        if (depth && cells + stretch.growth > observer.quietCells)
          observer.notePeak?.({ ...depth, stack: depth.stack + stretch.growth });
      }
      this.state = state;
      if (!world.hasExited) this.upcoming = this.settles(state) ? this.loadNextForm() : state;
      this.stateInHand = noState;
      observer?.note(state, this);
    }
  }

  /** Lets go of all that a run holds, once a step of it has failed. */
  release(): void {
    [this.state, this.upcoming, this.stateInHand] = [null, null, noState];
    this.world.release();
  }

  /** A copy that runs on without disturbing this one. It costs the same at any depth. */
  fork(): Run {
    const copy = Object.assign(new Run(this.engine, this.forms, this.world), this);
    copy.world = this.world.fork();
    return copy;
  }

  /** In a module, an `abort` that no delimiter stops passes the prompt of its form too. */
  private endsModule(state: MachineState): boolean {
    if (!this.world.module) return false;
    const { move } = state;
    if (move) return move.rule === 'abort-to' && move.prompt === null && !move.hasCaptured;
    const { layers, isWhole } = contextOf(this.engine.view(state).bands, FEW_SEGMENTS);
    return isWhole && layers.length === 0;
  }

  /** Prints the result if the state is final, and says whether it was. */
  private settles(state: MachineState): boolean {
    const result = this.engine.result(state);
    if (result === undefined) return false;
    const { form } = this;
    if (form?.kind !== 'expression' || !form.isQuiet) printResult(result, this.world);
    return true;
  }

  private loadNextForm(): MachineState | null {
    this.world.lastDelimiterTakenBy = null;
    for (let form = this.forms[this.nextForm]; form; form = this.forms[this.nextForm]) {
      this.nextForm++;
      if (form.kind === 'definition') {
        this.world.initialise(form.global, 0, valueOf(form.term, this.world));
        continue;
      }
      const state = this.engine.start(form.term);
      if (!this.settles(state)) return state;
    }
    return null;
  }
}

function noState(): null {
  return null;
}

function valueOf(term: Immediate, world: World): Value {
  if (term.kind === 'lambda') return world.closure(term, null);
  return term.kind === 'constant' ? term.value : lookUp(term, null, world);
}
