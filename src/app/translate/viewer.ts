// Mounts the editor that holds the translation. Its text cannot be changed, but it has a caret,
// breakpoints and the run's highlights, as the program's has.

import { standardKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view';
import { shallow } from 'zustand/shallow';
import { breakpointLines, breakpointsOn } from '../editor/breakpoints';
import { paintRunOn } from '../editor/editor';
import { LANGUAGES, LEAVING, READING } from '../editor/extensions';
import { heldSide } from '../editor/side';
import { useApp, type OpenTranslation } from '../store/state';
import { counterparts } from './counterparts';

/** Returns the function that takes it away again. */
export function mountViewer(parent: HTMLElement): () => void {
  const view = new EditorView({ parent, state: stateFor(useApp.getState().translation) });
  const stopPainting = paintRunOn(view);
  const unsubscribe = useApp.subscribe(({ translation }, previous) => {
    if (translation?.shown?.source === previous.translation?.shown?.source) return;
    const { scrollTop } = view.scrollDOM;
    view.setState(stateFor(translation));
    view.scrollDOM.scrollTop = scrollTop;
  });
  return () => {
    unsubscribe();
    stopPainting();
    view.destroy();
  };
}

function stateFor(translation: OpenTranslation | null): EditorState {
  const { source = '', syntax = 'ml' } = translation?.shown ?? {};
  return EditorState.create({
    doc: source,
    extensions: [
      READING,
      counterparts,
      heldSide.of('translation'),
      EditorState.readOnly.of(true),
      LANGUAGES[syntax],
      breakpointsOn(translation?.breakpoints ?? []),
      keymap.of([LEAVING, ...standardKeymap]),
      EditorView.contentAttributes.of({
        'aria-label': 'Translation',
        tabindex: '0',
        inputmode: 'none',
      }),
      EditorView.updateListener.of(keepBreakpoints),
    ],
  });
}

function keepBreakpoints({ state }: ViewUpdate): void {
  const [{ translation }, breakpoints] = [useApp.getState(), breakpointLines(state)];
  if (translation && !shallow(breakpoints, translation.breakpoints))
    useApp.setState({ translation: { ...translation, breakpoints } });
}
