// ML's first pass, from text to phrases: the definitions and expressions at the top level.

import { complete } from '../../../base/recursion';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import type { Phrase } from './expression';
import { expression } from './operators';
import type { ParsedProgram } from './parse';
import { phrasesIn } from './phrases';
import { leadingToken, TokenRow } from './row';

export function readPhrases({ root, hasDots }: ParsedProgram, source: Source): Phrase[] {
  const row = new TokenRow(source, withBlocksEnded(root.children, source), hasDots);
  return complete(phrasesIn(row, expression));
}

/** A block of Markdown ends its last phrase, unless that plainly goes on. */
function withBlocksEnded(items: readonly TreeNode[], source: Source): readonly TreeNode[] {
  if (!source.tag) return items;
  return items.flatMap((item, i) => {
    const next = items[i + 1];
    const goesOn = item.name === 'in' || !next || /^(in|and|\|)$/.test(leadingToken(next).name);
    if (goesOn || !source.areApart(item, next)) return item;
    return [item, { name: ';;', from: next.from, to: next.from, children: [] }];
  });
}
