// Which text an editor holds: the user's program, or its translation.

import { Facet, type EditorState } from '@codemirror/state';
import type { Side } from '../../core/settings/studies';
import { sideRunning } from '../store/sides';
import { useApp } from '../store/state';

export const heldSide = Facet.define<Side, Side>({ combine: ([side]) => side ?? 'original' });

/** The run's places and variables mean something only in such an editor. */
export function holdsRun(editor: EditorState): boolean {
  return editor.facet(heldSide) === sideRunning(useApp.getState());
}
