// Divides a picture's width among the contexts, the tower and the heap. It goes by what the whole
// run needs, and never by one step, so that nothing jumps.

import type { Detail, RunNeeds, Snapshot } from '../core/base/snapshot';
import { CHUNK_POINTERS_WIDTH, hasChunks } from './chunks';
import { rowHeight } from './frame-rows';
import { groupDepth, GROUP_WIDTH } from './groups';
import { clamp, type Size } from './layout';
import { ADDRESS_WIDTH, POINTERS_WIDTH } from './memory';
import { MONO } from './typography';

export const EDGE = 13;
/** From the heap back to the line that divides it from the tower. Arrows run along that. */
export const DIVIDER = 15;
/** From this width on, the heap has a column of its own. Under it, the heap lies above the tower. */
const WITH_HEAP = { frames: 440, cells: 560, shared: 470 };
/** Between the tower and the heap: with room for a copy's words and a delimiter's name, or without. */
const LANE = { wide: 130, narrow: 30 };
/** With less than this for names and contexts, they stand above their segments instead of beside them. */
const LEAST_MARGIN = 145;
/** Code seldom has longer lines once it is indented. */
const MOST_COLUMNS = 64;
const CARD_COLUMNS = 46;
/** A column can do with this share of the width that its longest line wants. */
const LEAST_SHARE = 0.85;
const CODE_SIZES = [19, 17, 15];
const USUAL_SIZE = 13.5;

/** The least room in which a short example needs no folding. */
const LEAST = { width: 365, height: 230, wide: { frames: 640, cells: 732 } };
/** A long program is magnified at least this much, if a short one would be: no type is then under 20 px. */
const LEAST_MAGNIFIED = 1.68;

export interface Widths {
  /** For the names and contexts on the left of the tower. With none, they go above each segment. */
  readonly margin: number;
  readonly tower: { readonly x: number; readonly width: number };
  /** Null if the heap has no column. */
  readonly heap: { readonly x: number; readonly width: number } | null;
  /** Whether words fit between the tower and the heap. */
  readonly hasLane: boolean;
  /** Of the code in rows of `frames` and on cards. */
  readonly size: number;
}

/** How far a picture can be magnified and still hold its run. A wide one keeps the heap's column. */
export function magnification({ width, height }: Size, needs: RunNeeds, detail: Detail): number {
  const across = width / (width > 1.5 * LEAST.wide.cells ? LEAST.wide[detail] : LEAST.width);
  const most = Math.min(across, height / LEAST.height);
  const whole = height / (Math.max(needs.frameLines, needs.cardLines) * 19 + 30);
  return Math.max(1, Math.min(most, Math.max(LEAST_MAGNIFIED, whole)));
}

export function widthsOf(snapshot: Snapshot, room: Size, needs: RunNeeds): Widths {
  const { detail, heap, store } = snapshot;
  const isUsed = needs.card > 0 || heap.cards.length + store.length > 0 || heap.blocks !== null;
  const hasHeap = isUsed && room.width >= WITH_HEAP[heap.blocks ? 'shared' : detail];
  return (detail === 'frames' ? frameWidths : cellWidths)(snapshot, room, needs, hasHeap);
}

function frameWidths(
  _: Snapshot,
  { width, height }: Size,
  needs: RunNeeds,
  hasHeap: boolean,
): Widths {
  const free = width - 2 * EDGE - (hasHeap ? LANE.narrow : 0);
  const wanted = (size: number): [number, number] => [
    frameWidth(needs, size),
    hasHeap ? cardWidth(needs, size) : 0,
  ];
  const holdsAll = (size: number): boolean =>
    sum(wanted(size)) * LEAST_SHARE <= free &&
    Math.max(needs.frameLines, needs.cardLines) * (rowHeight(size) - 4) <= height - 30;
  const size = CODE_SIZES.find(holdsAll) ?? USUAL_SIZE;
  // Lines that need not wrap are worth a little more width than was measured.
  const scale = Math.min(1.2, free / sum(wanted(size)));
  const [tower = 0, heap = 0] = wanted(size).map((each) => Math.floor(each * scale));
  const x = EDGE + Math.floor((free - tower - heap) / 2);
  return {
    margin: 0,
    tower: { x, width: tower },
    heap: hasHeap ? { x: width - EDGE - heap, width: heap } : null,
    hasLane: false,
    size,
  };
}

