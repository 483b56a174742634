// Where cells lie in a runtime's memory. A fiber is a box, and so is each stretch of a stack segment.
// A box has a head with a gauge of its whole stack, and a pointer to the box under it.

import type { Band, Chunk, Segment } from '../core/base/snapshot';
import { chunkWording } from './definitions';
import { arrowhead, elbow, horizontal, line, middleOf, rect } from './layout';
import type { Bounds, Figure, Part, Shape } from './layout';
import { label, wordsWidth } from './typography';

/** The room on the right of a tower for the pointers and their names. */
export const CHUNK_POINTERS_WIDTH = 54;

const HEAD_HEIGHT = 23;
const GAUGE_HEIGHT = 4;
/** Between two boxes that nothing else keeps apart. */
const BOX_GAP = 9;
/** From the cells out to their box. */
const OUTSET = 3;
const LANE = 13;
const CUT_HEIGHT = 19;

/** A row of a tower or of a card. */
export interface ChunkRow extends Part {
  /** The chunk that it lies in. */
  readonly chunk?: Chunk | undefined;
  /** Set on the head of a box. One that is `linked` is of the same segment as the box above. */
  readonly opens?: 'first' | 'linked';
}

export interface PlacedRow extends ChunkRow {
  readonly box: Bounds;
}

export function hasChunks(tower: readonly Band[]): boolean {
  return tower[0]?.segments[0]?.chunks !== undefined;
}

/**
 * The rows for the top cells of a segment, with a head on each chunk. `above` is the chunk that was
 * drawn last, which a fiber goes on from if only a trap lies between them.
 */
export function withChunkHeads(
  { chunks = [] }: Segment,
  cells: readonly Part[],
  above: Chunk | undefined,
): ChunkRow[] {
  const shown = chunks.filter(({ at, from, to }) => at < cells.length + Number(from === to));
  const rows: ChunkRow[] = cells.slice(0, shown[0]?.at ?? cells.length);
  for (const [index, chunk] of shown.entries()) {
    const upper = shown[index - 1];
    const own = cells.slice(chunk.at, chunk.at + chunk.to - chunk.from);
    if (upper?.stack === chunk.stack && upper.from === chunk.to) {
      rows.push({ ...headPart(chunk, 3, true), chunk });
    } else if (chunk.kind !== 'fiber' || above?.stack !== chunk.stack) {
      const gap = upper ? BOX_GAP : rows.length > 0 ? OUTSET : 0;
      if (gap > 0) rows.push(spacer(`above ${chunk.record ?? chunk.stack}`, gap));
      rows.push({ ...headPart(chunk, 0, false), chunk, opens: upper ? 'linked' : 'first' });
    }
    rows.push(...own.map((part) => ({ ...part, chunk })));
  }
  return rows;
}

/** The fold under these rows lies in their last chunk, if that has more cells. */
export function withFold(rows: readonly ChunkRow[], fold: Part, cellsShown: number): ChunkRow[] {
  const chunk = rows.at(-1)?.chunk;
  const isInside = chunk && chunk.at + chunk.to - chunk.from > cellsShown;
  return [...rows, isInside ? { ...fold, chunk } : fold];
}

/** Where `stacked` puts each row. */
export function placedRows(
  rows: readonly ChunkRow[],
  { x, y: top, width }: Omit<Bounds, 'height'>,
  gap: number,
): PlacedRow[] {
  let y = top;
  return rows.map((row) => {
    const box = { x, y, width, height: row.height };
    y += row.height + gap;
    return { ...row, box };
  });
}

/** The boxes round the rows, and the pointers between them. Those of a card have no room for names. */
export function chunkFigures(rows: readonly PlacedRow[], isInCard: boolean): Figure[] {
  const boxes: { head: PlacedRow; chunk: Chunk; box: Bounds }[] = [];
  for (const row of rows) {
    const { chunk, box } = row;
    const last = boxes.at(-1);
    if (chunk && row.opens) boxes.push({ head: row, chunk, box });
    else if (chunk && last) last.box = { ...last.box, height: box.y + box.height - last.box.y };
  }
  return boxes.map(({ chunk, box }, index): Figure => {
    const outer = {
      x: box.x - OUTSET,
      y: box.y - 1,
      width: box.width + 2 * OUTSET,
      height: box.height + 1 + OUTSET,
    };
    const next = boxes[index + 1];
    const isFiber = chunk.kind === 'fiber';
    const pointer =
      next && (isFiber || next.head.opens === 'linked')
        ? pointerShapes(outer, next.box, isInCard ? null : isFiber ? 'parent' : 'link')
        : [];
    return { key: `chunk ${index}`, style: 'chunk', shapes: [rect('wall', outer, 7), ...pointer] };
  });
}

