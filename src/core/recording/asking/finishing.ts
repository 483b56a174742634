// Over and Out. Each picks a part of the context, and goes on until a value comes back to that part.
// Over keeps all of the context around a call, and Out all but the top frame. A jump may take the
// part away first, and then the move stops at the jump.

import { impossible } from '../../base/errors';
import { cellsAt } from '../../base/snapshot';
import { continuationName, text, type Text } from '../../base/text';
import type { Engine, MachineState } from '../../machines/machine';
import { operatorName } from '../../runtime/prompts';
import type { Continuation } from '../../runtime/values';
import type { Term } from '../../terms/terms';
import type { Layer } from '../read-back/context';
import { stateApart } from '../read-back/plugged';
import type { Recording } from '../recording';
import type { Run } from '../run';
import type { Stop } from '../search';
import { finishGoal } from './goals';
import { contextHeight, heightResumed, isEmpty, isLayer, layersOf } from './layers';
import { Replay, type Slices } from './replay';

export type Reach = 'over' | 'out';

/** The rules that enter a function's body. `grab` does so by name. */
const CALLS: ReadonlySet<string> = new Set(['call', 'grab']);

/** The part of the context that waits for a value. */
interface Waiting {
  readonly height: number;
  /** Its innermost layer, and the most cells that a state with its value can have. */
  readonly top: Layer | undefined;
  readonly cells: number;
}

/** The step at which the current call or frame is finished, or at which something else stops it. */
export function* findFinish(
  recording: Recording,
  from: number,
  reach: Reach,
  breakpoints: readonly number[] = [],
): Slices<Stop> {
  const replay = new Replay(recording, from, breakpoints);
  const { run } = replay;
  if (!run.upcoming) return { step: from, isBreakpoint: false };
  const shown = stateShown(recording, run);
  const jump = yield* (recording.program?.isLogic ? finishGoal : finishWork)(replay, shown, reach);
  const { isBreakpoint } = replay;
  const stop = { step: run.step, isBreakpoint };
  const what = reach === 'over' ? 'call' : 'frame';
  if (jump) return { ...stop, remark: text`Control left the ${what} by a jump: ${jump}.` };
  return isBreakpoint ? { ...stop, remark: text`Stopped at a breakpoint.` } : stop;
}

/** A term that was only plugged together has no context, so the step before stands for it. */
function stateShown({ history }: Recording, run: Run): MachineState {
  const state = run.upcoming ?? impossible('the run has ended');
  if (run.step === 0 || state !== run.state) return state;
  return stateApart(history.seek(run.step - 1), run) ?? state;
}

/** Gives the jump that cut it short, if one did. */
function* finishWork(replay: Replay, state: MachineState, reach: Reach): Slices<Text | null> {
  const { run } = replay;
  const { engine } = run;
  if (reach === 'out') return yield* untilReturn(replay, state, topRowOf(engine, state));

  const isCalling = termAfter(engine, state)?.kind === 'application' && !state.rule?.event;
  if (isCalling || entersCall(run, state)) return yield* untilCallReturns(replay, state);

  // No call is under way, so the next reduction is made. It may be a call, or give one an operand.
  if (!(yield* replay.until(({ rule }) => !!rule?.reduction || replay.isFormOver))) return null;
  const next = run.state ?? impossible('a step without a state');
  const jump = jumpAt(run);
  if (jump || replay.isFormOver) return jump;
  if (entersCall(run, next)) return yield* untilCallReturns(replay, next);
  const top = isTrivial(termAfter(engine, next)) && layerAt(engine, next, 0);
  const isOperand = top && 'frame' in top && top.frame.term.kind === 'application';
  return isOperand ? yield* untilReturn(replay, next, 1) : null;
}

function* untilCallReturns(replay: Replay, state: MachineState): Slices<Text | null> {
  const { run } = replay;
  const { engine } = run;
  if (state.rule?.event === 'resume')
    return yield* untilReturn(replay, state, yield* heightResumed(engine, transferred(run)));
  // Compiled code starts `car x` at `x`, so the body may have frames already.
  const body = state.contraction?.term;
  let [term, inside] = [engine.focus(state).term, 0];
  for (const each of layersOf(engine, state)) {
    if (!body || term === body || !('frame' in each) || each.frame.hole !== term) break;
    [term, inside] = [each.frame.term, inside + 1];
  }
  return yield* untilReturn(replay, state, term === body ? inside : 0);
}

/** Whether the step called something that has still to return: a function, or a continuation. */
function entersCall(run: Run, state: MachineState): boolean {
  const { engine } = run;
  const { rule } = state;
  if (!rule?.reduction || jumpAt(run, state)) return false;
  if (rule.event === 'resume') return !isEmpty(engine, transferred(run));
  const isCall = rule.event === 'capture' || CALLS.has(state.contraction?.rule ?? rule.id);
  return isCall && !isTrivial(termAfter(engine, state));
}

