// Control, told as rewriting: what becomes of the term.

import { impossible } from '../../errors';
import { count, text } from '../../text';
import type { Layers } from '../layers/contexts';
import type { Phrases } from '../term/narrate';

export const REWRITING_PHRASES: Phrases<Layers> = {
  delimit: () => impossible('entering a delimiter is part of decomposing'),
  capture: ({ level }) =>
    text`makes a value of the context${level > 1 ? ` up to level ${level}` : ''}`,
  resume: {
    delimited: ({ before, context }) =>
      text`puts the value in the hole of the saved context, with a new delimiter around it. The caller ${context(before, 'meta')} stays outside, out of reach of the next capture.`,
    composed: ({ before, copied, context }) =>
      text`puts the value in the hole of the saved context, copied (${count(copied, 'frame')}) into the caller's ${context(before, 'stack')}. No delimiter comes between them.`,
    abortive: ({ before, context }) =>
      text`puts the value in the hole of the saved context. The caller's ${context(before, 'stack')} is thrown away: this call never returns.`,
  },
  unwind: (_, value) =>
    text`A delimiter around a value has nothing left to delimit. It goes, and ${value} remains.`,
};