function cellWidths(
  snapshot: Snapshot,
  { width }: Size,
  needs: RunNeeds,
  hasHeap: boolean,
): Widths {
  const isMemory = snapshot.registers.length > 0;
  const attached = isMemory ? POINTERS_WIDTH : hasChunks(snapshot.tower) ? CHUNK_POINTERS_WIDTH : 0;
  const longest = Math.max(0, ...Object.values(needs.cells));
  const cells = codeWidth(longest, USUAL_SIZE, 24) + (isMemory ? ADDRESS_WIDTH : 0);
  // A card holds cells too.
  const held = Math.max(
    cardWidth(needs, USUAL_SIZE),
    needs.cardLines > 0 ? Math.min(cells, 340) : 0,
  );
  const cards = !hasHeap ? 0 : snapshot.heap.blocks ? Math.min(cells, 290) + 32 : held;
  const contexts = Math.max(LEAST_MARGIN, codeWidth(Math.min(needs.context, 40), USUAL_SIZE, 0));
  const groups = groupDepth(snapshot.tower);

  const lane = hasHeap ? LANE.wide : 96;
  const roomy = width - 2 * EDGE - lane - attached;
  const leastMargin = Math.min(contexts, LEAST_MARGIN + 40);
  if (roomy - leastMargin >= LEAST_SHARE * (cells + cards)) {
    // Where width is short the contexts give way first, and where there is more all three grow.
    const scale = Math.max(
      roomy / (contexts + cells + cards),
      Math.min(1, (roomy - leastMargin) / (cells + cards)),
    );
    const heap = hasHeap ? clamp(Math.round(cards * scale), 210, 440) : 0;
    const tower = Math.min(Math.round(cells * scale), Math.max(cells, 400));
    const margin = Math.min(roomy - heap - tower, 520);
    return {
      margin,
      tower: { x: EDGE + margin, width: tower - Math.max(0, groups - 1) * GROUP_WIDTH },
      heap: hasHeap ? { x: width - EDGE - heap, width: heap } : null,
      hasLane: true,
      size: needs.card * 14.5 * MONO + 22 <= heap ? 14.5 : USUAL_SIZE,
    };
  }
  const free = width - 2 * EDGE - (hasHeap ? LANE.narrow : 0) - attached;
  const share = Math.min(contexts + cells, codeWidth(CARD_COLUMNS, USUAL_SIZE, 0) + 50);
  const heap = hasHeap ? Math.max(190, Math.round((free * cards) / (cards + share))) : 0;
  return {
    margin: 0,
    tower: { x: EDGE, width: free - heap - groups * GROUP_WIDTH },
    heap: hasHeap ? { x: width - EDGE - heap, width: heap } : null,
    hasLane: false,
    size: USUAL_SIZE,
  };
}

/** What is on a card may come back as a row, which has the number of its line too. */
function frameWidth(needs: RunNeeds, size: number): number {
  return (
    codeWidth(
      Math.min(Math.max(needs.frame, needs.card), needs.card > 0 ? CARD_COLUMNS : MOST_COLUMNS),
      size,
      20,
    ) + 50
  );
}

function cardWidth(needs: RunNeeds, size: number): number {
  return codeWidth(Math.min(needs.card, CARD_COLUMNS), size, 23);
}

/** The width of a box for so many characters, and for no fewer than `least`. */
function codeWidth(characters: number, size: number, least: number): number {
  return Math.ceil(clamp(characters, least, MOST_COLUMNS) * size * MONO) + 23;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
