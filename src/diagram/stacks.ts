// Bands that stand apart: a column for each, side by side, growing up from a floor of its own.

import type { Band, Mark, Snapshot, Unfolded } from '../core/snapshot';
import { count, numeral } from '../core/text';
import { cellFigure, foldFigure } from './cells';
import { nameOf } from './headings';
import { clamp, line, type Box, type Figure } from './layout';
import { label, SANS } from './type';

const ROW = { least: 24, most: 40, gap: 3 };
const COLUMN = { widest: 440, gap: 24 };
/** Under the floor, for the names. */
const FOOT = 24;
/** The gap in a column through which its mark runs. */
const MARK_HEIGHT = 20;
/** How far lines reach past a column's sides. */
const OVERHANG = 6;

export interface StacksRoom {
  readonly box: Box;
  /** The most cells that the run ever has. Rows are sized for it, so they stay put. */
  readonly peak: number;
  readonly unfolded: Unfolded;
}

/** A part of a column, to be drawn once its place is known. */
interface Part {
  readonly height: number;
  readonly draw: (box: Box) => Figure;
}

export function layOutStacks(
  { tower, dropped }: Snapshot,
  { box, peak, unfolded }: StacksRoom,
): { figures: Figure[]; bottom: number } {
  const room = box.height - FOOT - MARK_HEIGHT;
  const row = clamp(Math.floor(room / Math.max(1, peak)), ROW.least, ROW.most);
  const columns = tower.map((band) => {
    const rows = unfolded[band.region] ? Infinity : Math.max(4, Math.floor(room / row));
    return {
      band,
      parts: partsOf(band, dropped?.region === band.region ? dropped : null, rows, row),
    };
  });
  const base = box.y + Math.max(box.height - FOOT, ...columns.map(({ parts }) => heightOf(parts)));
  const pitch = Math.min((box.width + COLUMN.gap) / tower.length, COLUMN.widest + COLUMN.gap);
  const left = box.x + (box.width + COLUMN.gap - pitch * tower.length) / 2;
  const figures = columns.map(({ band, parts }, i) =>
    columnFigure(band, parts, left + i * pitch, pitch - COLUMN.gap, base),
  );
  return { figures, bottom: base + FOOT };
}

/** Top first. What was dropped stays above what was kept, and can claim half of the rows. */
function partsOf(band: Band, dropped: Band | null, rows: number, row: number): Part[] {
  const gone = dropped
    ? rowsOf(dropped, Math.max(Math.floor(rows / 2), rows - band.size), row, true)
    : [];
  const kept = rowsOf(band, rows - gone.length, row, false);
  const { mark, size } = band;
  if (!mark) return [...gone, ...kept];
  const above = size - mark.height;
  // A mark among folded cells is drawn under their fold.
  const divider: Part = { height: MARK_HEIGHT, draw: (box) => markFigure(mark, box) };
  return [...gone, ...kept.slice(0, above), divider, ...kept.slice(above)];
}

/** At most so many rows, the last of them a fold if the cells do not all fit. */
function rowsOf(band: Band, rows: number, height: number, isDropped: boolean): Part[] {
  const { region, size, segments } = band;
  const cells = segments.flatMap(({ cells }) => cells).slice(0, size > rows ? rows - 1 : rows);
  const drawings = cells.map((cell) => (box: Box) => cellFigure(cell, box, region, null));
  if (size > cells.length)
    drawings.push((box) => foldFigure(size - cells.length, box, region, region));
  return drawings.map((draw) => ({
    height,
    draw(box) {
      const figure = draw({ ...box, height: height - ROW.gap });
      // Each column counts its cells from 0.
      const own = { ...figure, key: `${region} ${figure.key}` };
      return isDropped ? struckOut(own, box) : own;
    },
  }));
}

function struckOut(figure: Figure, { x, y, width, height }: Box): Figure {
  const middle = y + (height - ROW.gap) / 2;
  const stroke = line(
    'strike',
    { x: x - OVERHANG, y: middle },
    { x: x + width + OVERHANG, y: middle },
  );
  return {
    ...figure,
    key: `dropped ${figure.key}`,
    style: `${figure.style} dropped`,
    shapes: [...figure.shapes, stroke],
  };
}

function markFigure(mark: Mark, box: Box): Figure {
  const [middle, y] = [box.x + box.width / 2, box.y + (box.height - ROW.gap) / 2];
  const name = `${mark.label}: ${numeral(mark.height)}`;
  const half = box.width / 2 + OVERHANG;
  const gap = Math.min(half, (name.length * 12.5 * SANS) / 2);
  const rules = [-1, 1].map((side) =>
    line('rule', { x: middle + side * gap, y }, { x: middle + side * half, y }),
  );
  return {
    key: 'mark',
    style: '',
    box,
    title: `The ${mark.label} is the ${count(mark.height, 'cell')} under this line.`,
    shapes: [...rules, label('strong', { x: middle, y }, name, 12.5, 'middle')],
  };
}

function columnFigure(
  band: Band,
  parts: readonly Part[],
  x: number,
  width: number,
  base: number,
): Figure {
  const { region, size } = band;
  return {
    key: `stack ${region}`,
    style: `segment ${region}`,
    region: size > 0 ? region : undefined,
    shapes: [
      line('floor', { x: x - OVERHANG, y: base }, { x: x + width + OVERHANG, y: base }),
      label(
        'name',
        { x: x + width / 2, y: base + 13 },
        nameOf(band),
        width > 200 ? 12 : 10,
        'middle',
      ),
    ],
    children: parts.map(({ height, draw }, i) =>
      draw({ x, y: base - heightOf(parts.slice(i)), width, height }),
    ),
  };
}

function heightOf(parts: readonly Part[]): number {
  return parts.reduce((sum, { height }) => sum + height, 0);
}
