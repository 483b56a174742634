// Dims what the reader skips of a pasted text, such as a REPL's replies. The editor's parser sees
// spaces there, so a reply is not coloured, and a lone quote in one does not upset the code below.

import type { LRLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Span } from '../../core/base/errors';
import { skippedIn } from '../../core/syntax/skipped';
import { blanked } from '../../core/syntax/common/lines';
import type { SyntaxFacts } from '../../core/syntax/facts';

const DIMMED = Decoration.mark({
  class: 'cm-skipped',
  attributes: { title: 'Skipped: this is no part of the program' },
});

export function withSkipping(language: LRLanguage, syntax: SyntaxFacts): Extension {
  // The parser and the decorations ask about the same text in turn.
  let last = { text: '', spans: [] as readonly Span[] };
  const spansIn = (text: string): readonly Span[] => {
    if (text !== last.text) last = { text, spans: skippedIn(text, syntax) };
    return last.spans;
  };

  let hadSpans = false;
  const skipping = language.configure({
    wrap(incremental, input, _, ranges) {
      const text = input.read(0, input.length);
      const spans = spansIn(text);
      // An edit can change what is skipped far away, so no earlier tree can be reused then.
      const isFresh = hadSpans || spans.length > 0;
      hadSpans = spans.length > 0;
      return isFresh ? language.parser.startParse(blanked(text, spans), [], ranges) : incremental;
    },
  });
  const dimming = EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(spansIn(doc.toString()).map(({ from, to }) => DIMMED.range(from, to))),
  );
  return [skipping, dimming];
}
