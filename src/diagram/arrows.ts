// The arrows between the tower and the heap.

import type { Snapshot, Transfer } from '../core/base/snapshot';
import { count, numeral } from '../core/base/text';
import { allFigures, arrowhead, elbow, holderOf, middleOf } from './layout';
import type { Bounds, Figure, Point, StateLayout } from './layout';
import type { Tower } from './tower';
import { label } from './typography';
import { DIVIDER } from './widths';

/** Where a copy's arrow starts and ends: at the cells that were copied, and at their card or block. */
export function endsOf(
  transfer: Transfer,
  figures: readonly Figure[],
  tower: Tower,
): { tower: Point; heap: Point } {
  const { direction, base, cells } = transfer;
  const all = allFigures(figures);
  const inTower = all.filter(({ cell }) => cell?.holder === null);
  const copies =
    direction === 'resume'
      ? inTower.filter(({ cell }) => cell && cell.height >= base && cell.height < base + cells)
      : [];
  const source = (copies[0] ?? inTower[0])?.box;
  const card = all.find(({ key }) => key === holderOf(transfer));
  const target = card?.children?.find(({ box }) => box)?.box ?? card?.box;
  const y = source ? middleOf(source) : tower.base;
  const sideOf = ({ x, width }: Bounds): number => (x < tower.right ? x + width : x);
  // In memory the arrow reaches the cell itself, unless a register's name is in the way.
  const registers = all.filter(({ style }) => style === 'register');
  const isBoxed = tower.figures.some(({ style }) => style === 'chunk');
  const isClear = isBoxed || (registers.length > 0 && registers.every(({ box }) => box?.y !== y));
  return {
    tower: { x: (source && isClear ? source.x + source.width : tower.right) + 4, y },
    heap:
      card?.box && target
        ? { x: sideOf(card.box), y: middleOf(target) }
        : { x: tower.right + 8, y: 0 },
  };
}

/**
 * The arrow of a capture or a resumption. It bends beside the heap, where there is no text to cross.
 * Its words stand on it if there is a lane for them, and otherwise at the head of the heap.
 */
export function arrowFigure(
  { tower, heap, direction, cells, unit }: NonNullable<StateLayout['transfer']>,
  column: Pick<Bounds, 'x' | 'width'>,
  hasLane: boolean,
): Figure {
  const [heapEdge, lane] = [column.x, column.x - DIVIDER];
  const isLevel = Math.abs(tower.y - heap.y) < 12;
  // A card may lie above the tower.
  const isAbove = heap.y > 0 && heap.x < lane;
  const end = { x: isAbove ? heap.x + 1 : heapEdge - 1, y: isLevel ? tower.y : heap.y };

  return {
    key: 'arrow',
    style: 'arrow heap',
    shapes: [
      elbow('shaft', tower, lane, end),
      direction === 'resume'
        ? arrowhead(tower, 'left')
        : arrowhead(end, isAbove ? 'left' : 'right', 9),
      label(
        'ink strong',
        hasLane ? { x: lane - 7, y: tower.y - 13 } : { x: column.x + column.width, y: 16 },
        cells > 0 ? `${count(cells, unit)} copied` : 'nothing copied',
        cells > 999 ? 11 : 12.5,
        'end',
      ),
    ],
  };
}

/** A bracket beside the cells that a step has copied from one place of the stack to another. */
export function recopiedFigure(
  { base, cells }: NonNullable<Snapshot['recopied']>,
  tower: Tower,
): Figure[] {
  const copies = allFigures(tower.figures).flatMap(({ cell, box }) =>
    cell && box && cell.height >= base && cell.height < base + cells ? box : [],
  );
  const [first, last] = [copies[0], copies.at(-1)];
  if (!first || !last) return [];
  const [x, y] = [first.x + first.width + 6, first.y];
  const shapes = [
    elbow('bracket', { x, y }, x + 4, { x, y: last.y + last.height }),
    label('ink strong', { x: x + 8, y: y - 9 }, numeral(cells), 12),
    label('ink strong', { x: x + 8, y: y + 4 }, 'copied', 12),
  ];
  return [
    {
      key: 'recopied',
      style: 'heap',
      title: `This step copied ${count(cells, 'cell')} here.`,
      shapes,
    },
  ];
}

/** From the tower's floor to the block in which the continuation goes on, if it does. */
export function continuationInHeap(
  { continuesIn }: Snapshot,
  figures: readonly Figure[],
  floor: Point,
): Figure[] {
  const block = figures.find(({ key }) => key === `block ${continuesIn ?? ''}`)?.box;
  if (!block) return [];
  const [lane, tip] = [block.x - 13, { x: block.x, y: block.y + block.height - 5 }];
  const shapes = [
    elbow('link', floor, lane, tip),
    arrowhead(tip, 'right', 7),
    label('ink', { x: lane - 16, y: floor.y + 8 }, 'goes on in', 12, 'end'),
  ];
  return [{ key: 'rest', style: 'stack', shapes }];
}
