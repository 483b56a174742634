// Lays out the tower in `frames`: the focus, and under it the rows that wait for it, band by band.
// A band's name stands above its rows, and a delimiter is a heavy line.

import type { Band, Cell, Segment, Unfolded } from '../core/base/snapshot';
import { cellsIn, foldPart, wholeOf } from './cells';
import { pitchOf } from './code-lines';
import { definitionOf, DEFINITIONS } from './definitions';
import { fitTower, type Fit, type FoldedBand } from './fitting';
import { focusPart, rowHeight, rowPart, type RowRoom } from './frame-rows';
import { bandName } from './headings';
import { arrowhead, heightOfAll, horizontal, middleOf, rect, stacked } from './layout';
import type { Bounds, Figure, Part, Shape } from './layout';
import { promptFigure } from './prompts';
import type { Tower } from './tower';
import { CAPITALS, label, wordsWidth } from './typography';

const GAP = 3;
const NAME_HEIGHT = 15;
const RULE_HEIGHT = 9;

export interface FrameRoom {
  readonly box: Bounds;
  /** Of the code. */
  readonly size: number;
  readonly unfolded: Unfolded;
}

export function layOutFrames(whole: readonly Band[], room: FrameRoom): Tower {
  const { box, unfolded } = room;
  const heightOf = (fit: Fit): number => heightOfAll(partsOf(fit, room));
  const fit = fitTower(whole, 'frame', unfolded, (each) => heightOf(each) <= box.height);
  const parts = partsOf(fit, room);
  const base = box.y + Math.max(box.height, heightOfAll(parts));
  const top = base - heightOfAll(parts);
  const floor = horizontal('floor', box.x, box.x + box.width, base + 1);
  return {
    figures: [{ key: 'floor', style: '', shapes: [floor] }, ...stacked(parts, { ...box, y: top })],
    right: box.x + box.width,
    top,
    base,
  };
}

/** Top first. A part's height includes the gap under it. */
function partsOf(fit: Fit, room: FrameRoom): Part[] {
  const [focus] = cellsIn(fit.bands[0]?.segments ?? []);
  let delimiters = fit.bands
    .flatMap((band) => band.segments)
    .filter((each) => each.delimiter).length;
  return fit.bands.flatMap((band) =>
    band.segments.flatMap((segment, i) => [
      ...(segment.delimiter === null ? [] : [delimiterPart(segment, --delimiters, room.size)]),
      segmentPart(band, i, segment.cells[0] === focus ? focus : undefined, fit, room),
    ]),
  );
}

function segmentPart(
  band: FoldedBand,
  index: number,
  focus: Cell | undefined,
  { bands, linesOf }: Fit,
  { box: { width }, size }: FrameRoom,
): Part {
  const { region, segments, folded } = band;
  const { cells, context } = segments[index] as Segment;
  const isLast = index === segments.length - 1;
  const roomOf = (cell: Cell): RowRoom => ({ region, width, size, mostLines: linesOf(cell) });
  const rows = cells.filter((cell) => cell !== focus).map((cell) => rowPart(cell, roomOf(cell)));
  const fold = isLast && folded ? [foldPart(folded, region, region)] : [];
  const isEmpty = rows.length + fold.length === 0;
  const empty = emptyPart(isLast && band === bands.at(-1), size, linesOf(context) < Infinity);
  const above = focus ? [focusPart(focus, roomOf(focus))] : [];
  const below = isEmpty ? [empty] : [...rows, ...fold];
  const nameAt = heightOfAll(above, GAP);
  const rowsAt = nameAt + (index === 0 ? NAME_HEIGHT + GAP : 0);

  const draw = (box: Bounds): Figure => ({
    key: `segment ${region} ${index}`,
    style: `segment ${region}`,
    region,
    title: `${definitionOf(band)}\nIt means ${wholeOf(context)}`,
    shapes:
      index === 0
        ? nameShapes(band, focus, { ...box, y: box.y + nameAt, height: NAME_HEIGHT })
        : [],
    children: [...stacked(above, box), ...stacked(below, { ...box, y: box.y + rowsAt }, GAP)],
  });
  return { height: rowsAt + heightOfAll(below, GAP), draw };
}

/** The top band's name shares its line with the arrow from the focus, and with what the focus is. */
function nameShapes(band: Band, focus: Cell | undefined, box: Bounds): Shape[] {
  const [y, half] = [middleOf(box) + 1, box.width / 2 - 10];
  const name = label('name', { x: box.x, y }, bandName(band), 12);
  if (!focus) return [name];
  const isClear = band.label.length * 12 * CAPITALS <= half;
  const caption = wordsWidth(focus.label, 12) <= half && isClear ? focus.label : '';
  return [
    name,
    ...(isClear ? [arrowhead({ x: box.x + box.width / 2, y: y + 3 }, 'down', 8)] : []),
    ...(caption ? [label('muted', { x: box.x + box.width, y }, caption, 12, 'end')] : []),
  ];
}

/** Where nothing waits, the context is the bare hole. */
function emptyPart(isOutermost: boolean, size: number, isTight: boolean): Part {
  const words = isOutermost ? 'top level' : 'nothing waits';
  const draw = (box: Bounds): Figure => ({
    key: 'empty',
    style: '',
    title: isOutermost
      ? 'A value that gets here is the result.'
      : 'A value that gets here is passed straight on.',
    shapes: [
      rect(isOutermost ? 'box' : 'outline', box),
      label('mono', { x: box.x + 10, y: middleOf(box) }, '□', size),
      label('muted', { x: box.x + box.width - 10, y: middleOf(box) }, words, 12, 'end'),
    ],
  });
  return { height: isTight ? pitchOf(size) + 2 : rowHeight(size), draw };
}

/** `under` counts the delimiters under it, by which it is known from step to step. */
export function delimiterPart({ delimiter, prompt }: Segment, under: number, size: number): Part {
  if (prompt) {
    const small = Math.max(12, Math.round(size * 0.8));
    return {
      height: small + 7 + GAP,
      draw: (area) =>
        promptFigure(`delimiter ${under}`, prompt, { ...area, y: middleOf(area) - GAP / 2 }, small),
    };
  }
  const name = delimiter === 1 ? '' : `level ${delimiter ?? ''}`;
  const draw = (area: Bounds): Figure => {
    const [y, end] = [middleOf(area) - GAP / 2, area.x + area.width];
    return {
      key: `delimiter ${under}`,
      style: 'delimiter',
      title: `A delimiter. ${DEFINITIONS.delimiter}`,
      box: { ...area, y, height: 0 },
      shapes: [
        horizontal('rule', area.x, end - (name ? wordsWidth(name, 12.5) + 8 : 0), y),
        ...(name ? [label('strong', { x: end, y }, name, 12.5, 'end')] : []),
      ],
    };
  };
  return { height: RULE_HEIGHT + GAP + (name ? 4 : 0), draw };
}
