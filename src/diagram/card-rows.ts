// The rows of a card: its cells, with the delimiters that it holds and the boxes that the cells lie in.

import type { Card } from '../core/base/snapshot';
import { foldPart } from './cells';
import { cutPointerPart, spacer, withChunkHeads, withFold, type ChunkRow } from './chunks';
import { middleOf, type Bounds, type Figure, type Part } from './layout';
import { promptFigure } from './prompts';

const DELIMITER_HEIGHT = 17;

/** `cells` are those that are shown, and so many more are `hidden`. A delimiter among those goes last. */
export function cardRows(card: Card, cells: readonly Part[], hidden: number): ChunkRow[] {
  const delimiters = (card.delimiters?.first ?? []).map((prompt, index): Part => {
    const draw = (box: Bounds): Figure =>
      promptFigure(`passed ${index}`, prompt, { ...box, y: middleOf(box) }, 12);
    return { height: DELIMITER_HEIGHT, draw };
  });
  const isOpen = cells.length > 0 || card.size === 0;
  let rows: ChunkRow[] = [];
  let [above, inLast] = [0, 0];
  for (const segment of isOpen ? card.segments : []) {
    if (above === cells.length && hidden > 0) break;
    const upper = rows.at(-1)?.chunk;
    const own = cells.slice(above, above + segment.cells.length);
    if (segment.delimiter) rows.push(...delimiters.splice(0, 1));
    rows.push(...withChunkHeads(segment, own, upper));
    [above, inLast] = [above + own.length, own.length];
  }
  const isChain = rows.at(-1)?.chunk?.kind === 'fiber';
  rows.push(...delimiters);
  if (hidden > 0) rows = withFold(rows, foldPart(hidden, 'heap', card.id), inLast);
  if (isChain) return [...rows, cutPointerPart()];
  return rows.at(-1)?.chunk ? [...rows, spacer('under the box')] : rows;
}
