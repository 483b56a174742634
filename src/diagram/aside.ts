// Lays out what lies beside the tower: the heap and the store, as a column or as a strip.

import type { Snapshot } from '../core/base/snapshot';
import { lengthOf, numeral } from '../core/base/text';
import { CHIP_HEIGHT, chipPart } from './card';
import { layOutCards, NAME_HEIGHT, type CardRoom } from './cards';
import { DEFINITIONS } from './definitions';
import { LINE_LIMITS } from './fitting';
import { heightOfAll, middleOf, stacked } from './layout';
import type { Bounds, Figure, Part, Section, Shape } from './layout';
import { layOutSharing } from './sharing';
import { slotPart, slotsToShow } from './slots';
import { label, MONO } from './typography';
import { EDGE } from './widths';

const STRIP_LABEL_WIDTH = 46;
/** In a strip, unless every card's context is shorter. */
const CHIP_WIDTH = 170;
const SLOT_GAP = 3;
/** Where the cards need the room, the store keeps this share of the column. */
const STORE_SHARE = 0.3;

export type AsideRoom = Omit<CardRoom, 'active'>;

export function heapColumn(snapshot: Snapshot, room: AsideRoom): Section {
  const { heap, store, transfer, continuesIn } = snapshot;
  const { box, unfolded } = room;
  const heapIn = (height: number, place = room.place): Section => {
    const area = { ...box, y: box.y + NAME_HEIGHT, height: height - NAME_HEIGHT };
    const active = transfer?.continuation ?? heap.cards.find(({ isCopy }) => isCopy)?.id;
    return heap.blocks
      ? layOutSharing(heap, { box: area, wanted: [transfer?.block, continuesIn], unfolded })
      : layOutCards(heap, { ...room, box: area, active, place });
  };
  const spare = store.length > 0 ? box.y + box.height - heapIn(Infinity, 'top').bottom : 0;
  const slots = slotsWithin(snapshot, Math.max(spare, box.height * STORE_SHARE), room);
  const storeHeight = slots.length > 0 ? NAME_HEIGHT + heightOfAll(slots, SLOT_GAP) : 0;
  const cards = heapIn(box.height - storeHeight);
  const floor = room.place === 'top' ? 0 : box.y + box.height - storeHeight + 3;
  const y = Math.max(floor, cards.bottom - 8);

  const shapes = [label('name', { x: box.x, y: box.y + 12 }, 'HEAP', 12)];
  if (heap.cards.length + heap.others === 0 && !heap.blocks?.length)
    shapes.push(label('muted', { x: box.x + 48, y: box.y + 12 }, 'Nothing captured yet.', 13));
  const figures: Figure[] = [{ key: 'heap', style: 'heap', title: DEFINITIONS.heap, shapes }];
  if (slots.length > 0) {
    const others = store.length - slots.length;
    const more = label('muted', { x: box.x + box.width, y: y + 14 }, `+ ${others} more`, 12, 'end');
    figures.push({
      key: 'store',
      style: '',
      title: DEFINITIONS.store,
      shapes: [
        label('name muted', { x: box.x, y: y + 14 }, 'STORE', 12),
        ...(others ? [more] : []),
      ],
      opens: others ? { fold: 'store', label: 'Unfold the store' } : undefined,
    });
  }
  return {
    figures: [
      ...figures,
      ...cards.figures,
      ...stacked(slots, { ...box, y: y + NAME_HEIGHT }, SLOT_GAP),
    ],
    bottom: y + storeHeight,
  };
}

/** Long values are cut before any slot is left out. */
function slotsWithin({ store }: Snapshot, height: number, { box, unfolded }: AsideRoom): Part[] {
  const partsOf = (most: number, lines: number): Part[] =>
    slotsToShow(store, most).map((slot) => slotPart(slot, box.width, lines));
  const fits = (parts: readonly Part[]): boolean =>
    !!unfolded.store || NAME_HEIGHT + heightOfAll(parts, SLOT_GAP) <= height;
  const lines = [Infinity, ...LINE_LIMITS].find((each) => fits(partsOf(store.length, each))) ?? 1;
  let most = store.length;
  while (most > 1 && !fits(partsOf(most, lines))) most--;
  return partsOf(most, lines);
}

