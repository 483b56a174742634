// The top of a run of cells, printed.

import type { Span } from '../../base/errors';
import type { CellView } from '../../machines/machine';
import type { Chunk, Fold, Segment, Transfer, Window } from '../../base/snapshot';
import type { Region } from '../../base/text';
import type { ReadBack } from '../read-back';
import { printCell, type Printer } from './cell';
import { labelOn } from './prompt-label';
import type { Placed } from './top';

export const CONTEXT_WIDTH = 52;

/** How much to show of a part, given how much is shown while it is folded. */
type Widen = (fold: Fold, size: number) => number;
export type IsFresh = (cell: CellView, height: number) => boolean;

/** What all the parts of one snapshot are made with. */
export interface Framing {
  readonly readBack: ReadBack;
  readonly transfer: Transfer | null;
  readonly widen: Widen;
  readonly lineOf: (span: Span) => number;
}

/** Those that hold the top so many cells, with any among them that hold none. */
function chunksAmong(all: Iterable<Chunk>, cells: number): Chunk[] {
  const chunks: Chunk[] = [];
  for (const chunk of all) {
    if (chunk.at > cells - Number(chunk.to > chunk.from && cells > 0)) break;
    chunks.push(chunk);
  }
  return chunks;
}

export function windowOf(
  size: number,
  placed: readonly Placed[],
  region: Region,
  printer: Printer,
  isFresh: IsFresh,
): Window {
  const { readBack, scale } = printer;
  // A card is drawn with one context for all its segments.
  const isUnused = region === 'heap' && readBack.keepsDocs;
  const segments = placed.map(({ view, cells }): Segment => ({
    groups: view.groups ?? [],
    delimiter: view.delimiter ?? null,
    ...labelOn(view, readBack),
    context: isUnused ? [] : readBack.context(region, [view], CONTEXT_WIDTH * scale),
    cells: cells.map(({ cell, height }) =>
      Object.assign(printCell(cell, printer), { height, fresh: isFresh(cell, height) }),
    ),
    ...(view.chunks && { chunks: chunksAmong(view.chunks(readBack.world), cells.length) }),
  }));
  return { size, segments, hasMoreSegments: placed.at(-1)?.isFollowed ?? false };
}
