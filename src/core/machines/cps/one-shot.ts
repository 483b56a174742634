// A stack that is moved and never copied (Danvy 1999, at the end of §5).
//
// A capture makes the stack itself a segment, and goes on with an empty one. Entering the segment
// makes it the stack again, whose frames are then overwritten. So it can be entered only once.

import { continuationName, plain } from '../../base/text';
import type { Continuation } from '../../runtime/values';
import type { World } from '../../runtime/world';
import { NO_FRAMES, type HeapBlock } from './state';
import { inBlock, popFrame, pushFrame, type Move, type Strategy } from './strategies';

/** A segment's record points at its frames, and at the segment under it. */
const RECORD_CELLS = 2;

const REMEDY = 'Choose cps-copy to use a continuation more than once.';

export const ONE_SHOT: Strategy = {
  hasBlocks: true,
  isOneShot: true,
  push: pushFrame,
  pop: popFrame,
  capture(K, world) {
    if (!K.φ) return { K, swap: { copy: [], Φ: K.Φ }, copied: 0 };
    world.allocated += RECORD_CELLS;
    const block = ++world.blocks;
    const { Φ } = inBlock(block, K);
    const moved = { direction: 'capture', block } as const;
    return { K: { φ: null, Φ }, swap: { copy: [], Φ }, copied: 0, moved };
  },
  restore: ({ Φ }, world, k) =>
    Φ ? enter(Φ, world, (first) => calledAgain(k, first, world)) : { K: NO_FRAMES, copied: 0 },
  underflow: ({ φ, Φ }, world) => (φ || !Φ ? null : enter(Φ, world, returnedAgain)),
  stateOf(id, world) {
    const spentAt = world.spentAt(id);
    return spentAt === undefined ? {} : { spentAt };
  },
};

function enter(segment: HeapBlock, world: World, complain: (first: string) => string): Move {
  world.useOnce(segment.id, complain);
  return { K: segment.contents, copied: 0, moved: { direction: 'resume', block: segment.id } };
}

function calledAgain(k: Continuation, first: string, world: World): string {
  const note =
    world.timesResumed(k) > 0
      ? ''
      : ' A return from the body of callcc counts as a use, and so does a call of another continuation with the same frames.';
  return `${plain(continuationName(k.id))} is a one-shot continuation, and it was already used ${first}.${note} ${REMEDY}`;
}

function returnedAgain(first: string): string {
  return `This returns to a one-shot continuation that was already used ${first}. ${REMEDY}`;
}
