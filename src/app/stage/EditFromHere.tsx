// Opens the state as a program of its own: its residual.

import type { ReactNode } from 'react';
import { LASTING_NAMES, settingsIn } from '../../core/settings/options';
import { shownNow } from '../store/inspecting';
import { open } from '../store/opening';
import { ask } from '../store/running';
import { isLogic, isStale, useApp } from '../store/state';

const NO_PROGRAM = {
  logic:
    'A Prolog state cannot be edited: a program has no way to write its choice points and what a cut would drop.',
  large:
    'This state is too large to edit: it has over 1,000 frames, or more data than a program may hold. Try an earlier step.',
  over: 'The program has ended, so nothing is left to edit. Go back a step.',
};

export function EditFromHere({ pane }: { readonly pane: number }): ReactNode {
  return (
    <button
      className="quiet"
      title="Open this state as a new program. The browser’s Back returns here"
      disabled={useApp(isStale)}
      onClick={() => void editFrom(pane)}
    >
      Edit from here
    </button>
  );
}

export async function editFrom(pane: number): Promise<void> {
  const residual = shownNow(useApp.getState()) ? await ask('residual', pane) : undefined;
  const state = useApp.getState();
  const { report } = state;
  if (residual === undefined || !report) return;
  if (!residual?.source) {
    const reason = isLogic(state) ? 'logic' : residual ? 'over' : 'large';
    useApp.setState({ notice: NO_PROGRAM[reason] });
    return;
  }
  const { setup, syntax } = report;
  open({ ...settingsIn(setup, LASTING_NAMES), ...residual, syntax, order: setup.order });
}