/** The store along the top. Unfolded, each slot has a row. */
export function storeStrip({ store }: Snapshot, width: number, isUnfolded: boolean): Section {
  if (store.length === 0) return { figures: [], bottom: 0 };
  const { places, placeAt } = stripOf(width);
  const others = isUnfolded ? 0 : store.length - places;
  const name: Figure = {
    key: 'store',
    style: '',
    title: DEFINITIONS.store,
    shapes: stripName('name muted', 'STORE', others, placeAt(0, 1)),
    opens: others > 0 ? { fold: 'store', label: 'Unfold the store' } : undefined,
  };
  if (isUnfolded) {
    const rows = store.map((slot) => slotPart(slot, placeAt(0, 1).width, Infinity));
    const figures = [name, ...stacked(rows, placeAt(0, 1), SLOT_GAP)];
    return { figures, bottom: 2 + heightOfAll(rows, SLOT_GAP) };
  }
  const slots = slotsToShow(store, places);
  const chips = slots.map((slot, i) => {
    const box = placeAt(i, Math.max(slots.length, Math.min(places, 2)));
    return slotPart(slot, box.width, 1).draw(box);
  });
  return { figures: [name, ...chips], bottom: CHIP_HEIGHT + 2 };
}

/** The name at the left of a strip, with how many chips there was no room for. */
function stripName(style: string, name: string, others: number, first: Bounds): Shape[] {
  const y = middleOf(first);
  if (others <= 0) return [label(style, { x: EDGE, y }, name, 12)];
  const more = label('muted', { x: EDGE, y: y + 7 }, `+ ${numeral(others)}`, 12);
  return [label(style, { x: EDGE, y: y - 6 }, name, 12), more];
}

/** How many chips fit along the top, and where the ith goes if the strip is divided into so many. */
function stripOf(
  width: number,
  top = 0,
  chip = CHIP_WIDTH,
): { places: number; placeAt: (i: number, of: number) => Bounds } {
  const [left, room] = [EDGE + STRIP_LABEL_WIDTH, width - 2 * EDGE - STRIP_LABEL_WIDTH];
  const placeAt = (i: number, of: number): Bounds => {
    const pitch = (room + 6) / of;
    return { x: left + i * pitch, y: top + 2, width: pitch - 6, height: CHIP_HEIGHT - 2 };
  };
  return { places: Math.max(1, Math.floor(room / chip)), placeAt };
}

/** In a narrow picture: the cards and the slots that matter most, a line each, side by side. */
export function heapStrip(
  { heap, store, transfer }: Snapshot,
  width: number,
  top: number,
): Section {
  const longest = Math.max(0, ...heap.cards.map(({ context }) => lengthOf(context)));
  const chip = store.length > 0 ? CHIP_WIDTH : Math.min(CHIP_WIDTH, 58 + longest * 13.5 * MONO);
  const { places, placeAt } = stripOf(width, top, chip);
  const rank = ({ id, live }: { id: number; live: boolean }): number =>
    id === transfer?.continuation ? 2 : Number(live);
  const slots = slotsToShow(
    store,
    heap.cards.length < places || store.some(({ fresh }) => fresh) ? 1 : 0,
  );
  const cards = heap.cards
    .toReversed()
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, places - slots.length)
    .sort((a, b) => a.id - b.id);
  const used = Math.max(Math.min(places, 2), cards.length + slots.length);
  const place = (i: number): Bounds => placeAt(i, used);
  const others = heap.others + heap.cards.length - cards.length + store.length - slots.length;
  const name = cards.length > 0 ? 'HEAP' : slots.length > 0 ? 'STORE' : '';
  const figures: Figure[] = [
    {
      key: 'heap',
      style: 'heap',
      title: DEFINITIONS.heap,
      shapes: stripName('name', name, others, place(0)),
      opens: others > 0 ? { fold: 'heap', label: 'Unfold the heap' } : undefined,
    },
    ...cards.map((card, i) => chipPart(card).draw(place(i))),
    ...slots.map((slot) => slotPart(slot, place(0).width, 1).draw(place(cards.length))),
  ];
  return { figures, bottom: 0 };
}
