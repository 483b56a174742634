// Draws a delimiter of a program with tags: its label, and a line whose kind says what it is. Only a
// prompt, at which a capture can stop, has the heavy line.

import type { PromptLabel, PromptRole } from '../core/base/snapshot';
import { clip, lengthOf, plain } from '../core/base/text';
import { PROMPT_DEFINITIONS } from './definitions';
import { horizontal, type Figure, type Point } from './layout';
import { columnsIn, label, MONO } from './typography';

const LEAD = 14;
const LEAST_LINE = 18;
const SPACE = 6;

export const LINE_STYLES: Readonly<Record<PromptRole, string>> = {
  prompt: '',
  escape: '',
  effects: '',
  wind: 'thin',
  handler: 'thin dashed',
  mask: 'thin dashed',
  parameters: 'thin dotted',
  mark: 'thin dotted',
};

/** The line starts at `from`, and the label interrupts it. */
export function promptFigure(
  key: string,
  { role, label: code }: PromptLabel,
  from: Point & { readonly width: number },
  size: number,
): Figure {
  const { x, y, width } = from;
  const shown = clip(code, columnsIn(width - LEAD - LEAST_LINE - 2 * SPACE, size));
  const start = x + LEAD + SPACE;
  const after = start + lengthOf(shown) * size * MONO + SPACE;
  const lines = (role === 'wind' ? [-2, 2] : [0]).flatMap((offset) => [
    horizontal(`rule ${LINE_STYLES[role]}`, x, x + LEAD, y + offset),
    horizontal(`rule ${LINE_STYLES[role]}`, after, x + width, y + offset),
  ]);
  return {
    key,
    style: 'delimiter',
    title: `${plain(code)}\n${PROMPT_DEFINITIONS[role]}`,
    box: { x, y, width, height: 0 },
    shapes: [...lines, label('mono strong', { x: start, y }, shown, size)],
  };
}
