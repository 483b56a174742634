// A click on a line's number sets a breakpoint, which then stays with its line through edits.

import {
  RangeSet,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
} from '@codemirror/state';
import {
  gutterLineClass,
  GutterMarker,
  keymap,
  lineNumbers,
  type EditorView,
} from '@codemirror/view';

const marker = new (class extends GutterMarker {
  override elementClass = 'cm-breakpoint';
})();

const toggled = StateEffect.define<number>();

/** The start of each line that has one. */
const starts = StateField.define<readonly number[]>({
  create: () => [],
  update(before, { docChanged, changes, newDoc, effects }) {
    let after = before;
    if (docChanged && before.length > 0)
      after = [...new Set(before.map((start) => newDoc.lineAt(changes.mapPos(start, 1)).from))];
    for (const effect of effects)
      if (effect.is(toggled))
        after = after.includes(effect.value)
          ? after.filter((start) => start !== effect.value)
          : [...after, effect.value];
    return after;
  },
  provide: (field) =>
    gutterLineClass.from(field, (all) =>
      RangeSet.of(
        all.map((start) => marker.range(start)),
        true,
      ),
    ),
});

function toggleAt(view: EditorView, position: number): boolean {
  view.dispatch({ effects: toggled.of(view.state.doc.lineAt(position).from) });
  return true;
}

export const breakpoints: Extension = [
  starts,
  lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) } }),
  keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];

export function breakpointsOn(lines: readonly number[]): Extension {
  return starts.init(({ doc }) => lines.map((line) => doc.line(line).from));
}

export function breakpointLines(state: EditorState): number[] {
  return state.field(starts).map((start) => state.doc.lineAt(start).number);
}
