// Lays out the tower: the metacontinuation, the trail and the stack as one column that grows up
// from a fixed base. Each is a band of segments. Rows that do not fit are replaced by a fold.

import type { Band, Chunk, Register, Segment, Unfolded } from '../core/base/snapshot';
import { cellPart, CONTROL_SHARE, foldPart, openingIfCut, wholeOf } from './cells';
import { CHUNK_POINTERS_WIDTH, chunkFigures, hasChunks, placedRows } from './chunks';
import { withChunkHeads, withFold, type ChunkRow, type PlacedRow } from './chunks';
import { elidedCode } from './code-lines';
import { groupDepth, groupFigures, GROUP_WIDTH, type PlacedSegment } from './groups';
import { definitionOf, DEFINITIONS } from './definitions';
import { fitTower, type Fit, type FoldedBand } from './fitting';
import { headingAbove, headingBeside, HEADING_HEIGHT, type Heading } from './headings';
import { centreOf, clamp, heightOfAll, horizontal, line, rect, stacked } from './layout';
import type { Bounds, Figure, Part } from './layout';
import { ADDRESS_WIDTH, memoryFigures, POINTERS_WIDTH } from './memory';
import { promptFigure } from './prompts';
import { label } from './typography';

/** Rows go below `least`, down to `squeezed`, only if that saves folding any, or scrolling. */
const ROW = { squeezed: 19, least: 25, most: 44, gap: 2 };
const SEGMENT_GAP = 9;
const DELIMITER_GAP = 22;
/** Room above the top of memory, for the stack pointer. */
const FREE_CELL = 24;
/** Above its segments, a band is named only once. */
const UNNAMED = { label: '' };

export interface TowerRoom {
  /** Where the cells may go. */
  readonly box: Bounds;
  /** The width on the left for names and contexts. With none, they go above each segment. */
  readonly margin: number;
  /** The most cells that the run ever has. Rows are sized for it, so they stay put from step to step. */
  readonly peak: number;
  readonly unfolded: Unfolded;
  /** If there are any, the tower is drawn as memory: with addresses, and no gaps between segments. */
  readonly registers: readonly Register[];
}

export interface Tower {
  readonly figures: readonly Figure[];
  /** The right edge of all that is attached to the column. */
  readonly right: number;
  readonly top: number;
  readonly base: number;
}

/** A segment with all its heights known. */
interface Measured {
  readonly band: FoldedBand;
  readonly segment: Segment;
  readonly index: number;
  readonly rows: readonly ChunkRow[];
  readonly heading: Heading;
  /** The room above its rows, with the delimiter and the heading. */
  readonly above: number;
  readonly height: number;
}

export function layOutTower(whole: readonly Band[], room: TowerRoom): Tower {
  const { box, margin, peak, registers, unfolded } = room;
  const isMemory = registers.length > 0;
  const heightOf = (fit: Fit, row: number): number =>
    heightOfAll(measured(fit, row, room)) + (isMemory ? FREE_CELL : 0);
  const fit = fitTower(
    whole,
    'cell',
    unfolded,
    (each) => heightOf(each, each.isFolded ? ROW.least : ROW.squeezed) <= box.height,
  );
  let row = clamp(
    Math.floor((box.height - (margin ? 45 : 100)) / Math.max(1, peak)),
    ROW.least,
    ROW.most,
  );
  const isUnfolded = whole.some(({ region }) => unfolded[region]);
  const scrolls = isUnfolded && heightOf(fit, ROW.squeezed) > box.height;
  while (row > (scrolls ? ROW.least : ROW.squeezed) && heightOf(fit, row) > box.height) row--;

  const top = box.y + Math.max(0, box.height - heightOf(fit, row));
  const depth = groupDepth(fit.bands);
  const pointers = isMemory ? POINTERS_WIDTH : hasChunks(whole) ? CHUNK_POINTERS_WIDTH : 0;
  const right = box.x + box.width + depth * GROUP_WIDTH + pointers;
  const column = columnOf(room);
  const figures: Figure[] = [];
  const placed: PlacedSegment[] = [];
  const rows: PlacedRow[] = [];
  let y = top + (isMemory ? FREE_CELL : 0);
  for (const each of measured(fit, row, room)) {
    const { band, segment, index, above, height } = each;
    const ruleAt =
      y + (isMemory && margin > 0 && !segment.prompt ? -1 : ruleOffset(segment, margin));
    if (segment.delimiter !== null)
      figures.push(delimiterFigure(segment, index, ruleAt, right, room));
    const area = { ...column, y: y + above, height: height - above - ROW.gap };
    figures.push(segmentFigure(each, area, room));
    placed.push({ segment, band, box: area });
    rows.push(...placedRows(each.rows, area, ROW.gap));
    y += height;
  }

  const base = Math.max(y, box.y + box.height) + 4;
  const floor = [horizontal('floor', box.x - 10, box.x + box.width + 10, base)];
  if (hasTwoStacks(whole))
    for (const [i, name] of ['control stack', 'data stack'].entries())
      floor.push(
        label(
          'muted',
          { x: box.x + box.width * ((CONTROL_SHARE + i) / 2), y: base + 9 },
          name,
          12,
          'middle',
        ),
      );
  return {
    figures: [
      { key: 'floor', style: '', shapes: floor },
      ...chunkFigures(rows, false),
      ...figures,
      ...groupFigures(placed, depth),
      ...(isMemory ? memoryFigures(figures, registers, column, row) : []),
    ],
    right,
    top,
    base,
  };
}

