// A heap whose frames are shared. Each block is drawn once, and all that refers to it points at it.

import type { Block, Card, Heap, Unfolded } from '../core/base/snapshot';
import { lengthOf } from '../core/base/text';
import { BLOCK_ROW, blockPart, freeListPart } from './block';
import { cardPart, chipPart } from './card';
import { LINE_LIMITS } from './fitting';
import { arrowhead, elbow, heightOfAll, line } from './layout';
import type { Bounds, Part, Section, Shape } from './layout';
import { isCut } from './code-lines';
import { columnsIn, label } from './typography';

const GAP = 11;
const LANE = 8;
const MOST_LANES = 4;

/** A card or a block, with the block that it points at. */
type Entry = { readonly next: number | null } & (
  | { readonly card: Card; readonly block?: undefined }
  | { readonly block: Block; readonly isOpen: boolean }
);

export interface SharingRoom {
  readonly box: Bounds;
  /** The blocks that matter most: the one that this step moved, and the one under the tower. */
  readonly wanted: readonly (number | null | undefined)[];
  readonly unfolded: Unfolded;
}

export function layOutSharing(heap: Heap, room: SharingRoom): Section {
  const { box } = room;
  const width = box.width - MOST_LANES * LANE;
  // The free list comes first, so that it stays in one place.
  const free = heap.free && freeListPart(heap.free);
  const taken = free ? free.height + GAP : 0;
  const rest = { ...room, box: { ...box, height: box.height - taken } };
  const { entries, isWhole, partOf } = entriesToFit(heap, rest, width);
  let y = box.y + taken;
  const placed = entries.map((entry) => {
    const { height, draw } = partOf(entry);
    const area = { x: box.x, y, width, height };
    y += height + GAP;
    return { entry, area, figure: draw(area) };
  });

  const figures = placed.map(({ figure }) => figure);
  if (free) figures.push(free.draw({ ...box, width, height: free.height }));
  figures.push({ key: 'links', style: 'heap', shapes: linksAmong(placed) });
  if (heap.hasMore || !isWhole)
    figures.push({
      key: 'others',
      style: 'heap',
      shapes: [label('ink', { x: box.x + 2, y: y + 4 }, '… and more of the heap', 12.5)],
      opens: { fold: 'heap', label: 'Unfold more of the heap' },
    });
  return { figures, bottom: y + 12 };
}

/** Each card stands right above its block, and each block above the one that it points at. */
function entriesToFit(
  { cards, blocks }: Heap,
  { box, wanted, unfolded }: SharingRoom,
  width: number,
): { entries: Entry[]; isWhole: boolean; partOf: (entry: Entry) => Part } {
  const live = cards.filter((card) => card.live);
  const arranged = (shown: readonly Block[], open: readonly Block[]): Entry[] => {
    const cardsAt = (isAt: (id: number | null) => boolean): Entry[] =>
      live
        .filter(({ continuesIn }) => isAt(continuesIn))
        .map((card) => ({ card, next: card.continuesIn }));
    const ordered = shown.toSorted((a, b) => b.id - a.id);
    return [
      ...cardsAt((id) => !shown.some((block) => block.id === id)),
      ...ordered.flatMap((block) => [
        ...cardsAt((id) => id === block.id),
        { block, next: block.next, isOpen: open.includes(block) },
      ]),
    ];
  };
  let lines = 1;
  const partOf = (entry: Entry): Part => {
    if (entry.block) return blockPart(entry.block, entry.isOpen, width, lines);
    const { card } = entry;
    const look = { width, size: 13.5, row: BLOCK_ROW, active: undefined };
    const isShort =
      lengthOf(card.context) <= columnsIn(width - 45, look.size) && !isCut([card.context]);
    if (!unfolded[card.id] && (lines === 1 || isShort)) return chipPart(card);
    return cardPart(
      { ...card, segments: [] },
      { cells: 0, lines: unfolded[card.id] ? Infinity : lines },
      look,
    );
  };
  const fits = (entries: readonly Entry[]): boolean =>
    !!unfolded.heap || 12 + heightOfAll(entries.map(partOf), GAP) <= box.height;

  const roots = [...wanted, ...live.map(({ continuesIn }) => continuesIn)];
  const shown = nearestFirst(blocks ?? [], roots);
  const open = shown.filter(({ id }) => id === wanted[0]);
  while (shown.length > 1 && !fits(arranged(shown, open))) shown.pop();
  for (const block of shown) if (fits(arranged(shown, [...open, block]))) open.push(block);
  const entries = arranged(shown, open);
  // Code has the room that the blocks leave.
  for (lines of [Infinity, ...LINE_LIMITS]) if (fits(entries)) break;
  return { entries, isWhole: shown.length === blocks?.length, partOf };
}

function nearestFirst(blocks: readonly Block[], roots: SharingRoom['wanted']): Block[] {
  const ids = new Set(roots);
  const ordered: Block[] = [];
  for (const id of ids) {
    const block = blocks.find((each) => each.id === id);
    if (!block) continue;
    ordered.push(block);
    ids.add(block.next);
  }
  return ordered;
}

/** Neighbours are joined directly. Other links run down a lane on the right, one for each target. */
function linksAmong(placed: readonly { entry: Entry; area: Bounds }[]): Shape[] {
  const lanes: { target: number; end: number }[] = [];
  return placed.flatMap(({ entry: { next }, area }, index): Shape[] => {
    if (next === null) return [];
    const end = placed.findIndex(({ entry }) => entry.block?.id === next);
    const target = placed[end]?.area;
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    const below = { x: area.x + area.width / 2, y: bottom };
    if (!target) return [line('link broken', below, { ...below, y: bottom + GAP - 3 })];
    if (end === index + 1) {
      const tip = { ...below, y: target.y };
      return [line('link', below, tip), arrowhead(tip, 'down', 7)];
    }

    const shared = lanes.findIndex((lane) => lane.target === next);
    const free = shared >= 0 ? shared : lanes.findIndex((lane) => lane.end <= index);
    const lane = free >= 0 ? free : lanes.length;
    lanes[lane] = { target: next, end };
    const x = right + 12 + Math.min(lane, MOST_LANES - 1) * LANE;
    const to = { x: right, y: target.y + 7 };
    return [elbow('link', { x: right, y: bottom - 7 }, x, to), arrowhead(to, 'left', 7)];
  });
}
