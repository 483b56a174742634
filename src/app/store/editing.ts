// What an edit of the text does: it is saved in a draft, and run again.

import { THROUGH_PROGRAM } from '../../core/settings/stepping';
import { exampleWith } from '../../examples';
import { newDraftId, removeDraft } from '../keeping/drafts';
import type { Setup } from '../worker/protocol';
import { addressBar, entryOf } from './address';
import { draftHolding, keepDraft, saveSettings } from './drafting';
import { rerun } from './running';
import { suited, topLevelFor } from './settings';
import { turnTo } from './sides';
import { BEGINNING, useApp } from './state';

export function edit(source: string): void {
  const { setup } = useApp.getState();
  const isNew = isReplacement(setup.source, source);
  // Two Racket programs often start alike, and that does not make them one.
  const isOtherFile =
    topLevelFor(source) !== topLevelFor(setup.source) ||
    isReplacement(withoutHeader(setup.source), withoutHeader(source));
  const topLevel = isOtherFile ? topLevelFor(source) : setup.topLevel;
  const earlier = isNew ? undefined : setup.earlier;
  const edited = suited({ ...setup, source, topLevel, earlier, maxSteps: undefined });
  saveEdit(edited);
  // What is being typed is what runs, so that its errors show.
  turnTo('original');
  if (isNew) startAfresh(edited);
  useApp.setState({ isAsOpened: false });
  rerun(edited);
}

function saveEdit(edited: Setup): void {
  const state = useApp.getState();
  if (state.view === 'embed') return;
  const { setup, draft } = state;
  const { source } = edited;
  const own = draftHolding(setup.source);
  // The first edit of a link or an example leaves the original in the history.
  if (draft === null && setup.source.trim() !== '') addressBar.leave(entryOf(state));

  const id = own ?? newDraftId();
  if (source.trim() !== '' && !exampleWith(source)) keepDraft(id, edited);
  // A draft that is cleared all at once stays in the menu. One deleted letter by letter does not.
  else if (own !== null && (source.trim() !== '' || setup.source.trim().length <= 1))
    removeDraft(own);
  useApp.setState({ draft: id });
}

function withoutHeader(source: string): string {
  return source.replace(/^(#lang|\(require) .*/gm, '');
}

/** An edit that leaves at most this share of the text makes another program of it. */
const KEPT_SHARE = 1 / 4;

/** Whether the edit puts another program in the place of this one, as pasting does. */
function isReplacement(before: string, after: string): boolean {
  const [old, next] = [before.trim(), after.trim()];
  const most = Math.min(old.length, next.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === next[start]) start++;
  while (start + end < most && old.at(-1 - end) === next.at(-1 - end)) end++;
  return start + end < next.length && start + end <= old.length * KEPT_SHARE;
}

/** Another program is stepped in frames, unless the reader, a lecture or a frame's author has chosen otherwise. */
function startAfresh(setup: Setup): void {
  const { isFirstVisit, hasChosenStepping, lecture, view, anchor } = useApp.getState();
  if (isFirstVisit)
    useApp.setState({
      isFirstVisit: false,
      anchor: { ...anchor, step: 0, moment: BEGINNING, isEnd: false },
    });
  if (hasChosenStepping || lecture || view === 'embed') return;
  useApp.setState({ detail: THROUGH_PROGRAM.detail, grain: THROUGH_PROGRAM.by });
  saveSettings(setup);
}
