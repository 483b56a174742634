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

/** Null beside the text, where CodeMirror would give the nearest character. */
export function textAtPoint(view: EditorView, x: number, y: number): Span | null {
  const position = view.posAtCoords({ x, y });
  if (position === null) return null;
  const from = [position, position - 1].find((each) => {
    const box = each < 0 ? null : view.coordsForChar(each);
    return (
      box &&
      box.left <= x &&
      x <= box.right &&
      Math.abs(y - (box.top + box.bottom) / 2) < view.defaultLineHeight
    );
  });
  if (from === undefined) return null;
  const line = view.state.doc.lineAt(from);
  const isIndentation = line.text.slice(0, from - line.from + 1).trim() === '';
  return isIndentation ? null : { from, to: from + 1 };
}
