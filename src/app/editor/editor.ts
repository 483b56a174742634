// Mounts CodeMirror and keeps it in step with the store. Edits and breakpoints go to the store, and
// the run's highlights and errors come back as decorations.

import { setDiagnostics, type Action, type Diagnostic } from '@codemirror/lint';
import { Compartment, EditorState, type TransactionSpec } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { shallow } from 'zustand/shallow';
import type { Fix, Warning } from '../../core/base/errors';
import { counterparts } from '../translate/counterparts';
import { edit } from '../store/editing';
import { sharedFault, useApp, type AppState } from '../store/state';
import { typesBeside } from '../types/beside';
import { typePointing } from '../types/pointing';
import { breakpointLines, breakpointsOn } from './breakpoints';
import { EDITING, LANGUAGES } from './extensions';
import { applyFix } from './fixes';
import { setMarks, type SourceMark } from './marks';
import { bringIntoView } from './scrolling';
import { holdsRun } from './side';

const language = new Compartment();

/** Returns the function that takes it away again. */
export function mountEditor(parent: HTMLElement): () => void {
  const view = new EditorView({ parent });
  // An editor that comes back, as after presenting, has the breakpoints that it left with.
  const { setup, breakpoints } = useApp.getState();
  load(view, setup.source, breakpoints);
  followSyntax(view, useApp.getState());
  const stopPainting = paintRunOn(view);
  const unsubscribe = useApp.subscribe((state, previous) => {
    if (state.opened !== previous.opened) load(view, state.setup.source, state.breakpoints);
    followSyntax(view, state);
  });
  return () => {
    unsubscribe();
    stopPainting();
    view.destroy();
  };
}

/** Shows the run's highlights and errors while the editor holds what is run. Returns what ends that. */
export function paintRunOn(view: EditorView): () => void {
  let painted: AppState | null = null;
  let frame = 0;
  // An update makes the browser lay the page out, so it waits for the frame that does that anyway.
  const paintSoon = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      const state = useApp.getState();
      if (!holdsRun(view.state)) {
        if (painted) view.dispatch(setDiagnostics(view.state, []), { effects: setMarks.of([]) });
        painted = null;
      }
      // Spans mean nothing in any text but the one that was run.
      else if (state.report?.setup === state.running) {
        paint(view, state, painted);
        painted = state;
      }
    });
  };
  paintSoon();
  const unsubscribe = useApp.subscribe(paintSoon);
  return () => {
    unsubscribe();
    cancelAnimationFrame(frame);
  };
}

function load(view: EditorView, doc: string, breakpoints: readonly number[]): void {
  const listener = EditorView.updateListener.of(tellStore);
  const extensions = [
    EDITING,
    counterparts,
    typesBeside,
    typePointing,
    breakpointsOn(breakpoints),
    language.of([]),
    listener,
  ];
  view.setState(EditorState.create({ doc, extensions }));
  view.scrollDOM.scrollTop = 0;
}

function tellStore({ docChanged, state }: ViewUpdate): void {
  const breakpoints = breakpointLines(state);
  if (!shallow(breakpoints, useApp.getState().breakpoints))
    useApp.setState({ breakpoints, isAsOpened: false });
  if (docChanged) edit(state.doc.toString());
}

function followSyntax(view: EditorView, { report, setup }: AppState): void {
  // The user may type before the worker has started.
  const wanted = LANGUAGES[report?.syntax ?? setup.syntax ?? 'ml'];
  if (language.get(view.state) !== wanted) view.dispatch({ effects: language.reconfigure(wanted) });
}

function paint(view: EditorView, state: AppState, previous: AppState | null): void {
  const { report, picture, pointed } = state;
  const changes: TransactionSpec[] = [];
  if (report !== previous?.report)
    changes.push(setDiagnostics(view.state, diagnosticsOf(state, view.state)));
  else if (picture === previous.picture && pointed === previous.pointed) return;

  const marks = marksOf(state);
  view.dispatch(...changes, { effects: setMarks.of(marks) });
  // A reader who has scrolled away is left there until the run goes to another line.
  const lineOf = (among: readonly SourceMark[]): number | undefined => {
    const position = among.find(({ role }) => role === 'current')?.span.from;
    const { doc } = view.state;
    return position === undefined ? position : doc.lineAt(Math.min(position, doc.length)).from;
  };
  const line = lineOf(marks);
  const lineBefore = previous?.opened === state.opened ? lineOf(marksOf(previous)) : undefined;
  if (line !== undefined && line !== lineBefore && !view.hasFocus) bringIntoView(view, line);
}

function marksOf({ setup, running, picture, pointed }: AppState): SourceMark[] {
  if (picture?.setup !== running) return [];
  const { snapshots } = picture.shown;
  const shown = snapshots[setup.compare.indexOf(setup.machine)] ?? snapshots[0];
  const under = pointed?.span ? [{ span: pointed.span, role: 'pointed' }] : [];
  return [...under, ...(shown?.highlights ?? [])];
}

function diagnosticsOf(state: AppState, { doc, readOnly }: EditorState): Diagnostic[] {
  const within = (position: number): number => Math.min(position, doc.length);
  const offer = (fix: Fix): Action => ({
    name: fix.label,
    apply: (view) => applyFix(view, fix, state.setup.source),
  });
  const located = (severity: Diagnostic['severity'], warning: Warning): Diagnostic[] => {
    const { span, message, fix } = warning;
    const actions = fix && !readOnly ? [offer(fix)] : [];
    return span
      ? [{ severity, message, actions, from: within(span.from), to: within(span.to) }]
      : [];
  };
  const fault = sharedFault(state);
  return [
    ...(fault ? located(fault.interruption === 'user' ? 'info' : 'error', fault) : []),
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

export function fixText(parent: HTMLElement, fix: Fix, madeFor: string): void {
  const view = EditorView.findFromDOM(parent);
  if (view) applyFix(view, fix, madeFor);
}
