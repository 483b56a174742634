// A state of `vm` as three bands of segments.

import { elements, sizeOf } from '../../../base/list';
import type { Depth } from '../../../base/snapshot';
import type { SegmentView, View } from '../../machine';
import { underDelimiter } from '../../common/segments';
import type { CodeListing } from './listing';
import { addressesOf, runningSegment, savedContext, waitingSegments } from './segments';
import type { RunningSegment } from './stack';
import { abovePrompt, contextCells, type Meta, type VmRegisters } from './contexts';
import type { CodePicture } from './engine';
import type { CodeState } from './state';
import { segmentsOf, type VmContext } from './trail';

/** What a paper calls the regions. */
export type Labels = Readonly<Record<keyof Depth, string>>;

export const LABELS: Labels = { stack: 'stack', trail: 'trail', meta: 'metacontinuation' };

export function vmPicture(listing: CodeListing, labels: Labels): CodePicture<VmRegisters> {
  return {
    depth: vmDepth,
    view(state) {
      const { t, m } = state.registers;
      const trail = (): Iterable<SegmentView> => waitingSegments(segmentsOf(t), listing);
      const meta = (): Iterable<SegmentView> => metaSegments(m, listing);
      return threeBands(state, vmDepth(state), { trail, meta }, listing, labels);
    },
    viewSaved({ saved }) {
      const K = saved as VmContext;
      return savedContext(contextCells(K), K.head, () => segmentsOf(K.tail), listing);
    },
    segments: (K) => waitingSegments(segmentsOf(abovePrompt(K)), listing),
  };
}

type Segments = () => Iterable<SegmentView>;

/** The running code's stack, on top of the segments that wait for it. */
export function threeBands(
  running: RunningSegment,
  depth: Depth,
  waiting: Readonly<Record<'trail' | 'meta', Segments>> & { readonly stack?: Segments },
  listing: CodeListing,
  labels: Labels,
): View {
  const segments = { stack: () => [runningSegment(running, listing)], ...waiting };
  return {
    bands: (['stack', 'trail', 'meta'] as const).map((region) => ({
      region,
      label: labels[region],
      size: depth[region],
      segments: segments[region],
    })),
    focusCells: 1,
    codePointers: () => addressesOf(running.c),
  };
}

function vmDepth({ s, registers: { t, m } }: CodeState<VmRegisters>): Depth {
  return { stack: s.size, trail: sizeOf(t), meta: sizeOf(m) };
}

function* metaSegments(m: Meta, listing: CodeListing): Generator<SegmentView> {
  for (const { context, prompt } of elements(m))
    yield* underDelimiter(waitingSegments(segmentsOf(context), listing), prompt);
}
