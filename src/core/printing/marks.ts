// A state is shown as an ordinary term. What a term alone cannot say, such as where the focus is
// and which colour each frame has, goes on it as a mark.

import type { PieceStyle } from '../base/text';
import { constant } from '../terms/builders';
import type { Constant, Term } from '../terms/terms';
import { FOLD, inStyle, part, type Doc } from './doc';

export interface TermMark {
  readonly style?: PieceStyle | undefined;
  /** Set on the focus and on every layer of its context. */
  readonly hasFocus?: boolean;
  /** Set on a delimiter that evaluation has entered. */
  readonly isInForce?: boolean;
}

export const HOLE = placeholder('□');
/** Stands for a term that there was no room to look at. */
export const ELIDED = placeholder(FOLD);

/** Adds to the mark that the term has. */
export function marked(term: Term, mark: TermMark): Term {
  const own = markOf(term);
  const markedTerm: Term & { mark: TermMark } = { ...term, mark: own ? { ...own, ...mark } : mark };
  return markedTerm;
}

/** Without what says that it is a layer of the running context. */
export function unmarked(term: Term): Term {
  return markOf(term)?.hasFocus ? marked(term, { hasFocus: false, isInForce: false }) : term;
}

/** A printer never merges a marked term into the form around it, or the mark would be lost. */
export function markOf(term: Term & { readonly mark?: TermMark }): TermMark | undefined {
  return term.mark;
}

/**
 * The term's text gets this key: that of the value which it stands for, or in a translation that of
 * its origin. Unlike a mark, a key never changes how the term is written.
 */
export function keyed(term: Term, key: string): Term {
  const keyedTerm: Term & { key: string } = { ...term, key };
  return keyedTerm;
}

export function keyOfTerm(term: Term & { readonly key?: string }): string | undefined {
  return term.key;
}

/** A term as a part of a Doc. A name or an atom is never worth folding. */
export function subterm(term: Term, write: () => Doc): Doc {
  const key = keyOfTerm(term);
  const print = key === undefined ? write : () => inStyle({ value: key }, write());
  const mark = markOf(term);
  if (!mark && isLeaf(term)) return print();
  const style = mark?.style;
  if (style && !mark.hasFocus && isLeaf(term)) return inStyle(style, print());
  return part(style ? () => inStyle(style, print()) : print, mark?.hasFocus);
}

/** A bracket of a delimiter, which stands out once the delimiter is in force. */
export function bracketOf(term: Term, text: string): Doc {
  return markOf(term)?.isInForce ? inStyle({ role: 'delimiter' }, text) : text;
}

function isLeaf(term: Term): boolean {
  if (term.kind !== 'constant') return term.kind === 'variable' || term.kind === 'global';
  const { value } = term;
  if (typeof value !== 'object') return true;
  if (value.kind === 'variant') return value.argument === null;
  return value.kind !== 'pair' && value.kind !== 'tuple' && value.kind !== 'vector';
}

function placeholder(name: string): Constant {
  return { ...constant({ kind: 'symbol', name }), writtenAs: name };
}
