// The tower: the continuation's cells in bands, with those marked that this step wrote.

import type { Band, Transfer } from '../../base/snapshot';
import type { SavedView, View } from '../../machines/machine';
import { copies } from '../timeline';
import type { Run } from '../run';
import { printerOf, roomOf } from './cell';
import { topOf } from './top';
import { windowOf, type Framing } from './window';
import { heightOf, writtenBy } from './written';

/** How many cells of a band are shown while it is folded. */
const BAND_CELLS = 16;

/** Without a view of the state before the step, no cell is marked. */
export function towerOf(
  view: View,
  previous: View | null,
  resumed: SavedView | null,
  framing: Framing,
): Band[] {
  const { transfer, widen, readBack } = framing;
  const shown = BAND_CELLS * roomOf(readBack);
  const most = Math.max(...view.bands.map(({ region }) => widen(region, shown))) + BAND_CELLS;
  const isFresh = previous ? writtenBy(previous, view, transfer, resumed, most) : () => false;
  let base = heightOf(view.bands);
  const bands = view.bands.map((band): Band => {
    const { region, label, definition, holds, mark, isSplit, size } = band;
    base -= size;
    const placed = topOf(band, view.standApart ? 0 : base, widen(region, shown));
    return {
      region,
      label,
      ...(definition && { definition }),
      ...(holds && { holds }),
      ...(mark && { mark }),
      ...(isSplit && { isSplit }),
      ...windowOf(size, placed, region, printerOf(framing, region), isFresh),
    };
  });
  return view.standApart ? bands : bands.filter(({ segments }) => segments.length > 0);
}

export function droppedFrom({ dropping }: View, framing: Framing): Band | null {
  return (
    (dropping && towerOf({ bands: [dropping], focusCells: 0 }, null, null, framing)[0]) ?? null
  );
}

export function transferOf(before: Run, previous: View, after: Run, view: View): Transfer | null {
  const event = after.state?.rule?.event;
  const transfers = copies(event);
  const direction = view.moved?.direction ?? (transfers ? event : null);
  if (!direction) return null;
  const cells = after.world.copied - before.world.copied;
  const unit = after.engine.copies;
  const holder = direction === 'capture' ? previous : view;
  const k = after.world.lastTransferred;
  const over = view.copiedOnTop && k ? after.engine.viewSaved(k).size - cells : 0;
  return {
    direction,
    continuation: transfers ? (after.world.lastTransferred?.id ?? null) : null,
    block: view.moved?.block ?? null,
    cells,
    unit,
    base: heightOf(holder.bands) - holder.focusCells - (unit === 'link' ? 0 : cells),
    ...(view.copiedOnTop && over > 0 && { top: { frames: view.copiedOnTop.frames, over } }),
  };
}
