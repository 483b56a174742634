// Follows a run's control events, and writes down its bars. No machine marks where a resumed
// continuation ends and its caller begins, so this keeps a stack of what is under way.

import { impossible } from '../../base/errors';
import { cellsAt } from '../../base/snapshot';
import type { Engine, MachineState } from '../../machines/machine';
import type { Moved } from '../../machines/common/moves';
import type { Continuation } from '../../runtime/values';
import type { Observer, Run } from '../run';
import { Bars, type Ending } from './bars';
import {
  delimited,
  delimiterCount,
  inside,
  left,
  outside,
  restored,
  stackedOn,
} from './delimiters';
import type { Delimiters } from './delimiters';
import { PromptExtents } from './extents';

/** Work under way: a call of a continuation, or the body of a form, a delimiter or an operator. */
interface Work {
  /** How many delimiters lie under it. */
  readonly height: number;
  readonly since: number;
  /** A call has its bar from the start. A body gets one only if it comes to a capture. */
  readonly bar: number | null;
  /** For an operator's body, the continuation that it captured. */
  readonly origin: number;
  /** For a call that no delimiter ends: how many cells are left once its frames are used up. */
  floor: number | null;
  /** Until that is known, for a call that holds delimiters: how many cells it has under them all. */
  outermost?: number | undefined;
}

export class Tracker implements Observer {
  readonly bars = new Bars();
  readonly extents = new PromptExtents();
  quietCells = Infinity;
  private delimiters: Delimiters;
  /** Innermost last. */
  private readonly underWay: Work[] = [];
  /** The delimiters that each continuation holds, if it holds any. */
  private readonly held = new Map<number, Delimiters>();

  constructor(private readonly levels: number) {
    this.delimiters = new Array<null>(levels).fill(null);
    this.beginBody(0);
  }

  note(state: MachineState, run: Run): void {
    const { engine, step } = run;
    if (state.move) this.follow(state.move, state, run);
    else this.noteEvent(state, run);
    this.extents.endAbove(this.height, step);
    this.settleFloor(state, engine);
    while (hasReturned(this.underWay.at(-1), this.height, state, engine))
      this.endLast(step, 'returned');
    if (engine.result(state) !== undefined) {
      this.endInnermost(step, 'returned');
      this.beginBody(step);
    }
    // Returning to a caller with no delimiter between is no event, so each step must be seen.
    this.quietCells = (this.underWay.at(-1)?.floor ?? null) === null ? Infinity : -1;
  }

  private get height(): number {
    return delimiterCount(this.delimiters);
  }

  private noteEvent(state: MachineState, run: Run): void {
    const { engine, step } = run;
    switch (state.rule?.event) {
      case 'delimit':
        this.delimiters = delimited(this.delimiters, this.levelAtTop(state, engine));
        this.beginBody(step);
        break;
      case 'leave':
        this.endInnermost(step, 'returned');
        this.delimiters = left(this.delimiters);
        break;
      case 'abort':
        this.endInnermost(step, 'dropped');
        this.beginBody(step);
        break;
      case 'capture':
        this.capture(transferred(run), step);
        break;
      case 'resume':
        this.resume(transferred(run), state, run);
        break;
      default:
    }
  }

  /** A control primitive says how many delimiters it has removed, and which it has added. */
  private follow(move: Moved, state: MachineState, run: Run): void {
    const { step } = run;
    if (move.rule === 'capture-to')
      this.endInNode(this.height - (move.k.reach?.passed.length ?? 0), step);
    if (move.rule === 'perform' || move.rule === 'reperform' || move.rule === 'suspend') {
      // What was declined goes on in the new continuation, and so in the same thread.
      if ('from' in move && move.from) this.beginCall(move.from, run, null);
      this.endInNode(this.height - move.removed + 1, step);
    }
    const isOver = move.rule === 'wind-out' || move.rule === 'value-case';
    for (let i = 0; i < move.removed; i++) {
      this.endInnermost(step, isOver ? 'returned' : 'dropped');
      this.delimiters = left(this.delimiters);
    }
    this.extents.endAbove(this.height, step);

    if (move.rule === 'capture-to') {
      const inside = (move.k.reach?.passed.length ?? 0) - move.removed;
      if (inside >= 0) this.beginBody(step, move.k.id, this.height - inside);
    } else if (move.rule === 'abort-to') {
      // An operator that has captured already goes on as the body that began there.
      if (move.removed === move.passed.length && !move.hasCaptured) {
        this.endInnermost(step, 'dropped');
        this.beginBody(step);
      }
    }
    const brings = move.rule === 'resume-with' && move.k.capture.operator.resumes === 'delimited';
    if (move.rule === 'resume-with') this.resume(move.k, state, run);
    for (const [index, { payload }] of move.added.entries()) {
      if (index > 0 || !brings) this.delimiters = delimited(this.delimiters, 1);
      if (index === 0 && (move.rule === 'continue' || move.rule === 'discontinue'))
        this.beginCall(move.k, run, null);
      if (payload) this.extents.begin(payload.role, step, index, this.height - 1);
    }
    if (move.rule === 'set-prompt') this.beginBody(step);
  }

