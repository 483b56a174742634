// Lays a context out as a syntax tree is drawn: its root at the top, and the focus at the bottom.
// So an operator that swallows frames rises towards its delimiter, and they sink past it.

import type { Band, Cell, Rise, RunNeeds, Snapshot, Unfolded } from '../core/base/snapshot';
import { bubblePart, wakeParts } from './bubble';
import { cellsIn, foldPart, wholeOf } from './cells';
import { definitionOf } from './definitions';
import { fitTower, type Fit, type FoldedBand } from './fitting';
import { focusPart, rowHeight, rowPart, type RowRoom } from './frame-rows';
import { delimiterPart } from './frame-tower';
import { bandName } from './headings';
import { heightOfAll, horizontal, middleOf, stacked } from './layout';
import type { Bounds, Figure, Part, Section } from './layout';
import { label } from './typography';

const GAP = 3;
const NAME_HEIGHT = 16;
const MOST_WIDTH = 760;
const CODE_SIZES = [17, 15];
const USUAL_SIZE = 13.5;
/** The rows that an operator and its λ take, beyond those of its context. */
const RISE_ROWS = 6;
/** How many swallowed frames are shown, and how many lines of the λ, as room gets short. */
// prettier-ignore
const WAKES = [[6, 6], [3, 3], [3, 1], [3, 0], [1, 0], [0, 0]] as const;

export interface RootFirstRoom {
  readonly box: Bounds;
  readonly needs: RunNeeds;
  readonly unfolded: Unfolded;
}

export function layOutRootFirst({ tower, rise }: Snapshot, room: RootFirstRoom): Section {
  const { box, needs, unfolded } = room;
  const width = Math.min(box.width, MOST_WIDTH);
  const rows = needs.frameLines / 2 + RISE_ROWS;
  const size =
    CODE_SIZES.find((each) => width >= each * 36 && rows * rowHeight(each) <= box.height) ??
    USUAL_SIZE;
  const row = { width, size };
  const fitted = ([frames, lines]: (typeof WAKES)[number]): { fit: Fit; parts: Part[] } => {
    const wake = rise ? wakeParts(rise, frames, { ...row, region: 'heap', mostLines: lines }) : [];
    const partsOf = (fit: Fit): Part[] => [...contextParts(fit, rise, row), ...wake];
    const fit = fitTower(tower, 'frame', unfolded, (each) => fits(partsOf(each)));
    return { fit, parts: partsOf(fit) };
  };
  const fits = (parts: readonly Part[]): boolean => heightOfAll(parts, GAP) + 2 * GAP <= box.height;

  // What was swallowed gives way before any of the context does.
  let { fit, parts } = fitted(WAKES[0]);
  const isUnfolded = tower.some(({ region }) => unfolded[region]);
  for (const wake of rise && !isUnfolded ? WAKES.slice(1) : [])
    if (fit.isFolded ? wake[0] > 0 || !fits(parts) : !fits(parts)) ({ fit, parts } = fitted(wake));

  const column = { x: box.x + (box.width - width) / 2, y: box.y + 2 * GAP, width };
  const ceiling: Figure = {
    key: 'floor',
    style: '',
    title: 'The top of the form. A value that gets here is the result.',
    shapes: [horizontal('floor', column.x, column.x + width, box.y + 1)],
  };
  return {
    figures: [ceiling, ...stacked(parts, column, GAP)],
    bottom: column.y + heightOfAll(parts, GAP),
  };
}

type Row = Pick<RowRoom, 'width' | 'size'>;

/** Outermost first. */
function contextParts(fit: Fit, rise: Rise | undefined, row: Row): Part[] {
  const [focus] = cellsIn(fit.bands[0]?.segments ?? []);
  let delimiters = 0;
  return fit.bands.toReversed().flatMap((band) =>
    [...band.segments.entries()].reverse().flatMap(([index, segment]) => {
      const roomOf = (cell: Cell): RowRoom => {
        return { ...row, region: band.region, mostLines: fit.linesOf(cell) };
      };
      const isOutermost = index === band.segments.length - 1;
      const rows = [
        ...(isOutermost && band.size > 0 ? [namePart(band)] : []),
        ...(isOutermost && band.folded ? [foldPart(band.folded, band.region, band.region)] : []),
        ...segment.cells
          .toReversed()
          .map((cell) =>
            cell === focus ? heldPart(cell, rise, roomOf(cell)) : rowPart(cell, roomOf(cell)),
          ),
      ];
      return [
        segmentPart(band, index, rows),
        ...(segment.delimiter === null ? [] : [delimiterPart(segment, delimiters++, row.size)]),
      ];
    }),
  );
}

function segmentPart(band: FoldedBand, index: number, rows: readonly Part[]): Part {
  const { region, segments } = band;
  const draw = (box: Bounds): Figure => ({
    key: `segment ${region} ${index}`,
    style: `segment ${region}`,
    region,
    title: `${definitionOf(band)}\nIt means ${wholeOf(segments[index]?.context ?? [])}`,
    shapes: [],
    children: stacked(rows, box, GAP),
  });
  return { height: Math.max(0, heightOfAll(rows, GAP) - GAP), draw };
}

function namePart(band: Band): Part {
  const draw = (box: Bounds): Figure => ({
    key: 'heading',
    style: '',
    shapes: [label('name', { x: box.x, y: middleOf(box) }, bandName(band), 12)],
  });
  return { height: NAME_HEIGHT - GAP, draw };
}

/** What is in the innermost hole, under a caption that says what it is. */
function heldPart(cell: Cell, rise: Rise | undefined, room: RowRoom): Part {
  if (rise && !rise.isOver) return bubblePart(cell, room);
  const { height, draw } = focusPart(cell, room);
  const { gloss, label: term, text } = cell;
  const captioned = (box: Bounds): Figure => {
    const figure = draw(box);
    const at = { x: box.x + box.width / 2, y: box.y + NAME_HEIGHT / 2 - 1 };
    const caption = label('muted', at, gloss ? `${gloss.words} · ${term}` : term, 12, 'middle');
    const title = `${wholeOf(text)}\n${gloss?.definition ?? 'Its value goes into the □ above it.'}`;
    return { ...figure, title, shapes: [...figure.shapes, caption] };
  };
  return { height: height + NAME_HEIGHT, draw: captioned };
}
