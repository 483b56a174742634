// From terms to text, in three passes: choose the names (names.ts), make a Doc (the syntax's
// printer), and lay it out (layout.ts). Everything that shows code comes through here.

import { plain, toText, type Text } from '../base/text';
import { expressionItem, asItems, definesSeveral, type Script } from '../terms/script';
import type { Term } from '../terms/terms';
import { separated, type Doc } from './doc';
import { CODE_WIDTH, layOut } from './layout';
import { subterm } from './marks';
import { chooseNames } from './names';
import type { NameOf, Notation } from './notation';

/** A term that defines a top-level name is written as that definition. */
export function termDoc(term: Term, notation: Notation): Doc {
  const items = asItems(term);
  const nameOf = namesWithin(items, notation);
  return items.length === 1 && items[0]?.kind === 'expression' && !definesSeveral(term)
    ? notation.term(term, nameOf)
    : subterm(term, () => separated(notation.phrases(items, nameOf), notation.terminator));
}

/** Names for what the items bind inside them. The names that they define stay as they are. */
export function namesWithin(script: Script, { vocabulary }: Notation): NameOf {
  const terms = script.flatMap((item) => (item.kind === 'declaration' ? [] : item.term));
  return chooseNames(terms.map(expressionItem), vocabulary);
}

export function printScript(script: Script, notation: Notation, nameOf: NameOf): string {
  return scriptTexts(script, notation, nameOf).map(plain).join('');
}

/** A program, indented: each phrase, and what ends it. Blank lines go around one that has several lines. */
export function scriptTexts(script: Script, notation: Notation, nameOf: NameOf): Text[] {
  const phrases = notation
    .phrases(script, nameOf)
    .map((doc) => layOut(doc, { width: CODE_WIDTH }))
    .filter((phrase) => phrase.length > 0);
  const isLong = (phrase: Text): boolean => phrase.some(({ text }) => text.includes('\n'));
  return phrases.flatMap((phrase, index) => {
    const next = phrases[index + 1];
    const gap = next && (isLong(phrase) || isLong(next)) ? '\n' : '';
    return [phrase, toText(`${notation.terminator}\n${gap}`)];
  });
}
