// Pointing at a term in either editor, or moving the caret to it, lights it in both: the term in the
// original, and what it became in the translation.

import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';
import type { DecorationSet, ViewUpdate } from '@codemirror/view';
import { create } from 'zustand';
import type { Span } from '../../core/base/errors';
import type { Side } from '../../core/settings/studies';
import { imageOf, termBehind, termAround } from '../../core/translate/correspondence';
import { textAtPoint, trimmedLines } from '../editor/marks';
import { bringIntoView } from '../editor/scrolling';
import { heldSide } from '../editor/side';
import { translationNow } from '../store/sides';
import { useApp } from '../store/state';

/** What is lit on each side, and the side that the user is pointing in. */
export interface Lit extends Readonly<Record<Side, readonly Span[]>> {
  readonly from: Side;
}

export const useLit = create<{ readonly lit: Lit | null }>(() => ({ lit: null }));

const LIT = Decoration.mark({ class: 'cm-counterpart' });
const setLit = StateEffect.define<readonly Span[]>();

const lighting = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { docChanged, effects, state }) {
    const effect = effects.findLast((each) => each.is(setLit));
    if (!effect) return docChanged ? Decoration.none : decorations;
    const words = effect.value.flatMap(({ from, to }) =>
      trimmedLines(state.sliceDoc(from, to), from),
    );
    return Decoration.set(words.map(({ from, to }) => LIT.range(from, to)));
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** Null unless there is a translation of the present text. Its lists are empty if `text` is in no term. */
function litBy(from: Side, text: Span): Lit | null {
  const result = translationNow(useApp.getState());
  if (!result || 'error' in result) return null;
  const { correspondence } = result;
  const term = (from === 'original' ? termAround : termBehind)(correspondence, text);
  return term
    ? { from, original: [term], translation: imageOf(correspondence, term) }
    : { from, original: [], translation: [] };
}

/** The selection, or else the character after the caret. At the end of a word it is the one before. */
function textAtCaret(state: EditorState): Span {
  const { from, to, empty } = state.selection.main;
  if (!empty) return { from, to };
  const endsWord = /^\S\s?$/.test(state.sliceDoc(Math.max(0, from - 1), from + 1)) && from > 0;
  return endsWord ? { from: from - 1, to } : { from, to: to + 1 };
}

class Lighter {
  /** The text under the mouse. It comes before the caret, until that moves. */
  private hovered: Span | null = null;
  private readonly side: Side;
  private readonly listening = new AbortController();

  constructor(private readonly view: EditorView) {
    const { signal } = this.listening;
    this.side = view.state.facet(heldSide);
    view.dom.addEventListener('pointermove', (event) => this.hover(event), { signal });
    view.dom.addEventListener('pointerleave', () => this.pointAt(null), { signal });
    const subscriptions = [
      useLit.subscribe(({ lit }) => this.show(lit)),
      useApp.subscribe((state, previous) => {
        if (translationNow(state) !== translationNow(previous)) this.pointSoon();
      }),
    ];
    for (const unsubscribe of subscriptions) signal.addEventListener('abort', unsubscribe);
  }

  update({ selectionSet, focusChanged }: ViewUpdate): void {
    if (selectionSet || focusChanged) this.pointSoon();
  }

  destroy(): void {
    this.listening.abort();
    queueMicrotask(() => useLit.setState({ lit: null }));
  }

  private hover({ pointerType, buttons, clientX, clientY }: PointerEvent): void {
    if (pointerType === 'touch' || buttons !== 0 || !useApp.getState().translation) return;
    const text = textAtPoint(this.view, clientX, clientY);
    if (text?.from !== this.hovered?.from) this.pointAt(text);
  }

  /** An update of the editor may be under way, and cannot start another. */
  private pointSoon(): void {
    queueMicrotask(() => this.listening.signal.aborted || this.pointAt(null));
  }

  private pointAt(hovered: Span | null): void {
    const { view, side } = this;
    this.hovered = hovered;
    const text = hovered ?? (view.hasFocus ? textAtCaret(view.state) : null);
    const [before, lit] = [useLit.getState().lit, text && litBy(side, text)];
    // What the other editor has lit is for it to put out.
    const isOwn = lit !== null || before?.from === side;
    if (isOwn && JSON.stringify(lit) !== JSON.stringify(before)) useLit.setState({ lit });
  }

  private show(lit: Lit | null): void {
    const spans = lit?.[this.side] ?? [];
    this.view.dispatch({ effects: setLit.of(spans) });
    if (spans[0] && lit?.from !== this.side) bringIntoView(this.view, spans[0].from);
  }
}

export const counterparts: Extension = [lighting, ViewPlugin.fromClass(Lighter)];
