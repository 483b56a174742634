// What the reader skips of a pasted text. The editor asks this, so it imports no syntax as a whole.

import type { Span } from '../base/errors';
import { isTooLong } from '../base/limits';
import { Source } from './common/source';
import type { Transcript } from './common/transcript';
import { mlTranscript } from './ml/reader/transcript';
import { schemeTranscript } from './scheme/reader/transcript';
import type { Syntax, SyntaxId } from './syntax';

/** What is skipped of a cleaned text, if that was pasted from a REPL. */
export const TRANSCRIPTS: Partial<Record<SyntaxId, (text: string) => Transcript>> = {
  ml: mlTranscript,
  scheme: schemeTranscript,
};

/** The spans that are no part of the program, in order. The rest need not be free of errors. */
export function skippedIn(text: string, { id }: Pick<Syntax, 'id'>): Span[] {
  if (isTooLong(text)) return [];
  const source = new Source(text);
  const session = TRANSCRIPTS[id]?.(source.text).skipped ?? [];
  const spans = [...source.wrapping, ...session.flatMap((range) => source.span(range) ?? [])];
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (!last || last.to < span.from) merged.push(span);
    else merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, span.to) };
  }
  return merged.filter(({ from, to }) => from < to);
}
