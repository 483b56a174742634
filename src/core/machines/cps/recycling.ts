// A segmented stack that uses its segments again (Danvy 1999, at the end of §5).
//
// A segment that was loaded into the cache is garbage, unless a continuation shares it. One bit on
// each segment tells the two apart. A capture sets the bit of the top segment only, and so takes
// constant time. The bit then spreads down, one segment at a time, as control returns through them.

import { cons } from '../../base/list';
import type { World } from '../../runtime/world';
import type { CpsContinuation, HeapBlock } from './state';
import { flush, flushTo, loadSegment, segmented, type Move, type Strategy } from './strategies';

export function recycling(cacheSize: number): Strategy {
  return {
    ...segmented(cacheSize, {
      flush: (K, world) => reuse(K, world) ?? flush(K, world, cacheSize),
      load: loadAndRelease,
      share,
    }),
    stateOf: (id, world) =>
      world.freeBlocks?.head === id ? { isFree: true } : { isShared: isShared(id, world) },
    hasFreeList: true,
  };
}

/** Flushes the cache to the first free segment. Null if there is none. */
function reuse(K: CpsContinuation, world: World): Move | null {
  if (!world.freeBlocks) return null;
  const { head: id, tail } = world.freeBlocks;
  world.freeBlocks = tail;
  return recycled(flushTo(id, K, world));
}

function loadAndRelease(segment: HeapBlock, world: World): Move {
  const move = loadSegment(segment, world);
  if (isShared(segment.id, world)) {
    share(segment.contents.Φ, world);
    return move;
  }
  world.freeBlocks = cons(segment.id, world.freeBlocks);
  return recycled(move);
}

function recycled({ K, copied, moved }: Move): Move {
  return { K, copied, moved, isRecycled: true };
}

function share(segment: HeapBlock | null, world: World): void {
  if (!segment || isShared(segment.id, world)) return;
  world.spend(world.sharedBlocks.pathWords);
  world.sharedBlocks = world.sharedBlocks.with(segment.id, true);
}

function isShared(id: number, world: World): boolean {
  return world.sharedBlocks.get(id) ?? false;
}
