import type { EditorView } from '@codemirror/view';

/** CodeMirror's own scrolling would also move the page, and the page around an embedded one. */
export function bringIntoView(view: EditorView, position: number): void {
  view.requestMeasure({
    read: () => view.lineBlockAt(Math.min(position, view.state.doc.length)),
    write({ top, bottom }) {
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top < scrollTop || bottom > scrollTop + clientHeight)
        view.scrollDOM.scrollTop = top - clientHeight / 3;
    },
  });
}
