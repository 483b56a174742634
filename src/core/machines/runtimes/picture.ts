// A state of `split` or `fibers` as the three bands of `vm`, with the place in memory of every cell.

import { elements, take } from '../../base/list';
import type { Chunk, Gloss } from '../../base/snapshot';
import type { Prompt } from '../../runtime/prompts';
import type { World } from '../../runtime/world';
import { underDelimiter, withFirst } from '../common/segments';
import { contextCells } from '../compiling/vm/contexts';
import type { CodePicture } from '../compiling/vm/engine';
import type { CodeListing } from '../compiling/vm/listing';
import { runningSegment, savedContext, waitingSegments } from '../compiling/vm/segments';
import { isRet } from '../compiling/vm/stack';
import { segmentsOf, type VmTrail } from '../compiling/vm/trail';
import { LABELS, threeBands, vmPicture } from '../compiling/vm/view';
import type { SegmentView, View } from '../machine';
import type { HousedContext, HousedRegisters, HousedSegment, HousedState } from './housing';

/** Where a runtime's cells lie. */
export interface Chunks<Place, Registers> {
  readonly running: (state: HousedState<Registers, object>, world: World) => Iterable<Chunk>;
  /** `returns` is 1 if the segment is drawn with its code on top as a return address, and else 0. */
  readonly waiting: (
    segment: HousedSegment<Place>,
    returns: number,
    world: World,
  ) => Iterable<Chunk>;
  /** What the cell under this prompt is, if it is more than a return address. */
  readonly glossUnder?: (prompt: Prompt) => Gloss | undefined;
}

export function housedPicture<Place, Registers extends HousedRegisters<Place, unknown>>(
  chunks: Chunks<Place, Registers>,
  listing: CodeListing,
): CodePicture<Registers> {
  const { depth, segments } = vmPicture(listing, LABELS);
  function* waiting(trail: VmTrail<HousedSegment<Place>>): Generator<SegmentView> {
    for (const segment of segmentsOf<HousedSegment<Place>>(trail))
      for (const view of waitingSegments([segment], listing))
        yield { ...view, chunks: (world) => chunks.waiting(segment, 1, world) };
  }

  return {
    depth,
    segments,
    view(state: HousedState<Registers, object>) {
      const { t, m } = state.registers;
      const stack = (): SegmentView[] => [
        { ...runningSegment(state, listing), chunks: (world) => chunks.running(state, world) },
      ];
      function* meta(): Generator<SegmentView> {
        for (const { context, prompt } of elements(m))
          yield* underDelimiter(
            withFirst(waiting(context), (view) => glossed(view, chunks.glossUnder?.(prompt))),
            prompt,
          );
      }
      const bands = { stack, trail: () => waiting(t), meta };
      return {
        ...threeBands(state, depth(state), bands, listing, LABELS),
        ...copiesIn(state, listing),
      };
    },
    viewSaved({ saved }) {
      const K = saved as HousedContext<Place>;
      const top = savedContext(contextCells(K), K.head, () => [], listing);
      return {
        ...top,
        *segments() {
          for (const view of top.segments())
            yield { ...view, chunks: (world) => chunks.waiting(K.head, 0, world) };
          yield* waiting(K.tail);
        },
      };
    },
  };
}

function glossed(view: SegmentView, gloss: Gloss | undefined): SegmentView {
  if (!gloss) return view;
  return {
    ...view,
    *cells() {
      let isFirst = true;
      for (const cell of view.cells()) {
        yield isFirst ? { ...cell, gloss } : cell;
        isFirst = false;
      }
    },
  };
}

function copiesIn(
  state: HousedState<unknown, object>,
  listing: CodeListing,
): Pick<View, 'copiedOnTop'> {
  const { copies, s, rule } = state;
  if (!copies) return {};
  if (rule?.event !== 'resume') return { copiedOnTop: { ...copies, frames: 0 } };
  // The copies end at a return address, or else hold what waits above the first one.
  let returns = take(elements(s), copies.under + copies.cells).filter(isRet).length;
  let frames = 0;
  for (const { hole } of runningSegment(state, listing).frames())
    if (hole) frames++;
    else if (--returns <= 0) break;
  return { copiedOnTop: { ...copies, frames } };
}
