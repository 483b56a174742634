// The sentences for those moves of control primitives that `fibers` makes in a way of its own.

import { text, type Text } from '../../../base/text';
import type { Words } from '../../machine';
import { marksFiber } from './memory';
import { fiberOf } from './phrases';
import type { FiberState } from './step';

/** Null where the sentence that all machines share says it all. */
export function toldFiberMove(before: FiberState, after: FiberState, words: Words): Text | null {
  const { move } = after;
  const [was, now] = [fiberOf(before), fiberOf(after)];
  switch (move?.rule) {
    case 'set-prompt': {
      if (move.replaces) return null;
      const prompt = words.prompt(move.prompt);
      return marksFiber(move.prompt)
        ? text`${prompt} pushes a return address on ${was}. The body starts on its new child, ${now}, which has that mark.`
        : text`${prompt} pushes one cell on ${was}, and the body runs above it. No fiber is made, and nothing is allocated.`;
    }
    case 'perform':
    case 'reperform': {
      const chain = (move.from ?? move.passed.some(marksFiber)) ? 'The whole chain' : `So ${was}`;
      return text`${words.value(move.effect)} goes to ${words.prompt(move.prompt)}. ${chain} is cut from its parent, and becomes ${words.value(move.k)}. No cell moves, and the case runs on ${now}.`;
    }
    case 'continue':
    case 'discontinue': {
      const [k, value] = [words.value(move.k), words.value(move.value)];
      if (words.copied > 0) return null;
      const mark =
        move.prompt === move.k.reach?.prompt
          ? []
          : text`, under the new mark ${words.prompt(move.prompt)}`;
      const spent =
        before.upkeep?.rule === 'clone'
          ? text`The copy of ${k} is linked`
          : text`${k} is spent: its chain is linked`;
      return text`${spent} to ${was}${mark}. No cell moves, and ${now} goes on ${move.rule === 'continue' ? 'with' : 'by raising'} ${value}.`;
    }
    case 'value-case': {
      const end = was === now ? 'its trap cell is popped' : `${was} is freed`;
      return text`The body has ended with ${words.value(move.value)}, so ${end}. The case for a value of ${words.prompt(move.prompt)} runs on ${now}.`;
    }
    case 'exception-case': {
      const dropped =
        was === now ? 'The cells above that trap are popped' : `Each fiber above ${now} is freed`;
      return text`${words.value(move.exception)} is raised, and goes to ${words.prompt(move.prompt)}. ${dropped}, and its case runs there. Nothing is copied or allocated.`;
    }
    default:
      return null;
  }
}
