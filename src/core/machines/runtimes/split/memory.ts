// The stack of `split`. Only the cells from `base` up to sp are live. Those under them lie in records,
// of which the first is the `link`. Each function here is what one rule does to memory.

import { sizeOf } from '../../../base/list';
import type { World } from '../../../runtime/world';
import { CALL_ONCE } from '../../../terms/operators';
import type { Term } from '../../../terms/terms';
import type { VmStack } from '../../compiling/vm/stack';
import { rehoused, type Housing, type HousedContinuation, type HousedRegisters } from '../housing';
import {
  allocateRecord,
  heightOfRecord,
  lengthOfRecord,
  multiShot,
  promote,
  recordNow,
} from './records';
import { spendRecord, underTop, type StackRecord, type StackSegment } from './records';

/** The cells of the heap that an entry of the metacontinuation takes. */
const ENTRY_CELLS = 2;

/** The part of a segment from `base` up. */
interface Room {
  readonly segment: StackSegment;
  readonly base: number;
}

export interface SplitMemory extends Room {
  /** The room that entering a one-shot record last left behind. */
  readonly spare: Room | null;
}

/** A segment's place is its link. One that waits has no live cell. */
export type SplitRegisters = HousedRegisters<StackRecord | null, SplitMemory>;
export type SplitContinuation = HousedContinuation<StackRecord | null, SplitMemory>;

export function liveCells(s: VmStack, { place: link }: SplitRegisters): number {
  return sizeOf(s) - heightOfRecord(link);
}

/** How many more cells fit in the current segment. */
export function freeCells(s: VmStack, registers: SplitRegisters): number {
  const { segment, base } = registers.memory;
  return segment.size - base - liveCells(s, registers);
}

export function isCallOnce(captor: Term | null): boolean {
  if (captor?.kind === 'operation') return captor.primitive.name === CALL_ONCE;
  return captor?.kind === 'capture' && captor.writtenAs === CALL_ONCE;
}

export class SegmentedStack implements Housing<StackRecord | null, SplitMemory> {
  readonly place: StackRecord | null = null;
  readonly memory: SplitMemory;
  /** The size of a top. It leaves room for one more cell in a new segment. */
  readonly bound: number;

  constructor(
    private readonly segmentSize: number,
    copyBound: number,
  ) {
    this.memory = { segment: { id: 1, size: segmentSize }, base: 0, spare: null };
    this.bound = Math.min(copyBound, segmentSize - 1);
  }

  readonly inside = (): null => null;
  readonly cleared = (): null => null;

  /** A capture: the live cells become a record where they lie, and `base := sp`. */
  readonly setAside = (
    K: SplitContinuation,
    captor: Term | null,
    world: World,
  ): SplitContinuation => {
    if (isCallOnce(captor)) return this.captureOnce(K, world);
    const { c, s, registers } = K;
    const { place: link, memory } = registers;
    if (captor === null) world.allocated += ENTRY_CELLS;
    promote(link, world);
    const live = liveCells(s, registers);
    if (live === 0) return K;
    const { segment, base, spare } = memory;
    const record = multiShot(allocateRecord(world), segment, base, s, link);
    return { c, s, registers: rehoused(registers, record, { segment, base: base + live, spare }) };
  };

  /** The registers once the top of the live cells has moved to a new segment, and how many cells moved. */
  overflow(s: VmStack, registers: SplitRegisters, world: World): [SplitRegisters, number] {
    const floor = heightOfRecord(registers.place);
    const rest = underTop(s, floor, this.bound);
    const top = sizeOf(s) - sizeOf(rest);
    const place = sizeOf(rest) > floor ? oneShot(rest, registers, null, world) : registers.place;
    world.copied += top;
    return [rehoused(registers, place, this.roomFor(top + 1, registers.memory, world)), top];
  }

  /**
   * Makes the link live, under the one value that is. It must be no more than its top, or one-shot.
   * `called` is the continuation whose call this is.
   */
  reinstate(
    link: StackRecord,
    registers: SplitRegisters,
    called: number | null,
    world: World,
  ): SplitRegisters {
    const { segment, base } = registers.memory;
    if (link.isOneShot) {
      spendRecord(link, called, world);
      const memory = { segment: link.segment, base: link.start, spare: { segment, base } };
      return rehoused(registers, link.next, memory);
    }
    const cells = lengthOfRecord(link);
    world.copied += cells;
    const fits = base + cells < segment.size;
    const memory = fits ? registers.memory : this.roomFor(cells + 1, registers.memory, world);
    return rehoused(registers, link.next, memory);
  }

  /** `call/1cc`: a one-shot record takes the whole segment. */
  private captureOnce(K: SplitContinuation, world: World): SplitContinuation {
    const { c, s, registers } = K;
    const { place: link, memory } = registers;
    // With no live cell, the record of another call/1cc can stand for this continuation too.
    const isShared = link?.continuation && recordNow(link, this.bound, world).isOneShot;
    if (isShared && liveCells(s, registers) === 0) return K;
    const place = oneShot(s, registers, world.captures + 1, world);
    return { c, s, registers: rehoused(registers, place, this.roomFor(1, memory, world)) };
  }

  /** The spare, if so many cells fit there, or else a new segment. */
  private roomFor(cells: number, { spare }: SplitMemory, world: World): SplitMemory {
    if (spare && spare.base + cells <= spare.segment.size) return { ...spare, spare: null };
    // A frame that outgrows a segment may go on growing, so it gets room to spare.
    const size = cells <= this.segmentSize ? this.segmentSize : 2 * cells;
    world.allocated += size;
    return { segment: { id: ++world.stacks, size }, base: 0, spare };
  }
}

/** A record of these live cells that owns the current segment. */
function oneShot(
  cells: VmStack,
  { place: next, memory: { segment, base: start } }: SplitRegisters,
  continuation: number | null,
  world: World,
): StackRecord {
  return { id: allocateRecord(world), segment, start, cells, next, isOneShot: true, continuation };
}
