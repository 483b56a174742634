// Draws one captured continuation: as a card with its context and the cells that it saved, or as a
// chip of one line.

import type { Card } from '../core/base/snapshot';
import { continuationName, count, join, lengthOf, numeral } from '../core/base/text';
import { text, toText, type Text } from '../core/base/text';
import { cardRows } from './card-rows';
import { cellPart, cellsIn, openingIfCut, wholeOf } from './cells';
import { chunkFigures, placedRows } from './chunks';
import { cardKey, heightOfAll, middleOf, rect, stacked } from './layout';
import type { Bounds, Figure, Label, Part } from './layout';
import { codeLabels, codeLines, lineCount, packedLines, pitchOf } from './code-lines';
import { columnsIn, label, wordLines, wordsWidth, wrapped } from './typography';

const PADDING = 11;
const WORDS_PITCH = 17;
const TYPE_SIZE = 12;
const CELL_GAP = 2;
export const CHIP_HEIGHT = 27;

/** How much of a card is shown. */
export interface CardExtent {
  readonly cells: number;
  /** For its context, and for each cell. */
  readonly lines: number;
}

export interface CardLook {
  readonly width: number;
  /** Of the context. */
  readonly size: number;
  /** The height of a cell of one line. */
  readonly row: number;
  /** The continuation that this step captured or resumed. */
  readonly active: number | undefined;
  /** Set while cards are tried for size. The height may then be too large, but is found quickly. */
  readonly isTrial?: boolean;
}

export function cardPart(card: Card, extent: CardExtent, look: CardLook): Part {
  const { id, origin, step, context } = card;
  const { size, row } = look;
  const width = look.width - 2 * PADDING;
  const { first = [], count: passed = 0 } = card.delimiters ?? {};
  const past = passed > first.length ? `, past ${count(passed, 'delimiter')}` : '';
  const heading = card.isCopy
    ? text`A copy of ${continuationName(id)}`
    : text`${continuationName(id)} ${origin}, step ${numeral(step)}${past}`;
  // A card that shows none of its cells counts them in its last line, which opens it.
  const isClosed = card.segments.length > 0 && card.size > 0 && extent.cells === 0;
  const notes = [
    ...(isClosed ? [`▸ ${count(card.size, 'cell')}`] : []),
    ...(card.depth ? [card.depth] : []),
    ...(card.live || (card.spentAt !== undefined && card.depth) ? [] : ['unreachable']),
    ...(card.spentAt === undefined ? [] : [`spent at step ${numeral(card.spentAt)}`]),
  ];
  // The map has the value that an effect's continuation was given.
  const isTold = card.spentAt !== undefined && (card.calls === 0 || card.depth !== undefined);
  const fate = join(isTold ? notes : [...notes, callsOf(card)], ' · ');
  // A card that is short of room says what became of it on its first line, if that is long enough.
  const isShort =
    !isClosed && extent.lines < Infinity && wordsWidth(text`${heading} · ${fate}`, 13) <= width;
  const header = wordLines(isShort ? text`${heading} · ${fate}` : heading, width, 13);
  const footer = isShort ? [] : wordLines(fate, width, 12);
  const columns = columnsIn(width, size);
  const lines = (): Text[] => packedLines(context, columns, extent.lines);
  const codeRows = look.isTrial ? lineCount(context, columns, extent.lines) : lines().length;
  const codeHeight = codeRows * pitchOf(size);

  const room = { region: 'heap', holder: cardKey(card), width, row, fold: id } as const;
  const all = cellsIn(card.segments).map((cell) =>
    cellPart(cell, { ...room, mostLines: extent.lines }),
  );
  // One cell of one line takes no more room than the fold that would hide it.
  const isWhole = !isClosed && extent.cells === card.size - 1 && all[extent.cells]?.height === row;
  const cells = isWhole ? all : all.slice(0, extent.cells);
  const hidden = card.segments.length > 0 && !isClosed ? card.size - cells.length : 0;
  const rows = cardRows(card, cells, hidden);
  const codeAt = 8 + header.length * WORDS_PITCH + 1;
  const typeAt = codeAt + codeHeight;
  const typeLines = typeLinesOf(card, width, extent);
  const rowsAt = typeAt + typeLines.length * WORDS_PITCH + (rows.length > 0 ? 5 : 1);
  const footerAt = rowsAt + heightOfAll(rows, CELL_GAP);

  const draw = (box: Bounds): Figure => {
    const x = box.x + PADDING;
    const words = (lines: readonly Text[], top: number, size: number, style = 'muted'): Label[] =>
      lines.map((line, i) =>
        label(style, { x, y: box.y + top + (i + 0.5) * WORDS_PITCH }, line, size),
      );
    const code = codeLabels('ink', { x, y: box.y + codeAt }, lines(), size);
    const opens = openingIfCut(code, id);
    return {
      ...identity(card, box, look.active),
      shapes: [
        rect('sheet', box, 9),
        ...words(header, 7, 13),
        ...words(typeLines, typeAt, TYPE_SIZE, 'mono muted'),
      ],
      children: [
        { key: 'context', style: '', shapes: code, opens },
        {
          key: 'fate',
          style: '',
          shapes: words(footer, footerAt, 12),
          opens: isClosed ? opening(id) : undefined,
        },
        ...chunkFigures(placedRows(rows, { x, y: box.y + rowsAt, width }, CELL_GAP), true),
        ...stacked(rows, { x, y: box.y + rowsAt, width }, CELL_GAP),
      ],
    };
  };
  return { height: footerAt + footer.length * WORDS_PITCH + 6, draw };
}

