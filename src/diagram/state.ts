// From a Snapshot to its Layout: the tower, the heap and the store, and the arrow of a copy.

import type { RunNeeds, Snapshot, Unfolded } from '../core/base/snapshot';
import { continuationName, count, plain } from '../core/base/text';
import { arrowFigure, continuationInHeap, endsOf, recopiedFigure } from './arrows';
import { heapColumn, heapStrip, storeStrip } from './aside';
import { CHIP_HEIGHT } from './card';
import { statusWords } from './definitions';
import { layOutFrames } from './frame-tower';
import {
  line,
  type Bounds,
  type Figure,
  type Section,
  type Size,
  type StateLayout,
} from './layout';
import { layOutRootFirst } from './root-first';
import { layOutStacks } from './stacks';
import { hasTwoStacks, layOutTower, type Tower } from './tower';
import { label, wordLines } from './typography';
import { wayFigure, wayHeight } from './way';
import { DIVIDER, EDGE, widthsOf, type Widths } from './widths';

const STATUS_PITCH = 16;
/** Where frames live in the heap, the tower stays about this low however deep the run goes. */
const SHARED_PEAK = 8;
/** With less room than this above the tower, a narrow picture has a strip of chips, and no cards. */
const LEAST_FOR_CARDS = 115;
/** The share of a narrow picture's height that the tower keeps under an unfolded heap. */
const UNDER_UNFOLDED = 0.7;
/** Cards above the tower reach into its margin to be this wide. */
const OVERFLOW_WIDTH = 420;

const LEAST_WAY_ROWS = 2;

const SHORT_RUN: RunNeeds = {
  cells: {},
  context: 24,
  frame: 0,
  frameLines: 0,
  card: 20,
  cardLines: 0,
};

export interface Room extends Size {
  /** The most cells that the run ever has. */
  readonly peak: number;
  /** Without them, the run is taken to be a short one. */
  readonly needs?: RunNeeds;
  readonly unfolded: Unfolded;
}

/** The result is taller than the room only if something was unfolded, or nothing more can fold. */
export function layOutState(snapshot: Snapshot, room: Room): StateLayout {
  if (snapshot.standApart || snapshot.isRootFirst) return layOutApart(snapshot, room);
  const { step, detail } = snapshot;
  const widths = widthsOf(snapshot, room, room.needs ?? SHORT_RUN);
  const width = widths.heap ? widths.heap.x - 2 * EDGE - DIVIDER : room.width - 2 * EDGE;
  const status = statusSection(snapshot, !widths.heap, { x: EDGE, y: 0, width });
  const { tower, aside } = (widths.heap ? besideHeap : underHeap)(
    snapshot,
    room,
    widths,
    status.bottom,
  );
  const figures = [...status.figures, ...tower.figures, ...aside.figures];
  const transfer = snapshot.transfer && {
    ...snapshot.transfer,
    ...endsOf(snapshot.transfer, figures, tower),
  };
  if (widths.heap && detail === 'cells') {
    const floor = { x: widths.tower.x + widths.tower.width + 10, y: tower.base };
    figures.push(...continuationInHeap(snapshot, figures, floor));
    if (transfer) figures.push(arrowFigure(transfer, widths.heap, widths.hasLane));
  }
  const { recopied } = snapshot;
  if (recopied) figures.push(...recopiedFigure(recopied, tower));
  const height = Math.max(room.height, tower.base + 8, aside.bottom);
  return { step, detail, width: room.width, height, figures, transfer, recopied };
}

interface Halves {
  readonly tower: Tower;
  readonly aside: Section;
}

/** `top` is where the status ends. */
function besideHeap(snapshot: Snapshot, room: Room, widths: Widths, top: number): Halves {
  const { x = 0, width = 0 } = widths.heap ?? {};
  const { margin, size } = widths;
  // Rows keep their height whether or not a step has a status.
  const tower = towerFrom(Math.max(top, margin > 0 ? STATUS_PITCH + 6 : 0), snapshot, room, widths);
  const box = { x, y: 4, width, height: room.height - 15 };
  const [right, y] = [widths.tower.x + widths.tower.width, Math.max(top, box.y)];
  const left = Math.min(widths.tower.x, Math.max(EDGE, right - Math.max(width, OVERFLOW_WIDTH)));
  const { figures, bottom } = heapColumn(snapshot, {
    box,
    size,
    unfolded: room.unfolded,
    place: snapshot.detail === 'frames' ? 'floor' : 'middle',
    overflow: { x: left, y, width: right - left, height: tower.top - y },
  });
  const divider = line(
    'divider',
    { x: x - DIVIDER, y: box.y + 4 },
    { x: x - DIVIDER, y: box.y + box.height },
  );
  return {
    tower,
    aside: { figures: [{ key: 'divider', style: '', shapes: [divider] }, ...figures], bottom },
  };
}

