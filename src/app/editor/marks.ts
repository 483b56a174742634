// The run, painted on the source: the current expression, the pending frames, and what is pointed at.

import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../core/base/errors';

export interface SourceMark {
  readonly span: Span;
  readonly role: string;
}

export const setMarks = StateEffect.define<readonly SourceMark[]>();

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { changes, effects, state }) {
    const effect = effects.findLast((each) => each.is(setMarks));
    if (!effect) return decorations.map(changes);
    const ranges = effect.value.flatMap(({ span, role }) =>
      trimmedLines(state.sliceDoc(span.from, span.to), span.from).map(({ from, to }) =>
        Decoration.mark({ class: `cm-run ${role}` }).range(from, to),
      ),
    );
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** Each line of a text, without the white space at its ends. */
export function trimmedLines(text: string, offset: number): Span[] {
  return Array.from(text.matchAll(/\S(.*\S)?/g), ({ 0: words, index }) => ({
    from: offset + index,
    to: offset + index + words.length,
  }));
}
