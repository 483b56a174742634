// From a Snapshot to its Layout: the tower, the heap and the store, and the arrow of a copy.

import type { Snapshot, Transfer, Unfolded } from '../core/snapshot';
import { clip, count, toText } from '../core/text';
import { CHIP_HEIGHT, chipFigure, layOutCards } from './cards';
import { GROUP_WIDTH } from './groups';
import { allFigures, clamp, line, middleOf } from './layout';
import type { Box, Figure, Point, Size, StateLayout } from './layout';
import { SLOT_HEIGHT, slotFigure, slotsToShow } from './slots';
import { layOutTower, type Tower } from './tower';
import { columnsIn, label, SANS } from './type';

const EDGE = 16;
const STATUS_HEIGHT = 22;
const STRIP_LABEL_WIDTH = 40;
/** From this width on, the heap has a column of its own; below it, a strip along the top. */
const WIDE = 740;
/** From this width on, contexts stand beside their segments. */
const MEDIUM = 470;

export interface Room extends Size {
  /** The most cells that the run ever has. */
  readonly peak: number;
  readonly unfolded: Unfolded;
}

/** The result is taller than the room only if something was unfolded, or nothing more can fold. */
export function layOutState(snapshot: Snapshot, room: Room): StateLayout {
  const { width, height, peak, unfolded } = room;
  const isWide = width >= WIDE;
  const heapWidth = isWide ? clamp(Math.round(width * 0.26), 210, 330) : 0;
  const aside = isWide
    ? heapColumn(
        snapshot,
        { x: width - EDGE - heapWidth, y: 8, width: heapWidth, height: height - 20 },
        unfolded,
      )
    : heapStrip(snapshot, width);

  const rest = width - 2 * EDGE - (isWide ? heapWidth + 150 : 96);
  const margin = width >= MEDIUM ? Math.round(Math.min(rest * 0.47, 420)) : 0;
  const groups = Math.max(
    0,
    ...snapshot.tower.flatMap(({ segments }) => segments.map((segment) => segment.groups.length)),
  );
  const towerWidth =
    (margin > 0 ? Math.min(rest - margin, 400) : width - 2 * EDGE) -
    (margin > 0 ? Math.max(0, groups - 1) : groups) * GROUP_WIDTH;
  const status = statusOf(snapshot);
  const statusTop = isWide ? 0 : CHIP_HEIGHT;
  const top = statusTop + (isWide || status ? STATUS_HEIGHT : 0);
  const box = {
    x: EDGE + margin,
    y: top,
    width: towerWidth,
    height: height - top - (isWide ? 21 : 18),
  };
  const tower = layOutTower(snapshot.tower, { box, margin, peak, unfolded });

  const figures = [
    statusFigure(status, { x: EDGE, y: statusTop + 13 }, width - heapWidth - 3 * EDGE),
    ...tower.figures,
    ...aside.figures,
  ];
  const transfer = snapshot.transfer && {
    ...snapshot.transfer,
    ...endsOf(snapshot.transfer, figures, tower),
  };
  if (transfer && isWide) figures.push(arrowFigure(transfer, width - EDGE - heapWidth));
  return {
    step: snapshot.step,
    width,
    height: Math.max(height, tower.base + 14, aside.bottom),
    figures,
    transfer,
  };
}

interface Aside {
  readonly figures: readonly Figure[];
  readonly bottom: number;
}

function heapColumn({ heap, store, transfer }: Snapshot, box: Box, unfolded: Unfolded): Aside {
  const slots = slotsToShow(store, box.height > 380 || heap.cards.length === 0 ? 6 : 2);
  const storeTop = box.y + box.height - (slots.length > 0 ? slots.length * SLOT_HEIGHT + 22 : 0);
  const cardBox = { ...box, y: box.y + 24, height: storeTop - box.y - 26 };
  const cards = layOutCards(heap, {
    box: cardBox,
    active: transfer?.continuation ?? undefined,
    unfolded,
  });
  const y = Math.max(storeTop, cards.bottom - 6);

  const shapes = [
    line('divider', { x: box.x - 22, y: box.y + 4 }, { x: box.x - 22, y: box.y + box.height }),
    label('name', { x: box.x, y: box.y + 12 }, 'HEAP', 11.5),
  ];
  if (heap.cards.length === 0)
    shapes.push(label('muted', { x: box.x, y: box.y + 34 }, 'Nothing captured yet.', 13));
  if (slots.length > 0) shapes.push(label('name muted', { x: box.x, y: y + 12 }, 'STORE', 11.5));
  const rows = slots.map((slot, i) =>
    slotFigure(slot, { ...box, y: y + 24 + i * SLOT_HEIGHT, height: SLOT_HEIGHT - 3 }),
  );
  return {
    figures: [{ key: 'heap', style: 'heap', shapes }, ...cards.figures, ...rows],
    bottom: y + (slots.length > 0 ? 24 + slots.length * SLOT_HEIGHT : 6),
  };
}

