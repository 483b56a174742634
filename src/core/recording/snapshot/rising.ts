// An operator that takes its context a frame at a time: what it has swallowed, and the λ so far.

import { take } from '../../base/list';
import type { Rise } from '../../base/snapshot';
import type { RisingView } from '../../machines/machine';
import { printCell, printerOf } from './cell';
import type { Framing } from './window';

const FRAMES = 6;
const FUNCTION_WIDTH = 120;

/** `height` is the focus's, which the latest frame had before it was swallowed. */
export function riseOf(rising: RisingView, height: number, framing: Framing): Rise {
  const { isOver, swallowed, binding } = rising;
  const printer = printerOf(framing, 'stack');
  const frames = take(rising.frames(), FRAMES).map((frame, i) => ({
    ...printCell({ kind: 'frame', frame, term: frame.term }, printer),
    height: height + i,
    fresh: false,
  }));
  const width = FUNCTION_WIDTH * printer.scale;
  return {
    isOver,
    swallowed,
    frames,
    binding: binding && {
      name: binding.name,
      text: framing.readBack.alone({ term: binding.term, environment: null }, width),
    },
  };
}
