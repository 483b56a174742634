// Puts types into the editor: each top-level type beside its phrase, and marks on the places of a
// clash. A type is an attribute of its line, which the style sheet shows, so it is never in the text.

import {
  MapMode,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Range,
} from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import { clipped } from '../../core/base/text';
import type { TypeForm } from '../../core/typing/print';
import { trimmedLines } from '../editor/marks';
import { useApp } from '../store/state';
import type { ProgramTypes } from '../worker/typing';
import { useTypes } from './store';

const WIDTH = 160;
const CLASH = Decoration.mark({ class: 'cm-clash' });
const OTHER = Decoration.mark({ class: 'cm-clash other' });

const setTypes = StateEffect.define<DecorationSet>();

/** While the text is being changed, or is no program, the last types stay, and are marked stale. */
const shown = StateField.define<{ decorations: DecorationSet; isStale: boolean }>({
  create: () => ({ decorations: Decoration.none, isStale: false }),
  update(value, { effects, changes, docChanged }) {
    const effect = effects.findLast((each) => each.is(setTypes));
    if (effect) return { decorations: effect.value, isStale: false };
    if (!docChanged) return value;
    // What stood at text that is gone goes with it.
    const filter = (from: number): boolean =>
      changes.mapPos(Math.min(from + 1, changes.length), 1, MapMode.TrackDel) !== null;
    return { decorations: value.decorations.update({ filter }).map(changes), isStale: true };
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ decorations }) => decorations),
    EditorView.editorAttributes.from(field, ({ isStale }) => ({
      class: isStale ? 'stale-types' : '',
    })),
  ],
});

/** A definition's type stands on the line of its name, and an expression's on its last line. */
function labelsOf(
  { types, stop }: ProgramTypes,
  form: TypeForm,
  { doc }: EditorState,
): Range<Decoration>[] {
  const labels = new Map<number, string>();
  const add = (offset: number, label: string): void => {
    const { from } = doc.lineAt(offset);
    const before = labels.get(from);
    labels.set(from, clipped(before === undefined ? label : `${before}  ·  ${label}`, WIDTH));
  };
  for (const { name, span, [form]: type } of types)
    add(name === null ? span.to : span.from, `${name ?? '-'} : ${type}`);
  // A newcomer has enough to take in.
  if (stop?.construct && !useApp.getState().isFirstVisit)
    add(stop.span.from, `not typed by this system: ${stop.construct}`);
  return Array.from(labels, ([from, label]) =>
    Decoration.line({ attributes: { 'data-type': label } }).range(from),
  );
}

function clashesOf({ stop }: ProgramTypes, state: EditorState): Range<Decoration>[] {
  if (stop?.kind !== 'type') return [];
  return [stop.span, ...stop.others].flatMap((span, i) =>
    trimmedLines(state.sliceDoc(span.from, span.to), span.from).map(({ from, to }) =>
      (i === 0 ? CLASH : OTHER).range(from, to),
    ),
  );
}

function show(view: EditorView): void {
  const { state } = view;
  const { typed, display } = useTypes.getState();
  if (!typed || display === 'hidden') {
    view.dispatch({ effects: setTypes.of(Decoration.none) });
    return;
  }
  if (!typed.isRead || typed.setup.source !== state.doc.toString()) return;
  const ranges = [...labelsOf(typed, display, state), ...clashesOf(typed, state)];
  view.dispatch({ effects: setTypes.of(Decoration.set(ranges, true)) });
}

const following = ViewPlugin.define((view) => {
  let frame = 0;
  const showSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => show(view));
  };
  showSoon();
  const unsubscribe = useTypes.subscribe(({ typed, display }, previous) => {
    if (typed !== previous.typed || display !== previous.display) showSoon();
  });
  return {
    // An edit that is undone at once brings no new types.
    update({ docChanged }) {
      if (docChanged && useTypes.getState().typed) showSoon();
    },
    destroy() {
      cancelAnimationFrame(frame);
      unsubscribe();
    },
  };
});

export const typesBeside: Extension = [shown, following];
