// What the control rules do to the layers of contexts.ts, in words.

import { count, subscript, text } from '../../../base/text';
import type { ControlPhrases } from '../control-phrases';
import { nearestPrompt, type Layers } from './contexts';

export const LAYERED_PHRASES: ControlPhrases<Layers> = {
  delimit: ({ before, level, context }) =>
    text`A delimiter${before.outer.length > 1 ? ` of level ${level}` : ''} is set: ${context(before, 'meta')} is pushed on ${layerName(before, level + 1)}. Nothing is copied. The body starts in an empty context.`,

  capture: ({ level }) =>
    text`shares ${level > 1 ? `the layers C₁ ${level > 2 ? 'to' : 'and'} C${subscript(level)}` : 'the context'}, copying nothing`,

  resume: {
    delimited: ({ before, level, context }) =>
      text`makes its context current, shared and not copied. It brings its own delimiter: the caller ${context(before, 'meta')} is pushed on ${layerName(before, level + 1)}.`,
    composed: ({ before, level, copied, context }) =>
      text`concatenates its ${level > 1 ? 'layers' : 'context'} onto the caller ${context(before, 'stack')}, ${copied > 0 ? `which copies ${count(copied, 'frame')}` : 'with no frame to copy'}. No delimiter comes between them, so ${level > 1 ? `a capture of level ${level}` : 'the next capture'} takes both.`,
    abortive: ({ before, context }) =>
      text`makes its context current, shared and not copied. The caller ${context(before, 'stack')} is thrown away: this call never returns.`,
  },

  unwind({ rule, before, after, context }, value) {
    const reached = layerName(before, before.j);
    if (rule === 'pop-meta')
      return text`The body of the delimiter has ended with ${value}. The delimiter goes, and ${context(after, 'meta', before.j - 1)} is popped off ${reached} to receive the value.`;
    const isLast = after.j > after.outer.length && nearestPrompt(after) === null;
    return text`Nothing is left in ${reached}, so ${value} goes on to ${layerName(after, after.j)}${isLast ? ', which is empty too' : ''}.`;
  },
};

function layerName({ outer }: Layers, j: number): string {
  if (j === 1) return 'the context';
  return outer.length > 1 ? `layer C${subscript(j)}` : 'the meta-context';
}
