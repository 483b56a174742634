// The two things that the grammar's regular tokens cannot do.

import { ExternalTokenizer } from '@lezer/lr';
import { AUXILIARIES, isControl, isKeyword } from '../keywords';
import * as terms from '../scheme.grammar.terms';
import { isNumeral } from './numerals';

const [HASH, BAR] = [0x23, 0x7c];

/** `#| … |#`, which nests. */
export const blockComment = new ExternalTokenizer((input) => {
  const sees = (first: number, second: number): boolean =>
    input.next === first && input.peek(1) === second;
  if (!sees(HASH, BAR)) return;
  let depth = 0;
  do {
    const change = sees(HASH, BAR) ? 1 : sees(BAR, HASH) ? -1 : 0;
    depth += change;
    input.advance(change === 0 ? 1 : 2);
  } while (depth > 0 && input.next >= 0);
  input.acceptToken(depth === 0 ? terms.BlockComment : terms.UnclosedComment);
});

/** Only a whole word shows what it is: `1` is a number, and `1+` a symbol. */
export function classify(word: string): number {
  if (word === '.') return terms.Dot;
  if (/^#(t|f|true|false)$/i.test(word)) return terms.Boolean;
  if (word.startsWith('#:')) return terms.Option;
  if (isNumeral(word)) return terms.Number;
  if (isControl(word)) return terms.Control;
  return isKeyword(word) || AUXILIARIES.has(word) ? terms.Keyword : -1;
}