/** The parent pointer of a detached chain of fibers, which leads nowhere. */
export function cutPointerPart(): Part {
  const draw = (box: Bounds): Figure => {
    const [x, y] = [box.x + LANE, middleOf(box) + 3];
    return {
      key: 'cut',
      style: 'chunk',
      title: 'The capture cut this pointer. A call sets it to the caller’s fiber.',
      shapes: [
        line('link', { x, y: box.y + 1 }, { x, y }),
        line('cut', { x: x - 6, y: y + 3 }, { x: x + 6, y: y - 3 }),
        label('muted', { x: x + 12, y }, 'parent pointer cut', 12),
      ],
    };
  };
  return { height: CUT_HEIGHT, draw };
}

function pointerShapes(from: Bounds, to: Bounds, name: string | null): Shape[] {
  const [right, bottom] = [from.x + from.width, from.y + from.height];
  if (name === null) {
    const tip = { x: from.x + OUTSET + LANE / 2, y: to.y };
    return [line('link', { ...tip, y: bottom }, tip), arrowhead(tip, 'down', 6)];
  }
  const [start, tip] = [
    { x: right, y: bottom - 9 },
    { x: right + 1, y: to.y + 9 },
  ];
  return [
    elbow('link', start, right + LANE, tip),
    arrowhead(tip, 'left', 7),
    label('muted', { x: right + LANE + 3, y: start.y }, name, 12),
  ];
}

/** Room for the wall of a box. */
export function spacer(key: string, height = OUTSET): Part {
  return { height, draw: () => ({ key, style: '', shapes: [] }) };
}

/** `isAcross` draws the line at which a capture or a split has divided a segment. */
function headPart(chunk: Chunk, above: number, isAcross: boolean): Part {
  const { name, places, definition } = chunkWording(chunk);
  const draw = (box: Bounds): Figure => {
    const { x, width } = box;
    const y = box.y + above + 8;
    const room = width - 8 - wordsWidth(name, 12.5) - 8;
    const place = places.find((each) => wordsWidth(each, 12) <= room);
    const gauge = { x: x + 4, y: y + 9, width: width - 8, height: GAUGE_HEIGHT };
    return {
      key: `head ${chunk.kind} ${chunk.record ?? chunk.stack}`,
      style: `chunk is-${chunk.shots ?? chunk.kind}`,
      title: `${name}: ${places[0] ?? ''}\n${definition}`,
      shapes: [
        ...(isAcross ? [horizontal('across', x - OUTSET, x + width + OUTSET, box.y + 1)] : []),
        label('strong', { x: x + 4, y }, name, 12.5),
        ...(place ? [label('muted', { x: x + width - 4, y }, place, 12, 'end')] : []),
        ...gaugeShapes(chunk, gauge),
      ],
    };
  };
  return { height: HEAD_HEIGHT + above, draw };
}

/** The whole stack from left to right, with the chunk in its place. What lies under a live part was captured. */
function gaugeShapes({ kind, capacity, from, to }: Chunk, box: Bounds): Shape[] {
  const xOf = (address: number): number => box.x + box.width * Math.min(1, address / capacity);
  const part = (style: string, low: number, high: number): Shape[] =>
    high > low ? [rect(style, { ...box, x: xOf(low), width: xOf(high) - xOf(low) }, 1)] : [];
  const track = rect('track', box, 1);
  if (kind === 'fiber') return [track, ...part('used', 0, to)];
  if (kind === 'record') return [track, ...part('captured', from, to)];
  const base = line(
    'across',
    { x: xOf(from), y: box.y - 2 },
    { x: xOf(from), y: box.y + box.height + 2 },
  );
  return [
    track,
    ...part('captured', 0, from),
    ...part('used', from, to),
    ...(from > 0 ? [base] : []),
  ];
}
