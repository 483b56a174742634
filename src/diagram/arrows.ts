// The arrows between the tower and the heap.

import type { Snapshot, Transfer } from '../core/snapshot';
import { count } from '../core/text';
import { allFigures, arrowhead, holderOf, line, middleOf } from './layout';
import type { Figure, Point, StateLayout } from './layout';
import type { Tower } from './tower';
import { label } from './type';

export function endsOf(
  transfer: Transfer,
  figures: readonly Figure[],
  tower: Tower,
): { tower: Point; heap: Point } {
  const { direction, base, cells } = transfer;
  const all = Array.from(allFigures(figures));
  const inTower = all.filter(({ cell }) => cell?.holder === null);
  const copies =
    direction === 'resume'
      ? inTower.filter(({ cell }) => cell && cell.height >= base && cell.height < base + cells)
      : [];
  const source = (copies[0] ?? inTower[0])?.box;
  const card = all.find(({ key }) => key === holderOf(transfer));
  const target = card?.children?.[0]?.box ?? card?.box;
  return {
    tower: { x: tower.right + 4, y: source ? middleOf(source) : tower.base },
    heap: target ? { x: card?.box?.x ?? target.x, y: middleOf(target) } : { x: tower.right, y: 0 },
  };
}

/** It turns only in the lane beside the heap, where no text stands. */
export function arrowFigure(
  { tower, heap, direction, cells, unit }: NonNullable<StateLayout['transfer']>,
  heapEdge: number,
): Figure {
  const lane = heapEdge - 14;
  const isLevel = Math.abs(tower.y - heap.y) < 12;
  const end = { x: heapEdge - 1, y: isLevel ? tower.y : heap.y };

  return {
    key: 'arrow',
    style: 'arrow heap',
    shapes: [
      line('shaft', tower, { x: lane, y: tower.y }, { x: lane, y: end.y }, end),
      direction === 'resume' ? arrowhead(tower, 'left') : arrowhead(end, 'right', 9),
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

/** From the tower's floor to the block in which the continuation goes on, if it does. */
export function continuationInHeap(
  { continuesIn }: Snapshot,
  figures: readonly Figure[],
  floor: Point,
): Figure[] {
  const block = figures.find(({ key }) => key === `block ${continuesIn ?? ''}`)?.box;
  if (!block) return [];
  const [lane, tip] = [block.x - 30, { x: block.x, y: block.y + 8 }];
  const shapes = [
    line('link', floor, { ...floor, x: lane }, { ...tip, x: lane }, tip),
    arrowhead(tip, 'right', 8),
    label('ink', { x: lane - 6, y: floor.y - 10 }, 'goes on in', 12, 'end'),
  ];
  return [{ key: 'rest', style: 'stack', shapes }];
}
