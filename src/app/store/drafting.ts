// Decides which draft an edit or a change of settings is saved in. `keeping/drafts.ts` stores them.

import { listDrafts, readDraft, writeDraft } from '../keeping/drafts';
import type { Draft } from '../keeping/drafts';
import type { Setup } from '../worker/protocol';
import { steppingOf } from './address';
import { useApp } from './state';

/** The latest first. A page embedded in someone's notes has none. */
export function ownDrafts(): Draft[] {
  return useApp.getState().view === 'embed' ? [] : listDrafts();
}

export function saveSettings(setup: Setup): void {
  const own = draftHolding(setup.source);
  if (own !== null) keepDraft(own, setup);
}

/** The id of the open draft, unless another tab has changed its text. */
export function draftHolding(source: string): string | null {
  const { draft } = useApp.getState();
  return draft !== null && readDraft(draft)?.source === source ? draft : null;
}

export function keepDraft(id: string, setup: Setup): void {
  if (!writeDraft(id, { ...setup, ...steppingOf(useApp.getState()) })) warnOfStorage();
}

/** Once in a visit. */
export function warnOfStorage(): void {
  if (useApp.getState().knowsStorageFails) return;
  useApp.setState({
    knowsStorageFails: true,
    notice:
      'This browser will not store your draft. It lasts until you close the tab: copy the link, or save it as a file.',
  });
}
