// The height of a context is its number of layers: frames and delimiters. Unlike a number of
// cells, it is the same on every machine, but finding it means walking the whole context.

import type { Continuation } from '../../runtime/values';
import type { Activation, Engine, MachineState, SegmentView } from '../../machines/machine';
import type { Layer } from '../read-back/context';
import type { Slices } from './replay';

export const SLICE_LAYERS = 1024;

/** Innermost first, with the pending returns of a machine that keeps them. */
export function* layersOf(engine: Engine, state: MachineState): Generator<Layer | Activation> {
  for (const { holds, segments } of engine.view(state).bands)
    if (!holds) yield* layersIn(segments());
}

export function isLayer(each: Layer | Activation): each is Layer {
  return !('term' in each);
}

export function contextHeight(engine: Engine, state: MachineState): Slices<number> {
  return counted(layersOf(engine, state));
}

/** How many layers a call of the continuation puts on top of what it keeps of its caller. */
export function* heightResumed(engine: Engine, k: Continuation): Slices<number> {
  const saved = yield* counted(layersIn(engine.viewSaved(k).segments()));
  return saved + Number(isResumedUnderDelimiter(k));
}

/** Whether a call of the continuation has its result at once. */
export function isEmpty(engine: Engine, k: Continuation): boolean {
  for (const each of layersIn(engine.viewSaved(k).segments())) if (isLayer(each)) return false;
  return !isResumedUnderDelimiter(k);
}

/** A shallow continuation brings no handler, but whoever resumes it gives one. */
function isResumedUnderDelimiter({ capture, reach }: Continuation): boolean {
  return capture.operator.resumes === 'delimited' || reach?.depth !== undefined;
}

export function* layersIn(segments: Iterable<SegmentView>): Generator<Layer | Activation> {
  for (const { delimiter, frames } of segments) {
    if (delimiter) yield { delimiter };
    for (const frame of frames()) yield frame.hole ? { frame } : frame;
  }
}

function* counted(layers: Iterable<Layer | Activation>): Slices<number> {
  let [height, seen] = [0, 0];
  for (const each of layers) {
    if (isLayer(each)) height++;
    if (++seen % SLICE_LAYERS === 0) yield;
  }
  return height;
}
