// Draws, above the tower, the way that an effect or an exception has just taken: the handlers that it
// passed, the frames that an exception dropped, and the handler that took it.

import type { PromptLabel, Way, WayRow } from '../core/base/snapshot';
import { clip, plain, text, type Text } from '../core/base/text';
import { wholeOf } from './cells';
import { codeLabels, codeLines, pitchOf } from './code-lines';
import { heightOfAll, horizontal, middleOf, rect, stacked } from './layout';
import type { Bounds, Figure, Part } from './layout';
import { promptFigure } from './prompts';
import { columnsIn, label, SANS, wordsWidth } from './typography';

const SIZE = 13;
const WORDS_HEIGHT = 19;
const FRAME_HEIGHT = 24;
const PADDING = 10;
/** Between it and the tower. */
const CLEARANCE = 10;
/** Inside its outline. */
const INSET = 5;

export const WAY_WORDS = {
  effect: { starts: 'is performed', ends: 'takes it' },
  exception: { starts: 'is raised', ends: 'catches it' },
} as const;

/** The height that it needs to show so many of its rows. */
export function wayHeight(way: Way, rows: number): number {
  return heightOfAll(partsOf(way, rows)) + 2 * INSET + CLEARANCE;
}

/** It stands on the bottom of the box, with as many rows as fit. */
export function wayFigure(way: Way, box: Bounds): Figure & { readonly box: Bounds } {
  let rows = way.rows.length;
  while (rows > 0 && wayHeight(way, rows) > box.height) rows--;
  const height = wayHeight(way, rows);
  const area = { ...box, y: box.y + box.height - height, height: height - CLEARANCE };
  const column = { x: area.x + INSET, y: area.y + INSET, width: area.width - 2 * INSET };
  const children = stacked(partsOf(way, rows), column).map((row, i) => ({
    ...row,
    key: `way ${i}`,
  }));
  return { key: 'way', style: 'way', shapes: [rect('backing', area, 8)], box: area, children };
}

function partsOf({ signal, value, rows, hasMore, handler }: Way, most: number): Part[] {
  const { starts, ends } = WAY_WORDS[signal];
  const partOf = (row: WayRow): Part =>
    'frame' in row ? droppedPart(row.frame) : handlerPart(row.prompt, 'passed');
  const isCut = hasMore || rows.length > most;
  return [
    wordsPart(value, starts),
    ...rows.slice(0, most).map(partOf),
    ...(isCut ? [wordsPart([], signal === 'effect' ? '⋮ more passed' : '⋮ more dropped')] : []),
    handlerPart(handler, ends),
  ];
}

function wordsPart(subject: Text, words: string): Part {
  const draw = (box: Bounds): Figure => {
    const room = columnsIn(box.width, SIZE, SANS) - words.length - 2;
    const said = text`${clip(subject, Math.max(1, room))} ${words}`;
    const at = { x: box.x + box.width / 2, y: middleOf(box) };
    return { key: '', style: '', shapes: [label('muted', at, plain(said).trim(), SIZE, 'middle')] };
  };
  return { height: WORDS_HEIGHT, draw };
}

function droppedPart(frame: Text): Part {
  const draw = (area: Bounds): Figure => {
    const box = { ...area, height: area.height - 3 };
    const lines = codeLines(frame, columnsIn(box.width - 2 * PADDING, SIZE), 1);
    const y = middleOf(box);
    return {
      key: '',
      style: 'dropped',
      title: `${wholeOf(frame)}\nThis was waiting for a value. The exception has dropped it.`,
      shapes: [
        rect('box', box),
        ...codeLabels('muted', { x: box.x + PADDING, y: y - pitchOf(SIZE) / 2 }, lines, SIZE),
        horizontal('strike faint', box.x, box.x + box.width, y),
      ],
    };
  };
  return { height: FRAME_HEIGHT, draw };
}

function handlerPart(prompt: PromptLabel, fate: string): Part {
  const draw = (box: Bounds): Figure => {
    const [y, isPassed] = [middleOf(box), fate === 'passed'];
    const width = box.width - wordsWidth(fate, 12.5) - 8;
    const figure = promptFigure('', prompt, { x: box.x, y, width }, 12.5);
    const words = label(
      isPassed ? 'muted' : 'strong',
      { x: box.x + box.width, y },
      fate,
      12.5,
      'end',
    );
    return { ...figure, style: isPassed ? 'passed' : '', shapes: [...figure.shapes, words] };
  };
  return { height: WORDS_HEIGHT, draw };
}
