// The step that made a value. A function, a location or a continuation is numbered by the run, so
// its step is found between two checkpoints. A list has no number, and takes a replay from the start.

import type { Span } from '../../base/errors';
import type { MachineState } from '../../machines/machine';
import { bindingsOf } from '../../runtime/environment';
import { identityOf } from '../../runtime/equality';
import { is, type Value } from '../../runtime/values';
import { termsOf } from '../../terms/walk';
import type { Recording } from '../recording';
import type { Run } from '../run';
import { reachable } from './reachable';
import { Replay, type Slices } from './replay';

/** `isSure` is false where the step made a value that is only known to be equal. */
export type Origin =
  | { readonly step: number; readonly isSure: boolean }
  | { readonly step?: undefined; readonly written: Span | null };

/** Values that are alike in so many parts are all looked out for. */
const PARTS_COMPARED = 60;
const SLICE_VALUES = 2048;

/** `sources` are runs in whose states the value may be found, the likeliest first. */
export function* originOf(
  recording: Recording,
  value: Value,
  sources: readonly [Run, ...Run[]],
): Slices<Origin> {
  const { history, steps, program } = recording;
  if (is(value, 'closure') && value.id === 0) return { written: value.lambda.span };
  if (is(value, 'thunk')) return { written: value.term.span };
  if (sources[0].world.hasMade(value) !== null) {
    const run = history.firstWhere(({ world }) => world.hasMade(value) === true, steps);
    return { step: run?.step ?? steps, isSure: true };
  }

  const constants = Array.from(termsOf(program?.forms ?? [])).flatMap((term) =>
    term.kind === 'constant' ? [term] : [],
  );
  const makers = new Makers(value);
  const isData = partsOf(value).length > 0;
  for (const { value: literal, span } of constants)
    for (const part of within(literal, Infinity)) {
      if (isData && part === value) return { written: span };
      makers.note(part, null);
    }

  // Replays make copies of one another's values. Copies are at the same place in any walk of a state.
  let [last, place] = [sources[0].step, -1];
  for (const source of isData ? sources : []) {
    place = yield* find(source, (each) => each === value);
    if (place < 0) continue;
    last = source.step;
    break;
  }
  const replay = new Replay(recording, 0);
  const { run } = replay;
  let { wordsSpent } = run.world;
  const noteMade = (state: MachineState): boolean => {
    const words = run.world.wordsSpent - wordsSpent;
    wordsSpent = run.world.wordsSpent;
    if (state.rule?.reduction)
      for (const result of resultsOf(state, run, isData))
        for (const part of within(result, isData ? words + 1 : 1)) makers.note(part, run.step);
    return run.step >= last;
  };
  if (last > 0) yield* replay.until(noteMade);

  let step: number | null | undefined;
  yield* find(run, (each, index) => {
    if (index === place) step = makers.stepOf(each);
    return index >= place;
  });
  if (step) return { step, isSure: true };
  if (makers.latest !== null) return { step: makers.latest, isSure: false };
  return { written: constants.find((term) => isAlike(term.value, value))?.span ?? null };
}

/** The step at which each value that is like one other was first seen. A literal has none. */
class Makers {
  latest: number | null = null;
  private readonly steps = new WeakMap<object, number | null>();

  constructor(private readonly model: Value) {}

  note(value: Value, step: number | null): void {
    if (!isAlike(value, this.model)) return;
    if (typeof value === 'object' && this.steps.has(value)) return;
    if (typeof value === 'object') this.steps.set(value, step);
    this.latest = step;
  }

  stepOf(value: Value): number | null | undefined {
    return typeof value === 'object' ? this.steps.get(value) : undefined;
  }
}

/** What a step gave: the result of a primitive, or the lists that a call or a pattern bound. */
function resultsOf(state: MachineState, { engine }: Run, isData: boolean): Value[] {
  const { contraction, rule } = state;
  const id = contraction?.rule ?? rule?.id;
  if (contraction?.term && isData && (id === 'call' || id === 'match')) {
    const { environment } = contraction;
    const last = bindingsOf(environment).next();
    return last.done ? [] : [last.value.value];
  }
  if (id !== 'op' && id !== 'call-primitive') return [];
  const result = contraction && !contraction.term ? contraction : engine.focus(state);
  if (!result.term) return [result.value];
  return result.term.kind === 'constant' ? [result.term.value] : [];
}

function* find(run: Run, passes: (value: Value, index: number) => boolean): Slices<number> {
  let index = 0;
  for (const value of reachable(run)) {
    if (passes(value, index)) return index;
    if (++index % SLICE_VALUES === 0) yield;
  }
  return -1;
}

/** The value and at most so many of those inside it. A list's pairs come before its items. */
function* within(root: Value, most: number): Generator<Value> {
  let left = most;
  // The loop also visits what it adds.
  const queue = [root];
  for (let value of queue)
    for (; ; value = value.cdr) {
      if (left-- <= 0) return;
      yield value;
      if (!is(value, 'pair')) {
        for (const part of partsOf(value).slice(0, left)) queue.push(part);
        break;
      }
      queue.push(value.car);
    }
}

/** The parts that a value was made with. */
function partsOf(value: Value): readonly Value[] {
  if (typeof value !== 'object') return [];
  if (value.kind === 'pair') return [value.cdr, value.car];
  if (value.kind === 'variant') return value.argument === null ? [] : [value.argument];
  return 'items' in value ? value.items : 'initial' in value ? value.initial : [];
}

function isAlike(first: Value, second: Value): boolean {
  if (typeof first !== 'object' || typeof second !== 'object') return first === second;
  if (first.kind !== second.kind) return false;
  const pending: [Value, Value][] = [[first, second]];
  for (let left = PARTS_COMPARED, next = pending.pop(); next && left-- > 0; next = pending.pop()) {
    const [a, b] = next;
    if (outlineOf(a) !== outlineOf(b)) return false;
    const others = partsOf(b);
    for (const [i, part] of partsOf(a).slice(0, left).entries())
      pending.push([part, others[i] ?? false]);
  }
  return true;
}

/** All of a value but its parts. */
function outlineOf(value: Value): Value {
  if (typeof value !== 'object') return value;
  const identity = identityOf(value);
  if (typeof identity === 'string') return identity;
  return 'name' in value ? value.name : 'text' in value ? value.text : value.kind;
}
