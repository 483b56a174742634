// Writing a lecture: editing its text, adding the step that is shown, and keeping it as a draft.

import { cueFor, remarkFor, withStop } from '../../lecture/adding';
import { beatAtLine } from '../../lecture/beats';
import { NEW_LECTURE } from '../../lecture/text';
import { newDraftId } from '../keeping/drafts';
import { listLectures, removeLecture, writeLecture } from '../keeping/lectures';
import { linkStateOf } from '../store/address';
import { warnOfStorage } from '../store/drafting';
import { useApp } from '../store/state';
import { closeLecture, currentBeat, openLecture, visit } from './giving';
import { isShipped } from './known';
import { rehearsalOf } from './rehearsal';

const PAUSE_MS = 250;
let pause: ReturnType<typeof setTimeout> | undefined;

/** Opens a lecture from outside, such as a file, and keeps it. */
export function adoptLecture(text: string): Promise<void> {
  keep(text, text);
  return openLecture(text);
}

export function startLecture(): void {
  useApp.setState({ lecture: { text: NEW_LECTURE, place: '' }, isEditingLecture: true });
  void rehearsalOf(NEW_LECTURE);
}

export function editLecture(text: string): void {
  const { lecture } = useApp.getState();
  if (!lecture) return;
  keep(text, lecture.text);
  useApp.setState({ lecture: { ...lecture, text }, isAsOpened: false });
}

/** Shows what this line of the text gives, as soon as the typing pauses. */
export function previewLine(line: number): void {
  clearTimeout(pause);
  pause = setTimeout(() => void showLine(line), PAUSE_MS);
}

/** The text that “Add this step” adds to: the open lecture, or else the user's latest. */
export function lectureInHand(): string {
  return useApp.getState().lecture?.text ?? listLectures()[0]?.text ?? NEW_LECTURE;
}

export async function addStep(): Promise<void> {
  const state = useApp.getState();
  const { picture, setup } = state;
  const snapshot = picture?.shown.snapshots.find(Boolean);
  if (picture?.setup !== setup || !snapshot) return;
  const { step } = picture.shown;
  const scene = { ...linkStateOf({ ...state, view: null, note: null, translation: null }), step };
  const isSingle = setup.compare.length === 0;
  const isEnd = picture.progress.isComplete && step === picture.progress.steps;
  // A pane's own events need not fall on the timeline's step.
  const cue = cueFor(isSingle ? snapshot : { ...snapshot, step, rule: null }, isEnd);
  const remark = remarkFor(state.note ? [{ text: state.note }] : snapshot.sentence);

  const before = lectureInHand();
  const { lecture } = await rehearsalOf(before);
  const { text, line } = withStop(before, lecture, currentBeat(state)?.slide, scene, {
    cue,
    remark,
  });
  keep(text, before);
  useApp.setState({ lecture: { text, place: '' }, isEditingLecture: true });
  await showLine(line);
}

export function draftOf(text: string): string | undefined {
  return listLectures().find((draft) => draft.text === text)?.id;
}

export function deleteLecture(id: string): void {
  removeLecture(id);
  closeLecture();
}

async function showLine(line: number): Promise<void> {
  const text = useApp.getState().lecture?.text;
  if (text === undefined) return;
  const beat = beatAtLine((await rehearsalOf(text)).beats, line);
  if (beat && useApp.getState().lecture?.text === text) visit(beat);
}

/** In place of the draft that had the text before. If another tab has changed that, both are kept. */
function keep(text: string, before: string): void {
  if (useApp.getState().view === 'embed' || isShipped(text)) return;
  // A lecture that is cleared all at once stays in the menu.
  if (text.trim() === '') return;
  if (!writeLecture(draftOf(before) ?? newDraftId(), text)) warnOfStorage();
}
