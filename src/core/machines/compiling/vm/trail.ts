// The trail of `vm`: a list of the segments that wait for resumed code to end. The paper's t′ @ t
// copies t′, so a queue of n continuations would take n² to record. Here t′ stays whole, as one
// piece of the list, until a pop reaches it.

import { cons, sizeOf, type Link, type List } from '../../../base/list';
import type { VmSegment } from './stack';

/** Its `size` is in cells, with one for each segment's return address. */
export type VmTrail<S = VmSegment> = List<Piece<S>>;
type Piece<S> = S | Link<Piece<S>>;

/** A trail whose first piece is a single segment. */
export interface VmContext<S = VmSegment> extends Link<Piece<S>> {
  readonly head: S;
}

/** K = (c, s) :: t */
export function context<S extends VmSegment>(head: S, t: VmTrail<S>): VmContext<S> {
  return { head, tail: t, size: sizeOf(head.s) + 1 + sizeOf(t) };
}

/** front @ back */
export function joinTrails<S>(front: VmTrail<S>, back: VmTrail<S>): VmTrail<S> {
  return front === null ? back : back === null ? front : cons<Piece<S>>(front, back, front.size);
}

/** The same trail, as (c, s) :: t. `onOpen` is called for each piece that it opens. */
export function opened<S extends VmSegment>(
  trail: Link<Piece<S>>,
  onOpen?: () => void,
): VmContext<S> {
  let { head, tail } = trail;
  for (; 'size' in head; head = head.head) {
    tail = joinTrails(head.tail, tail);
    onOpen?.();
  }
  return { head, tail, size: trail.size };
}

export function* segmentsOf<S extends VmSegment>(trail: VmTrail<S>): Generator<S> {
  for (let t = trail; t !== null;) {
    const { head, tail } = opened<S>(t);
    yield head;
    t = tail;
  }
}
