// The sentences for those moves of control primitives that `fibers` makes in a way of its own.

import { text, type Text } from '../../../base/text';
import type { Words } from '../../machine';
import { marksFiber } from './memory';
import { fiberOf } from './phrases';
import type { FiberState } from './step';

/** Null where the sentence that all machines share says it all. */
export function toldFiberMove(before: FiberState, after: FiberState, words: Words): Text | null {
  const { move } = after;
  if (move?.rule !== 'set-prompt' || move.replaces) return null;
  const prompt = words.prompt(move.prompt);
  return marksFiber(move.prompt)
    ? text`${prompt} pushes a return address on ${fiberOf(before)}. The body starts on its new child, ${fiberOf(after)}, which has that mark.`
    : text`${prompt} pushes one cell on ${fiberOf(before)}, and the body runs above it. No fiber is made, and nothing is allocated.`;
}
