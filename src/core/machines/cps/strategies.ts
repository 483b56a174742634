// Three ways to hold a continuation (Danvy 1999, §2, §4.2 and §5). The machines differ only in this.
// recycling.ts and one-shot.ts have two more.

import { impossible } from '../../base/errors';
import { WORDS } from '../../runtime/footprint';
import type { Continuation } from '../../runtime/values';
import type { World } from '../../runtime/world';
import { cons, sizeOf, type List } from '../../base/list';
import type { BlockState } from '../../base/snapshot';
import { LINKED_CELLS } from '../common/allocation';
import type { View } from '../machine';
import { frameCount, NO_FRAMES } from './state';
import type { CpsContinuation, CpsFrame, HeapBlock, Swap } from './state';

export interface Strategy {
  /** Whether ⋆ can go on in the heap. */
  readonly hasBlocks: boolean;
  push(frame: CpsFrame, K: CpsContinuation, world: World): CpsContinuation;
  pop(K: CpsContinuation): readonly [CpsFrame, CpsContinuation];
  capture(K: CpsContinuation, world: World): Move & { readonly swap: Swap };
  restore(swap: Swap, world: World, k: Continuation): Move;
  /** Whether room must be made before a push, and how it is made. */
  readonly overflow?: {
    isDue(K: CpsContinuation): boolean;
    move(K: CpsContinuation, world: World): Move;
  };
  /** Refills the stack before a pop. Null if it has a frame. */
  underflow?(K: CpsContinuation, world: World): Move | null;
  /** What has become of a block by now, if blocks can change. */
  readonly stateOf?: (id: number, world: World) => BlockState;
  readonly hasFreeList?: true;
  readonly isOneShot?: true;
}

/** The machine's continuation after frames have gone to the heap or come from it. */
export interface Move {
  readonly K: CpsContinuation;
  readonly copied: number;
  readonly moved?: View['moved'];
  /** Set if the block that was moved came off the free list, or went on it. */
  readonly isRecycled?: true;
}

/** Each frame is a block of its own from the start, so a pointer is a whole continuation. */
export const HEAP: Strategy = {
  hasBlocks: true,
  push(frame, K, world) {
    world.allocated += LINKED_CELLS;
    return inBlock(++world.blocks, pushFrame(frame, K));
  },
  pop: ({ Φ }) => popFrame(Φ?.contents ?? impossible('nothing to return to')),
  capture: (K) => ({ K, swap: { copy: [], Φ: K.Φ }, copied: 0 }),
  restore: ({ Φ }) => ({ K: { φ: null, Φ }, copied: 0 }),
};

/** All frames are on one stack, and `swap φ` is a copy of it. */
export const STACK: Strategy = {
  hasBlocks: false,
  push: pushFrame,
  pop: popFrame,
  capture(K, world) {
    world.reserve(sizeOf(K.φ));
    const copy = new Array<CpsFrame>(sizeOf(K.φ));
    world.charge(copy.length);
    world.allocated += copy.length;
    for (let link = K.φ; link; link = link.tail) copy[copy.length - link.size] = link.head;
    return { K, swap: { copy, Φ: null }, copied: copy.length };
  },
  restore({ copy }, world) {
    world.charge(copy.length);
    world.reserve(WORDS.link * copy.length);
    const φ = copy.reduceRight<List<CpsFrame>>((under, frame) => cons(frame, under), null);
    return { K: { φ, Φ: null }, copied: copy.length };
  },
};

/** How a segmented stack gets its segments, and what becomes of them. */
interface Segments {
  /** The cache has at least one frame. */
  flush(K: CpsContinuation, world: World): Move;
  load(segment: HeapBlock, world: World): Move;
  /** Hears that a continuation now points at the segment. */
  share?(segment: HeapBlock | null, world: World): void;
}

/** The stack is a cache of so many frames, over the segments that it has flushed. */
export function segmented(
  cacheSize: number,
  segments: Segments = { flush: (K, world) => flush(K, world, cacheSize), load: loadSegment },
): Strategy {
  return {
    hasBlocks: true,
    push: pushFrame,
    pop: popFrame,
    capture(K, world) {
      const move = K.φ ? segments.flush(K, world) : { K, copied: 0 };
      segments.share?.(move.K.Φ, world);
      return { ...move, swap: { copy: [], Φ: move.K.Φ } };
    },
    restore: ({ Φ }, world) => (Φ ? segments.load(Φ, world) : { K: NO_FRAMES, copied: 0 }),
    overflow: {
      isDue: ({ φ }) => sizeOf(φ) >= cacheSize,
      move: (K, world) => segments.flush(K, world),
    },
    underflow: ({ φ, Φ }, world) => (φ || !Φ ? null : segments.load(Φ, world)),
  };
}

/** Copies the cache to a new segment, which has room for a full cache and a link. */
export function flush(K: CpsContinuation, world: World, cacheSize: number): Move {
  world.allocated += cacheSize + 1;
  return flushTo(++world.blocks, K, world);
}

export function flushTo(block: number, K: CpsContinuation, world: World): Move {
  const moved = { direction: 'capture', block } as const;
  return { K: inBlock(block, copyOf(K, world)), copied: sizeOf(K.φ), moved };
}

/** Copies a segment into the cache. The segment stays as it is, for whatever else points at it. */
export function loadSegment({ id, contents }: HeapBlock, world: World): Move {
  const moved = { direction: 'resume', block: id } as const;
  return { K: copyOf(contents, world), copied: sizeOf(contents.φ), moved };
}

export function pushFrame(frame: CpsFrame, { φ, Φ }: CpsContinuation): CpsContinuation {
  return { φ: cons(frame, φ), Φ };
}

export function popFrame({ φ, Φ }: CpsContinuation): readonly [CpsFrame, CpsContinuation] {
  const { head, tail } = φ ?? impossible('the stack is empty');
  return [head, { φ: tail, Φ }];
}

/** Lists never change, so the frames can stand for their own copy. It still counts as work. */
function copyOf(K: CpsContinuation, world: World): CpsContinuation {
  world.charge(sizeOf(K.φ));
  return K;
}

export function inBlock(id: number, contents: CpsContinuation): CpsContinuation {
  return { φ: null, Φ: { id, contents, depth: frameCount(contents) } };
}
