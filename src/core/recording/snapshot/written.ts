// Which cells of the tower a step wrote: those that it made, and those that it copied there. A cell
// that the step only moved, or that it shares with a continuation, is not among them.

import { take } from '../../base/list';
import type { Snapshot, Transfer } from '../../base/snapshot';
import type { BandView, CellView, SavedView, View } from '../../machines/machine';
import { topOf, type Cells } from './top';
import type { IsFresh } from './window';

/** `resumed` is the continuation that the step called. Each run of cells is searched `most` deep. */
export function writtenBy(
  previous: View,
  view: View,
  transfer: Transfer | null,
  resumed: SavedView | null,
  most: number,
): IsFresh {
  const nodes = new Set<object>();
  const registers: CellView[] = [];
  /** The heights that the search has looked at. */
  const searched = new Set<number>();
  const search = (run: Cells, base: number | null): void => {
    const placed = topOf(run, base ?? 0, most).flatMap(({ cells }) => cells);
    for (const { cell, height } of placed) {
      if (cell.node) nodes.add(cell.node);
      else if (base !== null) registers.push(cell);
      if (base !== null) searched.add(height);
    }
    const top = placed[0]?.cell;
    const kept = top?.kind === 'saved' ? top.bands : top?.keeps?.();
    if (base !== null) for (const band of kept ?? []) search(band, null);
  };
  let base = heightOf(previous.bands);
  for (const band of previous.bands) search(band, (base -= band.size));
  if (resumed) search(resumed, null);
  // A block may have become the stack without being copied.
  const entered = transfer?.direction === 'resume' ? (resumed ?? previous).continuesIn : null;
  for (const { node } of take(entered?.cells() ?? [], most)) if (node) nodes.add(node);

  const [before, focus] = [heightOf(previous.bands), heightOf(view.bands) - view.focusCells];
  const isCopy = transfer?.direction === 'resume' && transfer.unit !== 'link';
  const copies = isCopy ? transfer : copiedInto(view);
  return (cell, height) => {
    if (copies && height >= copies.base && height < copies.base + copies.cells) return true;
    if (!cell.node) return !registers.some((other) => isSameRegister(cell, other));
    // A cut can uncover old cells from deeper than the search went.
    const isUncovered =
      !view.standApart && height < Math.min(before, focus) && !searched.has(height);
    return !nodes.has(cell.node) && !isUncovered;
  };
}

/** Where the cells lie that the step copied to the top of this view, if the machine has said. */
export function copiedInto({ bands, copiedOnTop }: View): Snapshot['recopied'] {
  if (!copiedOnTop) return undefined;
  const { cells, under } = copiedOnTop;
  return { cells, base: heightOf(bands) - under - cells };
}

export function heightOf(bands: readonly BandView[]): number {
  return bands.reduce((sum, band) => sum + band.size, 0);
}

function isSameRegister(a: CellView, b: CellView): boolean {
  if (a.kind === 'value') return b.kind === 'value' && a.value === b.value;
  if (a.kind === 'term') return b.kind === 'term' && a.term === b.term;
  return a.kind === 'env' && b.kind === 'env' && a.environment === b.environment;
}
