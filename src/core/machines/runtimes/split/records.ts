// Stack segments and the records that name parts of them, after Hieb, Dybvig and Bruggeman.
//
// A record says where some captured cells lie, and which record lies under them. Chez Scheme changes
// a record in place when it splits or promotes it. States never change here, so the world keeps those
// amendments, and `recordNow` applies them.

import { sizeOf } from '../../../base/list';
import { continuationName, plain } from '../../../base/text';
import type { World } from '../../../runtime/world';
import { isRet, type VmStack } from '../../compiling/vm/stack';

/** The cells of the heap that a record takes. */
const RECORD_CELLS = 4;
/** The amendment of a one-shot record that has become multi-shot. Any other is the id of a lower half. */
const PROMOTED = 0;

export interface StackSegment {
  readonly id: number;
  readonly size: number;
}

export interface StackRecord {
  readonly id: number;
  readonly segment: StackSegment;
  /** The address of its lowest cell. */
  readonly start: number;
  /** Its own cells, and under them those of the records that follow. */
  readonly cells: VmStack;
  readonly next: StackRecord | null;
  /** Set while it owns the whole of its segment, and so can be entered only once. */
  readonly isOneShot: boolean;
  /** The continuation that `call/1cc` made it for. */
  readonly continuation: number | null;
}

/** Allocates a record, and gives its id. */
export function allocateRecord(world: World): number {
  world.allocated += RECORD_CELLS;
  return ++world.blocks;
}

/** How many cells lie in this record and under it. */
export function heightOfRecord(record: StackRecord | null): number {
  return record === null ? 0 : sizeOf(record.cells);
}

export function lengthOfRecord({ cells, next }: StackRecord): number {
  return sizeOf(cells) - heightOfRecord(next);
}

/**
 * The top of a run of cells: as many whole frames as fit in the bound, and at least one. A frame is
 * a return address with the cells above it. Gives what lies under the top, down to `floor`.
 */
export function underTop(cells: VmStack, floor: number, bound: number): VmStack {
  let rest: VmStack | undefined;
  for (let s = cells; s !== null && s.size > floor; s = s.tail) {
    if (rest !== undefined && sizeOf(cells) - s.size >= bound) break;
    if (isRet(s.head) || s.size === floor + 1) rest = s.tail;
  }
  return rest === undefined ? cells : rest;
}

/** Whether reinstating it would copy more than its top. It must be as `recordNow` gives it. */
export function isMoreThanTop(record: StackRecord, bound: number): boolean {
  if (record.isOneShot || lengthOfRecord(record) <= bound) return false;
  const floor = heightOfRecord(record.next);
  return sizeOf(underTop(record.cells, floor, bound)) > floor;
}

export function recordNow(record: StackRecord, bound: number, world: World): StackRecord {
  const amendment = world.amendmentOf(record.id);
  if (amendment === undefined) return record;
  const { id, segment, start, cells, next } = record;
  if (amendment === PROMOTED) return multiShot(id, segment, start, cells, next);
  const lower = multiShot(
    amendment,
    segment,
    start,
    underTop(cells, heightOfRecord(next), bound),
    next,
  );
  return multiShot(id, segment, start + lengthOfRecord(lower), cells, lower);
}

/** The fields are written out because a spread here would slow a run by a third. */
export function multiShot(
  id: number,
  segment: StackSegment,
  start: number,
  cells: VmStack,
  next: StackRecord | null,
): StackRecord {
  return { id, segment, start, cells, next, isOneShot: false, continuation: null };
}

/** Cuts it in two where it lies. It keeps its top, and a new record has the rest. */
export function splitRecord(record: StackRecord, world: World): void {
  world.amend(record.id, allocateRecord(world));
}

/** Makes the one-shot records from here down multi-shot, as far as the first that is already. */
export function promote(first: StackRecord | null, world: World): void {
  for (let record = first; record?.isOneShot; record = record.next) {
    const { id } = record;
    if (world.amendmentOf(id) !== undefined || isRecordSpent(record, world)) return;
    world.charge(1);
    world.amend(id, PROMOTED);
  }
}

export function isRecordSpent({ continuation }: StackRecord, world: World): boolean {
  return continuation !== null && world.spentAt(continuation) !== undefined;
}

/**
 * Fails if this one-shot record has been entered before. `called` is the continuation that enters it.
 * An overflow's record has only one pointer to it, and so needs no check.
 */
export function spendRecord(
  { continuation }: StackRecord,
  called: number | null,
  world: World,
): void {
  if (continuation === null) return;
  const name = plain(continuationName(called ?? continuation));
  const entry = called === null ? `A value is returning into ${name}` : `${name} is called`;
  world.useOnce(
    continuation,
    (firstUse) =>
      `${entry}, but it was already used ${firstUse}. A continuation of call/1cc can be entered only once, by a call or by returning. Use call/cc to enter it again.`,
  );
}
