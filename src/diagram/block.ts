// Draws one block of a heap whose frames are shared, and the list of those that wait to be reused.

import type { Block, Heap } from '../core/base/snapshot';
import { count, numeral } from '../core/base/text';
import { CHIP_HEIGHT } from './card';
import { cellPart, foldPart, wholeOf } from './cells';
import { BLOCK_DEFINITIONS } from './definitions';
import { heightOfAll, middleOf, rect, stacked } from './layout';
import type { Bounds, Figure, Part, Point, Shape } from './layout';
import { label, wordsWidth } from './typography';

export const BLOCK_ROW = 19;
const HEADING = 21;
const ROW_GAP = 2;
const PADDING = 9;
const SIZE = 12;
const BIT = 10;
const UNSHARED = 'not shared';
const FREE_LIST_NAME = 'free list';

export function blockPart(block: Block, isOpen: boolean, width: number, mostLines: number): Part {
  const { id, size, cells, isShared, isFree, spentAt } = block;
  const key = `block ${id}`;
  const isGone = isFree ?? spentAt !== undefined;
  const identity = {
    key,
    style: `block heap${isGone ? ' dead gone' : ''}`,
    region: 'heap',
  } as const;
  const room = { region: 'heap', holder: key, mostLines, fold: 'heap' } as const;
  const [only] = cells;
  if (size === 1 && only && isShared === undefined && !isGone) {
    const { height, draw } = cellPart(
      { ...only, label: `#${id}` },
      { ...room, width, row: CHIP_HEIGHT - 2 },
    );
    return { height, draw: (box) => ({ ...identity, box, shapes: [], children: [draw(box)] }) };
  }

  const hasRows = isOpen && cells.length > 0;
  const rows = hasRows
    ? cells.map((cell) => cellPart(cell, { ...room, width: width - 10, row: BLOCK_ROW }))
    : [];
  if (hasRows && size > cells.length)
    rows.push(foldPart(count(size - cells.length, 'frame'), 'heap', 'heap'));
  const draw = (box: Bounds): Figure => ({
    ...identity,
    box,
    title: [...definitionOf(block), ...cells.map(({ text }) => wholeOf(text))].join('\n'),
    shapes: [
      rect('box', box),
      ...headingOf(block, box, hasRows ? box.y + HEADING / 2 + 1 : middleOf(box)),
    ],
    children: stacked(rows, { x: box.x + 5, y: box.y + HEADING, width: width - 10 }, ROW_GAP),
    opens:
      hasRows || cells.length === 0 ? undefined : { fold: 'heap', label: `Unfold segment ${id}` },
  });
  return { height: hasRows ? HEADING + heightOfAll(rows, ROW_GAP) + 4 : CHIP_HEIGHT - 2, draw };
}

/** Its name, then its bit if it has one, and at the right its size or what became of it. */
function headingOf(
  { id, size, isShared, isFree, spentAt }: Block,
  box: Bounds,
  y: number,
): Shape[] {
  const fate = isFree
    ? 'now free'
    : spentAt === undefined
      ? count(size, 'frame')
      : `spent at step ${numeral(spentAt)}`;
  const bit = isShared === undefined ? '' : isShared ? 'shared' : UNSHARED;
  const needed =
    widthOf(`segment #${id}`) + widthOf(fate) + (bit ? BIT + 22 + widthOf(UNSHARED) : 8);
  const name = needed > box.width - 2 * PADDING ? `#${id}` : `segment #${id}`;
  const x = box.x + PADDING;
  return [
    label('ink strong', { x, y }, name, SIZE),
    ...(bit ? bitShapes(bit, !!isShared, { x: x + widthOf(name) + 12, y }) : []),
    label('muted', { x: box.x + box.width - PADDING, y }, fate, SIZE, 'end'),
  ];
}

function bitShapes(words: string, isSet: boolean, { x, y }: Point): Shape[] {
  return [
    rect(isSet ? 'bit set' : 'bit', { x, y: y - BIT / 2, width: BIT, height: BIT }, 1),
    label(isSet ? 'ink strong' : 'muted', { x: x + BIT + 4, y }, words, SIZE),
  ];
}

function definitionOf({ isShared, isFree, spentAt }: Block): string[] {
  if (isFree) return [BLOCK_DEFINITIONS.free];
  if (spentAt !== undefined) return [BLOCK_DEFINITIONS.spent];
  return isShared === undefined ? [] : [BLOCK_DEFINITIONS[isShared ? 'shared' : 'unshared']];
}

/** One row, with an empty box for each free segment that there is room for. The next to be reused is first. */
export function freeListPart(free: NonNullable<Heap['free']>): Part {
  const draw = (box: Bounds): Figure => {
    const y = middleOf(box);
    const shapes: Shape[] = [label('ink strong', { x: box.x, y }, FREE_LIST_NAME, SIZE)];
    let [x, left] = [box.x + widthOf(FREE_LIST_NAME) + 12, free.count];
    for (const id of free.first) {
      const width = widthOf(`#${id}`) + 14;
      const forRest = left > 1 ? widthOf(`+ ${numeral(left - 1)}`) + 4 : 0;
      if (x + width + forRest > box.x + box.width) break;
      shapes.push(
        rect('box', { ...box, x, width }),
        label('ink', { x: x + width / 2, y }, `#${id}`, SIZE, 'middle'),
      );
      [x, left] = [x + width + 4, left - 1];
    }
    if (free.count === 0 || left > 0)
      shapes.push(label('muted', { x, y }, left > 0 ? `+ ${numeral(left)}` : 'empty', SIZE));
    return { key: 'free list', style: 'heap gone', title: BLOCK_DEFINITIONS.freeList, shapes };
  };
  return { height: HEADING, draw };
}

function widthOf(words: string): number {
  return wordsWidth(words, SIZE);
}
