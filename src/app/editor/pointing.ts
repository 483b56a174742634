// Finds the name that the user points at: by resting the mouse on it, tapping it, or moving the
// cursor to it. It puts that in the store, and keeps a tooltip above it for VariableTip to fill.

import { syntaxTree } from '@codemirror/language';
import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, showTooltip, ViewPlugin } from '@codemirror/view';
import type { Tooltip, ViewUpdate } from '@codemirror/view';
import { shallow } from 'zustand/shallow';
import type { Occurrence } from '../../core/recording/asking/variables';
import { inspect, useAsking } from '../store/inspecting';
import { holdsRun } from './side';

export const TIP_HOST = document.createElement('div');
TIP_HOST.className = 'variable-host';

/** How long the mouse or the cursor must rest. The mouse has as long to get to the tooltip. */
const REST_MS = 220;
/** The grammars' nodes for a name. In Scheme a macro may have a keyword's. */
const NAMES = ['Name', 'Symbol', 'Keyword', 'Control'];
const ASKED = Decoration.mark({ class: 'cm-asked' });

const setTip = StateEffect.define<Occurrence | null>();
const createTip: Tooltip['create'] = () => ({ dom: TIP_HOST });

const tip = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { docChanged, effects }) {
    const effect = effects.findLast((each) => each.is(setTip));
    if (!effect?.value) return effect || docChanged ? null : shown;
    const { from, name } = effect.value;
    return { pos: from, end: from + name.length, above: true, create: createTip };
  },
  provide: (field) => [
    showTooltip.from(field),
    EditorView.decorations.from(field, (shown) =>
      Decoration.set(shown ? ASKED.range(shown.pos, shown.end) : []),
    ),
  ],
});

function nameAt(state: EditorState, position: number): Occurrence | null {
  if (!holdsRun(state)) return null;
  const node = ([1, -1] as const)
    .map((side) => syntaxTree(state).resolveInner(position, side))
    .find(({ name }) => NAMES.includes(name));
  return node ? { name: state.sliceDoc(node.from, node.to), from: node.from } : null;
}

class Pointer {
  private timer: number | undefined;
  /** Whether the mouse chose the name, so that moving it away ends the question. */
  private isHovering = false;
  private isMouse = false;
  private readonly listening = new AbortController();

  constructor(private readonly view: EditorView) {
    const { signal } = this.listening;
    view.dom.addEventListener('pointermove', (event) => this.hover(event), { signal });
    view.dom.addEventListener('pointerleave', () => this.isHovering && this.soon(null), { signal });
    addEventListener('pointerdown', (event) => this.press(event), { signal });
    const unsubscribe = useAsking.subscribe(({ occurrence }, previous) => {
      // The store may change during an update of the editor, which cannot start another.
      if (occurrence !== previous.occurrence) queueMicrotask(() => signal.aborted || this.show());
    });
    signal.addEventListener('abort', unsubscribe);
  }

  update({ docChanged, transactions, state }: ViewUpdate): void {
    if (docChanged) clearTimeout(this.timer);
    const isMoved = transactions.some(
      (each) => each.isUserEvent('select') && !(this.isMouse && each.isUserEvent('select.pointer')),
    );
    if (docChanged || !isMoved) return;
    const { empty, head } = state.selection.main;
    this.isHovering = false;
    this.soon(empty ? nameAt(state, head) : null);
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.listening.abort();
    useAsking.setState({ occurrence: null });
  }

  private show(): void {
    const occurrence = holdsRun(this.view.state) ? useAsking.getState().occurrence : null;
    this.view.dispatch({ effects: setTip.of(occurrence) });
  }

  private hover({ pointerType, buttons, target, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerType === 'touch' || buttons !== 0 || !(target instanceof Element)) return;
    if (TIP_HOST.contains(target)) {
      clearTimeout(this.timer);
      return;
    }
    const { view } = this;
    const position = target.closest('.cm-token, .cm-control') ? view.posAtCoords({ x, y }) : null;
    const name = position === null ? null : nameAt(view.state, position);
    this.isHovering ||= name !== null;
    if (this.isHovering) this.soon(name);
  }

  /** The buttons that step leave the tooltip open, so that a variable can be watched. */
  private press({ pointerType, target }: PointerEvent): void {
    this.isMouse = pointerType === 'mouse';
    if (!(target instanceof Element) || target.closest('.cm-editor, .transport')) return;
    clearTimeout(this.timer);
    useAsking.setState({ occurrence: null });
  }

  private soon(occurrence: Occurrence | null): void {
    clearTimeout(this.timer);
    if (shallow(occurrence, useAsking.getState().occurrence)) return;
    this.timer = window.setTimeout(() => useAsking.setState({ occurrence }), REST_MS);
  }
}

function inspectAtCursor({ state }: EditorView): boolean {
  const occurrence = nameAt(state, state.selection.main.head);
  if (occurrence) void inspect(0, { kind: 'variable', occurrence });
  return true;
}

export const pointing: Extension = [
  tip,
  ViewPlugin.fromClass(Pointer),
  keymap.of([{ key: 'Alt-Enter', run: inspectAtCursor }]),
];