/** In a narrow picture: the cards and the slots that matter most, a line each, side by side. */
function heapStrip({ heap, store, transfer }: Snapshot, width: number): Aside {
  const room = width - 2 * EDGE - STRIP_LABEL_WIDTH;
  const places = Math.max(1, Math.floor(room / 170));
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
  const pitch = (room + 6) / Math.max(Math.min(places, 2), cards.length + slots.length);
  const place = (i: number): Box => ({
    x: EDGE + STRIP_LABEL_WIDTH + i * pitch,
    y: 2,
    width: pitch - 6,
    height: CHIP_HEIGHT - 2,
  });
  const name = cards.length > 0 ? 'HEAP' : slots.length > 0 ? 'STORE' : '';
  const figures = [
    {
      key: 'heap',
      style: 'heap',
      shapes: [label('name', { x: EDGE, y: middleOf(place(0)) }, name, 10)],
    },
    ...cards.map((card, i) => chipFigure(card, place(i), false)),
    ...slots.map((slot) => slotFigure(slot, place(cards.length))),
  ];
  return { figures, bottom: 0 };
}

function statusOf({ status, codePointers }: Snapshot): string {
  const pointers = codePointers.length > 1 ? `Code pointers: ${codePointers.join(' ▸ ')}` : null;
  return [status, pointers].filter(Boolean).join(' · ');
}

function statusFigure(words: string, at: Point, width: number): Figure {
  return {
    key: 'status',
    style: '',
    shapes: [label('muted', at, clip(toText(words), columnsIn(width, 12.5, SANS * 0.93)), 12.5)],
  };
}

function endsOf(
  { continuation, direction, base, cells }: Transfer,
  figures: readonly Figure[],
  tower: Tower,
): { tower: Point; heap: Point } {
  const all = Array.from(allFigures(figures));
  const inTower = all.filter(({ cell }) => cell?.card === null);
  const copies =
    direction === 'resume'
      ? inTower.filter(({ cell }) => cell && cell.height >= base && cell.height < base + cells)
      : [];
  const source = (copies[0] ?? inTower[0])?.box;
  const card = all.find((figure) => figure.continuation === continuation);
  const target = card?.children?.[0]?.box ?? card?.box;
  return {
    tower: { x: tower.right + 4, y: source ? middleOf(source) : tower.base },
    heap: target ? { x: card?.box?.x ?? target.x, y: middleOf(target) } : { x: tower.right, y: 0 },
  };
}

/** It turns only in the lane beside the heap, where no text stands. */
function arrowFigure(
  { tower, heap, direction, cells, unit }: NonNullable<StateLayout['transfer']>,
  heapEdge: number,
): Figure {
  const lane = heapEdge - 14;
  const isLevel = Math.abs(tower.y - heap.y) < 12;
  const end = { x: heapEdge - 1, y: isLevel ? tower.y : heap.y };
  const [tip, back] = direction === 'resume' ? [tower, 10] : [end, -9];
  return {
    key: 'arrow',
    style: 'arrow heap',
    shapes: [
      line('shaft', tower, { x: lane, y: tower.y }, { x: lane, y: end.y }, end),
      line('head', { x: tip.x + back, y: tip.y - 5.5 }, tip, { x: tip.x + back, y: tip.y + 5.5 }),
      label(
        'ink strong',
        { x: (tower.x + lane) / 2 + 2, y: tower.y - 13 },
        cells > 0 ? `${count(cells, unit)} copied` : 'nothing copied',
        cells > 999 ? 11 : 12.5,
        'middle',
      ),
    ],
  };
}