/** Whether a control stack stands beside the data. Their names go under the floor. */
export function hasTwoStacks(bands: readonly Band[]): boolean {
  return bands.some(({ isSplit }) => isSplit);
}

/** Where the cells lie. */
function columnOf({ box, registers }: TowerRoom): Bounds {
  const gutter = registers.length > 0 ? ADDRESS_WIDTH : 0;
  return { ...box, x: box.x + gutter, width: box.width - gutter };
}

function measured({ bands, linesOf }: Fit, pitch: number, room: TowerRoom): Measured[] {
  const { margin, registers } = room;
  const [{ width }, row] = [columnOf(room), pitch - ROW.gap];
  const isTight = margin > 0 && registers.length > 0;
  let lastChunk: Chunk | undefined;
  return bands.flatMap((band) =>
    band.segments.map((segment, index): Measured => {
      const { region } = band;
      const folded = index === band.segments.length - 1 ? band.folded : '';
      const cells = segment.cells.map((cell, i) =>
        cellPart(cell, {
          region,
          holder: null,
          width,
          row,
          mostLines: linesOf(cell),
          fold: region,
          under: segment.cells[i + 1],
        }),
      );
      const shown = cells.length > 0 ? withChunkHeads(segment, cells, lastChunk) : [emptyPart(row)];
      const rows: ChunkRow[] = folded
        ? withFold(shown, foldPart(folded, region, region), cells.length)
        : shown;
      lastChunk = rows.findLast(({ chunk }) => chunk)?.chunk;
      const height = heightOfAll(rows, ROW.gap);
      // The heading stands beside the fold too, so it must own up to the segments in that.
      const context =
        folded && band.hasMoreSegments ? elidedCode(segment.context) : segment.context;
      const lines = linesOf(segment.context);
      const heading =
        margin > 0
          ? headingBeside(band, context, { width: margin, height }, lines, isTight)
          : headingAbove(index === 0 ? band : UNNAMED, context, width, lines);
      const above = (isTight && !segment.prompt ? 0 : gapAbove(segment, margin)) + heading.extra;
      return { band, segment, index, rows, heading, above, height: above + height };
    }),
  );
}

/** How far down its gap a delimiter's line lies. */
function ruleOffset({ prompt }: Segment, margin: number): number {
  if (margin > 0) return DELIMITER_GAP / 2;
  return prompt ? 9 : 7;
}

function gapAbove({ delimiter, prompt }: Segment, margin: number): number {
  if (margin > 0) return delimiter === null ? SEGMENT_GAP : DELIMITER_GAP;
  return HEADING_HEIGHT + (delimiter === null ? 0 : prompt ? 17 : 12);
}

function emptyPart(height: number): Part {
  const draw = (box: Bounds): Figure => ({
    key: 'empty',
    style: '',
    shapes: [rect('outline', box), label('muted', centreOf(box), 'empty', 12, 'middle')],
  });
  return { height, draw };
}

function segmentFigure(
  { band, segment, index, rows, heading }: Measured,
  area: Bounds,
  { box, margin }: TowerRoom,
): Figure {
  const { region } = band;
  const shapes = heading.shapes(margin > 0 ? { ...area, x: box.x } : area);
  const title = `${definitionOf(band)}\nIt means ${wholeOf(segment.context)}`;
  return {
    key: `segment ${region} ${index}`,
    style: `segment ${region}`,
    region: segment.cells.length > 0 ? region : undefined,
    title,
    shapes: [],
    children: [
      { key: 'heading', style: '', shapes, opens: openingIfCut(shapes, region) },
      ...stacked(rows, area, ROW.gap),
    ],
  };
}

function delimiterFigure(
  { delimiter, prompt, cells, groups, chunks }: Segment,
  index: number,
  y: number,
  right: number,
  { box, margin, registers }: TowerRoom,
): Figure {
  // Where the contexts come in layers, the first level is named too.
  const name =
    delimiter === 1 && groups.length === 0 ? '⟨ delimiter' : `⟨ level ${delimiter ?? ''}`;
  const from = { x: margin > 0 ? box.x - margin + 8 : box.x - 4, y };
  const end = registers.length > 0 || (chunks && margin > 0) ? right : box.x + box.width;
  const to = { x: margin > 0 ? end + 4 : end - 74, y };
  const key = `delimiter ${cells[0]?.height ?? `empty ${index}`}`;
  if (prompt) return promptFigure(key, prompt, { ...from, width: end + 4 - from.x }, 12.5);
  return {
    key,
    style: 'delimiter',
    title: DEFINITIONS.delimiter,
    box: { ...from, width: to.x - from.x, height: 0 },
    shapes: [
      line('rule', from, to),
      label('strong', { x: (margin > 0 ? right + 4 : to.x) + 7, y }, name, 12.5),
    ],
  };
}
