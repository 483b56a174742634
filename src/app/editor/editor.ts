// CodeMirror, kept in step with the store.

import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { shallow } from 'zustand/shallow';
import type { Warning } from '../../core/errors';
import { edit } from '../store/opening';
import { sharedFault, useApp, type AppState } from '../store/state';
import { breakpointLines } from './breakpoints';
import { EDITING, languageOf } from './extensions';
import { setMarks, type Mark } from './marks';

const language = new Compartment();

/** Returns the function that takes it away again. */
export function mountEditor(parent: HTMLElement): () => void {
  const view = new EditorView({ parent });
  follow(view, useApp.getState(), null);
  const unsubscribe = useApp.subscribe((state, previous) => follow(view, state, previous));
  return () => {
    unsubscribe();
    view.destroy();
  };
}

function tellStore({ docChanged, state }: ViewUpdate): void {
  const breakpoints = breakpointLines(state);
  if (!shallow(breakpoints, useApp.getState().breakpoints)) useApp.setState({ breakpoints });
  if (docChanged) edit(state.doc.toString());
}

function follow(view: EditorView, state: AppState, previous: AppState | null): void {
  const { setup, opened, report, picture, pointed } = state;
  if (opened !== previous?.opened) {
    const extensions = [EDITING, language.of([]), EditorView.updateListener.of(tellStore)];
    view.setState(EditorState.create({ doc: setup.source, extensions }));
    view.scrollDOM.scrollTop = 0;
  }
  // Spans mean nothing in any text but the one that was run.
  if (report?.setup !== setup) return;

  if (report !== previous?.report) {
    const wanted = LANGUAGE_OF[report.syntax];
    if (language.get(view.state) !== wanted)
      view.dispatch({ effects: language.reconfigure(wanted) });
    view.dispatch(setDiagnostics(view.state, diagnosticsOf(state, view.state)));
  }
  if (report !== previous?.report || picture !== previous.picture || pointed !== previous.pointed) {
    const marks = marksOf(state);
    const current = marks.find(({ role }) => role === 'current');
    const shouldFollow = current && picture?.shown !== previous?.picture?.shown && !view.hasFocus;
    view.dispatch({ effects: setMarks.of(marks) });
    if (shouldFollow) bringIntoView(view, current.span.from);
  }
}

/** CodeMirror's own scrolling would also move the page, and the page around an embedded one. */
function bringIntoView(view: EditorView, position: number): void {
  view.requestMeasure({
    read: () => view.lineBlockAt(Math.min(position, view.state.doc.length)),
    write({ top, bottom }) {
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top < scrollTop || bottom > scrollTop + clientHeight)
        view.scrollDOM.scrollTop = top - clientHeight / 3;
    },
  });
}

const LANGUAGE_OF = {
  ml: languageOf('ml'),
  scheme: languageOf('scheme'),
  prolog: languageOf('prolog'),
};

function marksOf({ setup, picture, pointed }: AppState): Mark[] {
  if (picture?.setup !== setup) return [];
  const { snapshots } = picture.shown;
  const shown = snapshots[setup.compare.indexOf(setup.machine)] ?? snapshots[0];
  const under = pointed?.span ? [{ span: pointed.span, role: 'pointed' }] : [];
  return [...under, ...(shown?.highlights ?? [])];
}

function diagnosticsOf(state: AppState, { doc }: EditorState): Diagnostic[] {
  const located = (severity: Diagnostic['severity'], { span, message }: Warning): Diagnostic[] =>
    span
      ? [
          {
            severity,
            message,
            from: Math.min(span.from, doc.length),
            to: Math.min(span.to, doc.length),
          },
        ]
      : [];
  const fault = sharedFault(state);
  return [
    ...(fault ? located('error', fault) : []),
    ...(state.report?.warnings ?? []).flatMap((warning) => located('warning', warning)),
  ];
}

export function putCursor(parent: HTMLElement, position: number): void {
  const view = EditorView.findFromDOM(parent);
  view?.dispatch({
    selection: { anchor: Math.min(position, view.state.doc.length) },
    scrollIntoView: true,
  });
  view?.focus();
}