/** How many layers the top row has. All the frames of one library call are one row. */
function topRowOf(engine: Engine, state: MachineState): number {
  let layers = 0;
  for (const each of layersOf(engine, state)) {
    if (!isLayer(each)) continue;
    if (!('frame' in each) || !each.frame.term.library) return Math.max(1, layers);
    layers++;
  }
  return layers;
}

/** Goes on until a value comes to what lies under so many layers of this state's context. */
function* untilReturn(replay: Replay, start: MachineState, inside: number): Slices<Text | null> {
  const { run } = replay;
  const { engine, step: since } = run;
  const waiting: Waiting = {
    height: (yield* contextHeight(engine, start)) - inside,
    top: layerAt(engine, start, inside),
    cells: cellsAt(engine.depth(start)),
  };
  const mayEnd = (state: MachineState): boolean =>
    replay.isFormOver || jumpAt(run) !== null || mayHaveReturned(engine, state, waiting);
  while (yield* replay.until(mayEnd)) {
    const state = run.state ?? impossible('a step without a state');
    const jump = jumpAt(run);
    if (jump && (yield* takesAway(run, state, waiting, since))) return jump;
    if (replay.isFormOver) break;
    if (!mayHaveReturned(engine, state, waiting)) continue;
    if ((yield* contextHeight(engine, state)) <= waiting.height) break;
  }
  return null;
}

/** A test that costs the same at any depth, and that few steps pass. */
function mayHaveReturned(engine: Engine, state: MachineState, { top, cells }: Waiting): boolean {
  // Between its reductions, a machine that substitutes only looks for the next redex.
  if (engine.substitutes && !state.rule?.reduction) return false;
  if (cellsAt(engine.depth(state)) > cells || !holdsValue(engine, state)) return false;
  return placeOf(layerAt(engine, state, 0)) === placeOf(top);
}

/** No term is in focus while a value is being returned. CPS takes no step to look a name up. */
function holdsValue(engine: Engine, state: MachineState): boolean {
  const { term } = engine.focus(state);
  if (engine.translation) return isTrivial(term);
  return !term || term.kind === 'constant' || term.kind === 'lambda';
}

/** The term that the step went on to, though compiled code may have gone inside it already. */
function termAfter(engine: Engine, state: MachineState): Term | undefined {
  return state.contraction?.term ?? engine.focus(state).term;
}

function isTrivial(term: Term | undefined): boolean {
  return !term || ['constant', 'lambda', 'variable', 'global'].includes(term.kind);
}

function layerAt(engine: Engine, state: MachineState, index: number): Layer | undefined {
  let left = index;
  for (const each of layersOf(engine, state)) if (isLayer(each) && left-- === 0) return each;
  return undefined;
}

/** What a layer has in common with itself in another state. */
function placeOf(layer: Layer | undefined): unknown {
  return layer && ('frame' in layer ? layer.frame.hole.span : layer.delimiter);
}

/** What the step did, if it dropped the context up to a delimiter. */
function jumpAt(run: Run, state = run.state): Text | null {
  const { move, rule } = state ?? {};
  if (move && 'by' in move && move.rule !== 'inspect')
    return text`${code(run.world.describe(move.by))} threw it away`;
  if (move?.rule === 'exception-case') return text`${code('raise')} threw it away`;
  if (move?.rule === 'capture-to' && move.isDelayed) return null;
  const event = rule?.event;
  if (event === 'abort') return text`${code('abort')} threw it away`;
  if (event === 'lift') return text`an operator swallowed it`;
  if (event !== 'capture' && event !== 'resume') return null;
  const { capture, id } = transferred(run);
  const k = continuationName(id);
  if (event === 'resume')
    return capture.operator.resumes === 'abortive' ? text`calling ${k} threw it away` : null;
  return capture.operator.clearsContext
    ? text`${code(operatorName(capture))} captured it as part of ${k}`
    : null;
}

/** Whether the jump that led to this state went further than any delimiter inside the call. */
function* takesAway(
  run: Run,
  state: MachineState,
  { height }: Waiting,
  since: number,
): Slices<boolean> {
  const left = yield* contextHeight(run.engine, state);
  if (state.move?.rule === 'unwind') return left <= height + 1;
  // The handler has gone too.
  if (state.move?.rule === 'exception-case') return left < height;
  if (state.rule?.event === 'abort') return left <= height;
  if (state.rule?.event === 'lift') return left < height;
  const k = transferred(run);
  if (state.rule?.event === 'capture')
    return left + Number(k.capture.operator.removesDelimiter) <= height;
  // A continuation from inside the call puts back all that waits for the call.
  return k.step < since && left - (yield* heightResumed(run.engine, k)) <= height;
}

function transferred({ world }: Run): Continuation {
  return world.lastTransferred ?? impossible('no continuation was captured');
}

function code(word: string): Text {
  return [{ text: word, role: 'code' }];
}
