// OCaml reads strings inside comments, so `(* "*)" *)` is one comment. The grammar does not, so that
// a lone quote, as in `(* a 5" nail *)`, does no harm.

import type { Span } from '../../../base/errors';

const MARK_OR_QUOTATION =
  /\(\*|\*\)|"(?:[^"\\]|\\[^])*"?|\{([a-z_]*)\|[^]*?(?:\|\1\}|$)|'(?:[^\\'\n]|\\.)'/g;

/** The `(*` and `*)` that OCaml ignores, since they are in a string inside a comment. */
export function quotedMarksIn(text: string): Span[] {
  const marks: Span[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(MARK_OR_QUOTATION)) {
    if (token === '(*') depth++;
    else if (token === '*)') depth = Math.max(0, depth - 1);
    else if (depth > 0)
      for (const mark of token.matchAll(/\(\*|\*\)/g))
        marks.push({ from: index + mark.index, to: index + mark.index + 2 });
  }
  // OCaml would not take a text that ends in a comment.
  return depth === 0 ? marks : [];
}
