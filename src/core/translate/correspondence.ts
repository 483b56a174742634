// From a place in a program to what it became in a translation, and back. It is plain data, so the
// page can ask without the worker that translated.

import type { Span } from '../base/errors';

/** Some text of the translation, and the innermost term of the original that it came from. */
export interface Stretch extends Span {
  readonly origin: Span;
}

export interface Correspondence {
  /** Every term of the original. */
  readonly terms: readonly Span[];
  /** In the order of the text. A translation's own definitions and the library's have none. */
  readonly stretches: readonly Stretch[];
}

/** The innermost term of the original that has all of this text. */
export function termAround({ terms }: Correspondence, text: Span): Span | null {
  return terms.reduce<Span | null>(
    (best, term) => (encloses(term, text) && (!best || encloses(best, term)) ? term : best),
    null,
  );
}

/** The innermost term of the original that all of this text of the translation came from. */
export function termBehind(correspondence: Correspondence, text: Span): Span | null {
  const [first, ...others] = correspondence.stretches
    .filter(({ from, to }) => from < text.to && text.from < to)
    .map(({ origin }) => origin);
  if (!first) return null;
  const hull = others.reduce(
    (all, { from, to }) => ({ from: Math.min(all.from, from), to: Math.max(all.to, to) }),
    first,
  );
  return termAround(correspondence, hull);
}

/** What the term became. In CPS that may be several stretches, with its context's code between them. */
export function imageOf({ stretches }: Correspondence, term: Span): Span[] {
  const image: Span[] = [];
  for (const { from, to, origin } of stretches) {
    if (!encloses(term, origin)) continue;
    const goesOn = image.at(-1)?.to === from;
    image.push({ from: (goesOn ? image.pop()?.from : undefined) ?? from, to });
  }
  return image;
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}
