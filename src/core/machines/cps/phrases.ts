// What each strategy does to the continuation, in words.

import { sizeOf } from '../../base/list';
import { count } from '../../base/text';
import { frameCount, type CpsState } from './state';

/** What a step did with frames. K is the machine's continuation afterwards. */
export interface Moving extends Pick<CpsState, 'K' | 'moved' | 'isRecycled'> {
  readonly copied: number;
}

export interface CpsPhrases {
  /** Where ⋆ is kept, as the tower's label. */
  readonly label: string;
  /** Each completes "The continuation is …". */
  readonly pushed: string;
  readonly popped: string;
  /** Completes "call/cc …". */
  readonly capture: (moving: Moving) => string;
  /** Completes "Calling k₁ with 3 …". */
  readonly restore: (moving: Moving) => string;
  /** Whole sentences, on a machine that has these steps. */
  readonly overflow?: (moving: Moving) => string;
  readonly underflow?: (moving: Moving) => string;
}

const frames = (number: number): string => count(number, 'frame');
const segment = ({ moved }: Moving): string => `segment #${moved?.block ?? ''}`;

export const HEAP_PHRASES: CpsPhrases = {
  label: 'registers',
  pushed: 'made in the heap, and ⋆ points at it',
  popped: 'read where it lies in the heap',
  capture: () => 'keeps the pointer ⋆ and copies nothing, since every frame is in the heap already',
  restore: () => 'points ⋆ at the frames that it kept. Nothing is copied',
};

export const STACK_PHRASES: CpsPhrases = {
  label: 'control stack φ',
  pushed: 'pushed on the stack',
  popped: 'popped off the stack',
  capture: ({ copied }) =>
    copied > 0
      ? `copies the whole stack, ${frames(copied)}, to the heap, since returns will pop it`
      : 'finds the stack empty, so it has nothing to copy',
  restore: ({ copied }) =>
    copied > 0
      ? `copies its ${frames(copied)} back as the stack, and keeps them for another call`
      : 'empties the stack, and has no frame to copy back',
};

export const SEGMENT_PHRASES: CpsPhrases = {
  label: 'stack cache φ',
  pushed: 'pushed on the cache',
  popped: 'popped off the cache',
  capture({ copied, K }) {
    const shared = frameCount(K) - copied;
    const rest = shared > 0 ? `, and shares ${frames(shared)} already there` : '';
    if (copied > 0) return `flushes the cache, copying ${frames(copied)} to the heap${rest}`;
    return `finds the cache empty, so it copies nothing to the heap${rest}`;
  },
  restore({ copied, K: { Φ } }) {
    if (copied === 0) return 'empties the cache, and has no segment to load';
    const rest = Φ ? `, and shares the other ${frames(Φ.depth)}` : '';
    return `copies its top segment, ${frames(copied)}, into the cache${rest}`;
  },
  overflow: ({ copied, K }) =>
    `The cache is full, and the next step needs room. So it is flushed: a copy of its ${frames(copied)} becomes a segment in the heap${K.Φ?.contents.Φ ? ', linked to the last' : ''}.`,
  underflow: ({ copied }) =>
    `A value is due to ⋆, but the cache is empty. So the top segment, ${frames(copied)}, is copied into it. The heap keeps the segment for whatever shares it.`,
};

export const RECYCLING_PHRASES: CpsPhrases = {
  ...SEGMENT_PHRASES,
  capture(moving) {
    const { copied, K, isRecycled } = moving;
    if (copied > 0)
      return `flushes ${frames(copied)} to the ${isRecycled ? 'free' : 'new'} ${segment(moving)}, and marks it as shared`;
    return K.Φ
      ? `finds the cache empty, and only marks segment #${K.Φ.id} as shared`
      : 'finds the cache empty, and no segment to share';
  },
  restore: (moving) =>
    moving.copied > 0
      ? `copies ${frames(moving.copied)} from the shared ${segment(moving)}, which stays${spreading(moving)}`
      : SEGMENT_PHRASES.restore(moving),
  overflow: (moving) =>
    `The cache is full, and the next step needs room. So a copy of its ${frames(moving.copied)} goes to ${segment(moving)}, ${moving.isRecycled ? 'which comes off the free list. Nothing is allocated' : 'which has to be allocated, since the free list is empty'}.`,
  underflow: (moving) =>
    `A value is due to ⋆, but the cache is empty. So ${segment(moving)}, ${frames(moving.copied)}, is copied into it. ${moving.isRecycled ? 'No continuation shares that segment, so it goes on the free list' : `That segment is shared, so it stays${spreading(moving)}`}.`,
};

function spreading({ K: { Φ } }: Moving): string {
  return Φ ? `, and #${Φ.id} under it is marked as shared too` : '';
}

export const ONE_SHOT_PHRASES: CpsPhrases = {
  ...STACK_PHRASES,
  capture(moving) {
    const { Φ } = moving.K;
    if (!Φ) return 'finds no frame, so it has nothing to set aside';
    return moving.moved
      ? `sets the stack itself aside as ${segment(moving)}, copying nothing, and starts an empty one`
      : `finds the stack empty, so it points at segment #${Φ.id}, which lies under it`;
  },
  restore: (moving) =>
    moving.moved
      ? `makes ${segment(moving)} the stack again, copying nothing. That spends it: it cannot be entered twice`
      : 'empties the stack, and has no segment to spend',
  underflow: (moving) =>
    `A value is due to ⋆, but the stack is empty. So ${segment(moving)}, ${frames(sizeOf(moving.K.φ))}, is the stack again, and nothing is copied. That spends it, as a call of its continuation would.`,
};
