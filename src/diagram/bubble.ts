// Draws an operator as a bubble, and its wake: the frames that it has swallowed, and the λ that they
// have become.

import type { Cell, Rise } from '../core/base/snapshot';
import { count } from '../core/base/text';
import { cellIdentity, openingIfCut, wholeOf } from './cells';
import { codeLabels, lineCount, packedLines, pitchOf, widestOf } from './code-lines';
import { rowPart, type RowRoom } from './frame-rows';
import { line, middleOf, rect, type Bounds, type Figure, type Part, type Shape } from './layout';
import { columnsIn, label, MONO } from './typography';

const PADDING = { x: 18, y: 7 };
/** Above the bubble, for the arrow that says where it is going. */
const ARROW_HEIGHT = 11;
const CAPTION_HEIGHT = 17;
const MOST_RADIUS = 22;

export function bubblePart(cell: Cell, { width, size, mostLines }: RowRoom): Part {
  const columns = columnsIn(width - 2 * PADDING.x, size);
  const height = lineCount(cell.text, columns, mostLines) * pitchOf(size) + 2 * PADDING.y;
  const draw = (column: Bounds): Figure => {
    const lines = packedLines(cell.text, columns, mostLines);
    const own = widestOf(lines) * size * MONO + 2 * PADDING.x;
    const [middle, y] = [column.x + column.width / 2, column.y + ARROW_HEIGHT];
    const box = { x: middle - own / 2, y, width: own, height };
    const top = middleOf(box) - (lines.length * pitchOf(size)) / 2;
    const shapes = [
      line(
        'head',
        { x: middle - 6, y: y - 3 },
        { x: middle, y: column.y },
        { x: middle + 6, y: y - 3 },
      ),
      rect('box', box, Math.min(MOST_RADIUS, height / 2)),
      ...codeLabels('', { x: box.x + PADDING.x, y: top }, lines, size),
    ];
    const content = wholeOf(cell.text);
    return {
      ...cellIdentity(cell, box, null, content),
      key: 'focus',
      style: 'cell bubble heap',
      shapes,
      title: `${content}\nThis operator swallows the frame above it at each step, until it reaches a delimiter.`,
      opens: openingIfCut(shapes, 'stack'),
    };
  };
  return { height: height + ARROW_HEIGHT, draw };
}

/** It shows at most so many frames. With no lines in `room`, the λ is left out. */
export function wakeParts(rise: Rise, most: number, room: RowRoom): Part[] {
  const { swallowed, frames, binding } = rise;
  const shown = frames.slice(0, most);
  const latest = shown.length > 0 && shown.length < swallowed ? ', the latest first' : '';
  return [
    ...(swallowed > 0 ? [captionPart(`${count(swallowed, 'frame')} swallowed${latest}`)] : []),
    ...shown.map((cell) => swallowedPart(cell, { ...room, mostLines: 1 })),
    ...(binding && room.mostLines > 0 ? [bindingPart(binding, room)] : []),
  ];
}

/** With a few small bubbles that the large one has left behind. */
function captionPart(words: string): Part {
  const draw = (box: Bounds): Figure => {
    const dot = (dx: number, y: number, width: number): Shape =>
      rect('box', { x: box.x + box.width / 2 + dx, y: box.y + y, width, height: width }, width / 2);
    const isClear = box.width > 520;
    return {
      key: 'wake',
      style: 'heap',
      shapes: [
        ...(isClear ? [dot(-7, 0, 9), dot(3, 9, 6)] : []),
        label('ink', { x: box.x, y: middleOf(box) + 2 }, words, 12),
      ],
    };
  };
  return { height: CAPTION_HEIGHT, draw };
}

/** It has the key that its row had in the context, so it slides here from there. */
function swallowedPart(cell: Cell, room: RowRoom): Part {
  const { height, draw } = rowPart(cell, room);
  const swallowed = (box: Bounds): Figure => {
    const figure = draw(box);
    return {
      ...figure,
      style: `${figure.style} swallowed`,
      title: `${wholeOf(cell.text)}\nThe operator has swallowed this frame.`,
      opens: openingIfCut(figure.shapes, 'stack'),
    };
  };
  return { height, draw: swallowed };
}

function bindingPart({ name, text }: NonNullable<Rise['binding']>, room: RowRoom): Part {
  const { width, size, mostLines } = room;
  const head = `${name} =`;
  const indent = Math.min(head.length + 1, columnsIn(width / 3, size)) * size * MONO;
  const columns = columnsIn(width - indent - PADDING.x, size);
  const draw = (box: Bounds): Figure => {
    const corner = { x: box.x + PADDING.x / 2, y: box.y + PADDING.y };
    const said = packedLines([{ text: head }], columnsIn(indent, size), 1);
    const lines = packedLines(text, columns, mostLines);
    const shapes = [
      rect('box', box),
      ...codeLabels('continuation', corner, said, size),
      ...codeLabels('', { ...corner, x: corner.x + indent }, lines, size),
    ];
    return {
      key: 'binding',
      style: 'heap',
      region: 'heap',
      box,
      shapes,
      title: `${head} ${wholeOf(text)}\nThe continuation so far. It takes the place of ${name} in the operator’s body.`,
      opens: openingIfCut(shapes, 'stack'),
    };
  };
  return { height: lineCount(text, columns, mostLines) * pitchOf(size) + 2 * PADDING.y, draw };
}