/** `: int -> string`, on one line if the card is short of room. */
function typeLinesOf({ type }: Card, width: number, { lines }: CardExtent): Text[] {
  if (type === undefined) return [];
  return wrapped(text`: ${type}`, columnsIn(width, TYPE_SIZE), lines < Infinity ? 1 : 3);
}

/** "called with 4, now 5". */
function callsOf({ calls, live, passed = [], isRunning, isCopy, depth }: Card): Text {
  if (isCopy) return toText('the next step uses it up');
  const called = depth ? 'resumed' : 'called';
  if (calls === 0) return toText(live ? `not ${called} yet` : `never ${called}`);
  const times = ['once', 'twice'][calls - 1] ?? `${numeral(calls)} times`;
  const last = passed.at(-1);
  if (!last) return text`${called} ${times}`;
  if (passed.length < calls)
    return text`${called} ${times}, ${isRunning ? 'now' : 'last'} with ${last}`;
  if (calls === 1) return text`${called} with ${last}`;
  return text`${called} with ${join(passed.slice(0, -1), ', ')}, ${isRunning ? 'now' : 'then'} ${last}`;
}

/** A card on one line: its name and its context. Of an unreachable one that is all that matters. */
export function chipPart(card: Card, active?: number): Part {
  const draw = (box: Bounds): Figure => {
    const name = text`${continuationName(card.id)}${card.spentAt === undefined ? '' : ' (spent)'}`;
    const columns = columnsIn(box.width - 18, 13.5) - lengthOf(name) - 1;
    const [line = []] = codeLines(card.context, Math.max(2, columns), 1);
    const at = { x: box.x + 9, y: middleOf(box) };
    const isNamedOnly = !card.live && codeLines(card.context, Math.max(2, columns)).length > 1;
    const said = isNamedOnly
      ? label('muted', at, text`▸ ${name} unreachable`, 13)
      : label('mono ink', at, text`${name} ${line}`, 13.5);
    return {
      ...identity(card, box, active),
      shapes: [rect('sheet', box, 8), said],
      opens: opening(card.id),
    };
  };
  return { height: CHIP_HEIGHT - 2, draw };
}

function opening(id: number): Figure['opens'] {
  return { fold: id, label: `Unfold continuation ${id}` };
}

function identity(card: Card, box: Bounds, active: number | undefined): Omit<Figure, 'shapes'> {
  const { id, live, span, origin, context, size, address, spentAt } = card;
  const look = spentAt === undefined ? (live ? '' : ' dead') : ' dead gone';
  const spent =
    spentAt === undefined ? '' : ` It is one-shot, and step ${numeral(spentAt)} used it.`;
  const held = `It holds ${count(size, 'cell')}${address === undefined ? '' : `, and its code goes on at instruction ${numeral(address)}`}.`;
  return {
    key: cardKey(card),
    style: `card heap${look}${id === active ? ' active' : ''}`,
    region: 'heap',
    box,
    span,
    continuation: id,
    title: `${origin}: ${wholeOf(context)}${card.type ? ` : ${card.type}` : ''}\n${held}${spent}${live ? '' : ' Nothing refers to it any more.'}`,
  };
}
