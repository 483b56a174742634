// Finds the subterm whose type the user asks for: by resting the mouse on it, tapping it, or selecting
// it. It outlines the subterm, and keeps a tooltip under it for TypeTip to fill.

import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, showTooltip, ViewPlugin } from '@codemirror/view';
import type { Tooltip, ViewUpdate } from '@codemirror/view';
import type { Span } from '../../core/base/errors';
import { textAtPoint, trimmedLines } from '../editor/marks';
import { subtermAt, useTypes } from './store';

export const TYPE_TIP_HOST = document.createElement('div');
TYPE_TIP_HOST.className = 'type-host';

/** How long the mouse must rest for a tooltip to open. One that is open follows it sooner. */
const REST_MS = { closed: 400, open: 60 };
const SUBTERM = Decoration.mark({ class: 'cm-subterm' });

type Asked = { readonly span: Span; readonly anchor: number } | null;

const setAsked = StateEffect.define<Asked>();
const createTip: Tooltip['create'] = () => ({ dom: TYPE_TIP_HOST, offset: { x: 0, y: 4 } });

const asked = StateField.define<Asked>({
  create: () => null,
  update(value, { docChanged, effects }) {
    const effect = effects.findLast((each) => each.is(setAsked));
    if (effect) return effect.value;
    return docChanged ? null : value;
  },
  provide: (field) => [
    showTooltip.from(field, (value) => value && { pos: value.anchor, create: createTip }),
    EditorView.outerDecorations.compute([field], (state) => {
      const { from = 0, to = 0 } = state.field(field)?.span ?? {};
      const lines = trimmedLines(state.sliceDoc(from, to), from);
      return Decoration.set(lines.map((line) => SUBTERM.range(line.from, line.to)));
    }),
  ],
});

class TypePointer {
  private timer: number | undefined;
  /** The text that is asked about. An answer about any other is dropped. */
  private place: Span | null = null;
  private readonly listening = new AbortController();

  constructor(private readonly view: EditorView) {
    const { signal } = this.listening;
    const { dom } = view;
    const hover = (event: PointerEvent): void => {
      if (event.buttons === 0) this.ask(textAtPoint(view, event.clientX, event.clientY));
    };
    const isTouch = ({ pointerType }: PointerEvent): boolean => pointerType === 'touch';
    dom.addEventListener('pointermove', (event) => isTouch(event) || hover(event), { signal });
    dom.addEventListener('pointerup', (event) => isTouch(event) && hover(event), { signal });
    dom.addEventListener('pointerleave', (event) => isTouch(event) || this.ask(null), { signal });
    dom.addEventListener('focusout', () => this.ask(null), { signal });
    const unsubscribe = useTypes.subscribe(({ pointed }, previous) => {
      // The store may change during an update of the editor, which cannot start another.
      if (pointed !== previous.pointed) queueMicrotask(() => signal.aborted || this.show());
    });
    signal.addEventListener('abort', unsubscribe);
  }

  update({ docChanged, selectionSet, transactions, state }: ViewUpdate): void {
    if (docChanged) this.ask(null);
    if (docChanged || !selectionSet) return;
    const { from, to } = state.selection.main;
    const lines = trimmedLines(state.sliceDoc(from, to), from);
    const [first, last] = [lines[0], lines.at(-1)];
    if (first && last) this.ask({ from: first.from, to: last.to });
    else if (!transactions.some((each) => each.isUserEvent('select.pointer'))) this.ask(null);
  }

  destroy(): void {
    this.listening.abort();
    this.ask(null);
  }

  private ask(place: Span | null): void {
    if (place?.from === this.place?.from && place?.to === this.place?.to) return;
    this.place = place;
    clearTimeout(this.timer);
    const rest = useTypes.getState().pointed ? REST_MS.open : REST_MS.closed;
    if (place) this.timer = window.setTimeout(() => void this.answer(place), rest);
    else useTypes.setState({ pointed: null });
  }

  private async answer(place: Span): Promise<void> {
    const subterm = await subtermAt(place);
    if (this.place !== place) return;
    useTypes.setState({
      pointed: subterm && { ...subterm, anchor: this.anchorFor(subterm.span, place) },
    });
  }

  /** The tooltip stands under the start of the subterm, unless that is on another row than the pointed text. */
  private anchorFor(subterm: Span, place: Span): number {
    const { view } = this;
    const isOnRow = view.coordsAtPos(subterm.from)?.top === view.coordsAtPos(place.to, -1)?.top;
    return isOnRow ? subterm.from : place.to - 1;
  }

  private show(): void {
    this.view.dispatch({ effects: setAsked.of(useTypes.getState().pointed) });
  }
}

export const typePointing: Extension = [asked, ViewPlugin.fromClass(TypePointer)];
