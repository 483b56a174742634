// Bands that stand apart: a column for each, side by side, growing up from a floor of its own.

import type { Band, Mark, Snapshot, Unfolded } from '../core/snapshot';
import { count, numeral } from '../core/text';
import { cellFigure, foldFigure } from './cells';
import { nameOf } from './headings';
import { clamp, line, middleOf, type Box, type Figure } from './layout';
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

/** A figure whose place is not known yet. */
type Drawing = (box: Box) => Figure;

interface Part {
  readonly height: number;
  readonly draw: Drawing;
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
  const { size, mark } = band;
  const claim = Math.max(Math.floor(rows / 2), rows - size);
  const gone = dropped ? rowsOf(dropped, 0, dropped.size, claim).map(struckOut) : [];
  // No fold spans the mark, so that its place is always true.
  const split = size - (mark?.height ?? 0);
  const upper = rowsOf(band, 0, split, rows - gone.length - Number(split < size));
  const lower = rowsOf(band, split, size, rows - gone.length - upper.length);
  const asRow = (draw: Drawing): Part => ({ height: row, draw });
  return [
    ...[...gone, ...upper].map(asRow),
    ...(mark ? [{ height: MARK_HEIGHT, draw: (box: Box) => markFigure(mark, box) }] : []),
    ...lower.map(asRow),
  ];
}

/** The cells from one place to another, counted from the top. If they need more rows, the last is a fold. */
function rowsOf({ region, segments }: Band, from: number, to: number, rows: number): Drawing[] {
  const end = to - from > rows ? from + rows - 1 : to;
  const cells = segments.flatMap(({ cells }) => cells).slice(from, end);
  const hidden = to - from - cells.length;
  // Each column counts its cells from 0, and may have several folds.
  const drawings = cells.map((cell): Drawing => (box) => ({
    ...cellFigure(cell, box, region, null),
    key: `cell ${region} ${cell.height}`,
  }));
  const fold: Drawing = (box) => ({
    ...foldFigure(hidden, box, region, region),
    key: `fold ${region} ${from === 0 ? 'upper' : 'lower'}`,
  });
  return hidden > 0 ? [...drawings, fold] : drawings;
}

function struckOut(draw: Drawing): Drawing {
  return (box) => {
    const figure = draw(box);
    const y = middleOf(box);
    const stroke = line(
      'strike',
      { x: box.x - OVERHANG, y },
      { x: box.x + box.width + OVERHANG, y },
    );
    return {
      ...figure,
      key: `dropped ${figure.key}`,
      style: `${figure.style} dropped`,
      shapes: [...figure.shapes, stroke],
    };
  };
}

function markFigure(mark: Mark, box: Box): Figure {
  const [middle, y] = [box.x + box.width / 2, middleOf(box)];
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
      draw({ x, y: base - heightOf(parts.slice(i)), width, height: height - ROW.gap }),
    ),
  };
}

function heightOf(parts: readonly Part[]): number {
  return parts.reduce((sum, { height }) => sum + height, 0);
}