  /** The floor of a call that has put delimiters back is found once the outermost is the nearest. */
  private settleFloor(state: MachineState, engine: Engine): void {
    const work = this.underWay.at(-1);
    if (work?.outermost === undefined || this.height !== work.height + 1) return;
    work.floor = engine.depth(state).meta - work.outermost + 1;
    work.outermost = undefined;
  }

  private capture({ id, capture: { level, operator } }: Continuation, step: number): void {
    const saved = inside(this.delimiters, level);
    if (delimiterCount(saved) > 0) this.held.set(id, saved);
    this.delimiters = outside(this.delimiters, level);

    this.endInNode(this.height, step);
    if (operator.removesDelimiter) this.delimiters = left(this.delimiters);
    else this.beginBody(step, id);
  }

  /** Ends all the work above so many delimiters in the capture of the next continuation. */
  private endInNode(height: number, step: number): void {
    let [captor, outermost]: [number | null, Work | undefined] = [null, this.underWay.at(-1)];
    while ((this.underWay.at(-1)?.height ?? -1) >= height) {
      outermost = this.endLast(step, 'captured');
      captor ??= outermost.bar;
    }
    captor ??= this.bars.add(outermost?.since ?? step, outermost?.origin ?? 0, 0);
    this.bars.closeInNode(captor, step);
  }

  private resume(k: Continuation, state: MachineState, run: Run): void {
    const { engine, step } = run;
    const { level, operator } = k.capture;
    if (operator.resumes === 'abortive') this.endInnermost(step, 'dropped');
    if (operator.resumes === 'delimited') this.delimiters = delimited(this.delimiters, level);
    const isComposed = operator.resumes === 'composed';
    const last = isComposed ? k.reach?.passed.at(-1) : undefined;
    const floor =
      isComposed && !last ? cellsAt(engine.depth(state)) - engine.viewSaved(k).size : null;
    const outermost = last && engine.viewSaved({ ...k, saved: last.saved, reach: undefined }).size;
    this.beginCall(k, run, floor, outermost);
    this.delimiters = (isComposed ? stackedOn : restored)(
      this.held.get(k.id) ?? [],
      this.delimiters,
    );
  }

  private beginCall(k: Continuation, run: Run, floor: number | null, outermost?: number): void {
    const bar = this.bars.add(run.step, k.id, run.world.timesResumed(k));
    this.underWay.push({ height: this.height, since: run.step, bar, origin: 0, floor, outermost });
  }

  private beginBody(since: number, origin = 0, height = this.height): void {
    this.underWay.push({ height, since, bar: null, origin, floor: null });
  }

  /** Ends all the work inside the nearest delimiter. */
  private endInnermost(step: number, ending: Ending): void {
    const { height } = this;
    while ((this.underWay.at(-1)?.height ?? -1) >= height) this.endLast(step, ending);
  }

  private endLast(step: number, ending: Ending): Work {
    const work = this.underWay.pop() ?? impossible('nothing is under way');
    if (work.bar !== null) this.bars.close(work.bar, step, ending);
    return work;
  }

  private levelAtTop(state: MachineState, engine: Engine): number {
    if (this.levels > 1)
      for (const band of engine.view(state).bands)
        for (const { delimiter } of band.segments()) if (delimiter) return delimiter;
    return 1;
  }
}

function transferred({ world }: Run): Continuation {
  return world.lastTransferred ?? impossible('nothing was captured');
}

function hasReturned(
  work: Work | undefined,
  height: number,
  state: MachineState,
  engine: Engine,
): boolean {
  if (
    !work ||
    work.floor === null ||
    height > work.height ||
    cellsAt(engine.depth(state)) > work.floor
  )
    return false;
  return engine.isReturning?.(state) ?? !engine.focus(state).term;
}