/** The tower comes first. The heap has cards in the room that this leaves, or else a strip. */
function underHeap(snapshot: Snapshot, room: Room, widths: Widths, top: number): Halves {
  const { heap, store } = snapshot;
  const { width, height, unfolded } = room;
  if (heap.cards.length + store.length === 0 && !heap.blocks?.length)
    return { tower: towerFrom(top, snapshot, room, widths), aside: { figures: [], bottom: 0 } };
  const column = (height: number): Section => {
    const box = { x: EDGE, y: top, width: width - 2 * EDGE, height };
    return heapColumn(snapshot, { box, size: widths.size, unfolded, place: 'top', overflow: null });
  };
  if (unfolded.heap ?? unfolded.store ?? heap.cards.some(({ id }) => unfolded[id])) {
    const aside = column(Infinity);
    const below = { ...room, height: Math.max(height, aside.bottom + height * UNDER_UNFOLDED) };
    return { aside, tower: towerFrom(aside.bottom, snapshot, below, widths) };
  }
  const tower = towerFrom(top + CHIP_HEIGHT, snapshot, room, widths);
  const cards = tower.top - top >= LEAST_FOR_CARDS ? column(tower.top - top - 6) : null;
  return {
    tower,
    aside: cards && cards.bottom <= tower.top ? cards : heapStrip(snapshot, width, top),
  };
}

/** The tower, and on it the way to a handler. That takes room from it only if there is too little. */
function towerFrom(top: number, snapshot: Snapshot, room: Room, widths: Widths): Tower {
  const { way } = snapshot;
  const alone = bareTower(top, snapshot, room, widths);
  if (!way) return alone;
  const y = Math.max(4, top);
  const least = wayHeight(way, Math.min(way.rows.length, LEAST_WAY_ROWS));
  const tower = alone.top - y >= least ? alone : bareTower(y + least, snapshot, room, widths);
  const figure = wayFigure(way, { ...widths.tower, y, height: tower.top - y });
  return { ...tower, figures: [...tower.figures, figure], top: figure.box.y };
}

function bareTower(top: number, snapshot: Snapshot, room: Room, widths: Widths): Tower {
  const { tower, registers, detail, heap } = snapshot;
  const { unfolded } = room;
  const { margin, size } = widths;
  const y = Math.max(4, top);
  const hasWordsUnder = hasTwoStacks(tower) || (heap.blocks !== null && !!widths.heap);
  const box = { ...widths.tower, y, height: room.height - y - (hasWordsUnder ? 21 : 13) };
  if (detail === 'frames') return layOutFrames(tower, { box, size, unfolded });
  const peak = heap.blocks ? Math.min(room.peak, SHARED_PEAK) : room.peak;
  return layOutTower(tower, { box, margin, peak, unfolded, registers });
}

/** For a machine that has no heap. Its store is a strip along the top. */
function layOutApart(snapshot: Snapshot, room: Room): StateLayout {
  const { step, detail } = snapshot;
  const { width, height, peak, unfolded, needs = SHORT_RUN } = room;
  const across = { x: EDGE, width: width - 2 * EDGE };
  const strip = storeStrip(snapshot, width, !!unfolded.store);
  const status = statusSection(snapshot, false, { ...across, y: strip.bottom });
  const y = status.bottom + 4;
  const box = { ...across, y, height: height - y };
  const layOut = snapshot.isRootFirst ? layOutRootFirst : layOutStacks;
  const { figures, bottom } = layOut(snapshot, { box, peak, needs, unfolded });
  return {
    step,
    detail,
    width,
    height: snapshot.isRootFirst ? Math.max(height, bottom) : bottom,
    figures: [...strip.figures, ...status.figures, ...figures],
    transfer: null,
  };
}

/** The line above the tower. `tellsSharing` adds which block each continuation points at. */
function statusOf(snapshot: Snapshot, tellsSharing: boolean): string {
  const { codePointers, continuesIn, heap, detail } = snapshot;
  const pointers =
    codePointers.length > 1 && detail === 'cells'
      ? `Next to run: instruction ${codePointers.join(', then ')}`
      : null;
  const links = [
    ...heap.cards
      .filter(({ live }) => live)
      .slice(-2)
      .map(({ id, continuesIn }) => ({ name: plain(continuationName(id)), continuesIn })),
    { name: 'the rest', continuesIn },
  ].map(
    ({ name, continuesIn }) =>
      tellsSharing && heap.blocks && continuesIn !== null && `${name} → #${continuesIn}`,
  );
  const free = tellsSharing && heap.free && `free list: ${count(heap.free.count, 'segment')}`;
  return [...links, free, statusWords(snapshot), pointers].filter(Boolean).join(' · ');
}

function statusSection(
  snapshot: Snapshot,
  tellsSharing: boolean,
  place: Omit<Bounds, 'height'>,
): Section {
  const words = statusOf(snapshot, tellsSharing);
  if (!words) return { figures: [], bottom: place.y };
  const shapes = wordLines(words, place.width, 12.5).map((each, i) =>
    label('muted', { x: place.x, y: place.y + 13 + i * STATUS_PITCH }, each, 12.5),
  );
  const figure: Figure = {
    key: 'status',
    style: '',
    title: snapshot.statusGloss?.definition ?? words,
    shapes,
  };
  return { figures: [figure], bottom: place.y + 6 + shapes.length * STATUS_PITCH };
}
