// Fibers, after Sivaramakrishnan et al. Each is a small stack of its own, whose parent is the fiber
// under it. A delimiter starts one. A capture and a resumption only cut and set a parent pointer.

import { sizeOf } from '../../../base/list';
import { WORDS } from '../../../runtime/footprint';
import { isTarget, type Prompt } from '../../../runtime/prompts';
import type { Continuation } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import type { Term } from '../../../terms/terms';
import { context, segmentsOf, type VmTrail } from '../../compiling/vm/trail';
import { housedAbovePrompt, type HousedContext, type HousedContinuation } from '../housing';
import type { HousedRegisters, HousedSegment, Housing } from '../housing';

/** A trap divides a fiber into segments, so some of its cells may lie `below` this one. */
export interface FiberPlace {
  readonly fiber: number;
  readonly below: number;
}

/** A fiber is made only once something runs on it, since a resumption brings its own. */
const UNMADE: FiberPlace = { fiber: 0, below: 0 };

type Chain = HousedContext<FiberPlace>;

export interface Clone {
  readonly original: Continuation;
  readonly copy: Continuation;
  /** The copy of each part of the original that lies between two prompts. */
  readonly parts: ReadonlyMap<Chain, Chain>;
  readonly fibers: number;
}

/** Both fields are cleared when a control step ends. */
export interface FiberMemory {
  /** Set if a continuation has taken the fibers above the prompt. */
  readonly isTaken: boolean;
  /** What a `clone` has made for the next step to resume. */
  readonly clone: Clone | null;
}

export type FiberRegisters = HousedRegisters<FiberPlace, FiberMemory>;
export type FiberContinuation = HousedContinuation<FiberPlace, FiberMemory>;

/** Whether a capture can stop at it. Any other prompt is a trap: one cell of the current fiber. */
export function marksFiber(prompt: Prompt): boolean {
  return isTarget(prompt) || prompt.payload?.role === 'effects';
}

export class FiberStore implements Housing<FiberPlace, FiberMemory> {
  readonly place: FiberPlace = { fiber: 1, below: 0 };
  readonly memory: FiberMemory = { isTaken: false, clone: null };

  constructor(
    readonly fiberSize: number,
    readonly isMultiShot: boolean,
  ) {}

  capacityOf(fiber: number, world: World): number {
    return world.amendmentOf(fiber) ?? this.fiberSize;
  }

  /** Moves the fiber's cells to a stack of twice the capacity, which it gives. */
  grow(fiber: number, cells: number, world: World): number {
    const capacity = 2 * this.capacityOf(fiber, world);
    world.amend(fiber, capacity);
    world.copied += cells;
    world.allocated += capacity;
    return capacity;
  }

  /** The place, with its fiber made if it had yet to be. */
  made(place: FiberPlace, world: World): FiberPlace {
    return place === UNMADE ? { fiber: this.newFiber(this.fiberSize, world), below: 0 } : place;
  }

  readonly setAside = (
    K: FiberContinuation,
    captor: Term | null,
    world: World,
  ): FiberContinuation => {
    const { c, s, registers } = K;
    if (captor === null && registers.place !== UNMADE) return K;
    const memory = captor ? { isTaken: true, clone: null } : registers.memory;
    return { c, s, registers: { ...registers, place: this.made(registers.place, world), memory } };
  };

  readonly inside = ({ s, registers: { place } }: FiberContinuation, prompt: Prompt): FiberPlace =>
    marksFiber(prompt) ? UNMADE : { fiber: place.fiber, below: place.below + sizeOf(s) + 1 };

  /** An abort empties the delimiter's own fiber. After a capture, that is the continuation's. */
  readonly cleared = (K: FiberContinuation): FiberPlace => {
    if (K.registers.memory.isTaken) return UNMADE;
    let last = K.registers.place;
    for (const { place } of segmentsOf<HousedSegment<FiberPlace>>(housedAbovePrompt(K)))
      last = place;
    return last;
  };

  /** A call that was not foreseen has had no `clone`, and copies as it goes. */
  readonly resumed = (saved: Chain, K: FiberContinuation, world: World): Chain =>
    this.isMultiShot
      ? (K.registers.memory.clone?.parts.get(saved) ?? this.copyOf(saved, new Map(), world))
      : saved;

  /** Copies every fiber of the continuation. */
  clone(original: Continuation, world: World): Clone {
    const [copies, parts] = [new Map<number, number>(), new Map<Chain, Chain>()];
    const copied = (saved: unknown): Chain => {
      const part = this.copyOf(saved as Chain, copies, world);
      parts.set(saved as Chain, part);
      return part;
    };
    const { reach } = original;
    // Parents are numbered before their children.
    const passed = reach?.passed
      .toReversed()
      .map((part) => ({ ...part, saved: copied(part.saved) }));
    // Under each prompt that it passed there is a return address or a trap.
    world.copied += passed?.length ?? 0;
    const copy = {
      ...original,
      saved: copied(original.saved),
      reach: reach && passed && { ...reach, passed: passed.reverse() },
    };
    return { original, copy, parts, fibers: copies.size };
  }

  /** `copies` has the copy of each fiber that has been met. The code of the first is in no cell. */
  private copyOf(chain: Chain, copies: Map<number, number>, world: World): Chain {
    world.copied += chain.size - 1;
    const segments = Array.from(segmentsOf<HousedSegment<FiberPlace>>(chain)).reverse();
    world.charge(segments.length);
    world.reserve(WORDS.cell * segments.length);
    let [copy, under]: [Chain, VmTrail<HousedSegment<FiberPlace>>] = [chain, null];
    for (const { c, s, place } of segments) {
      const fiber =
        copies.get(place.fiber) ?? this.newFiber(this.capacityOf(place.fiber, world), world);
      copies.set(place.fiber, fiber);
      under = copy = context({ c, s, place: { fiber, below: place.below } }, under);
    }
    return copy;
  }

  private newFiber(capacity: number, world: World): number {
    const fiber = ++world.stacks;
    if (capacity !== this.fiberSize) world.amend(fiber, capacity);
    world.allocated += capacity;
    return fiber;
  }
}
