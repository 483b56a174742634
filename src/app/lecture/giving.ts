// Giving a lecture: opening one, and going from beat to beat.

import { spelledOut } from '../../core/settings/link';
import { LASTING_NAMES, settingsIn } from '../../core/settings/options';
import { beatNamed, type Beat } from '../../lecture/beats';
import type { LectureScene } from '../../lecture/lecture';
import { addressBar, entryOf } from '../store/address';
import { open, show } from '../store/opening';
import { rerun, settleAt } from '../store/running';
import { hasPanes, useApp, type AppState } from '../store/state';
import type { Setup } from '../worker/protocol';
import { rehearsalOf, useRehearsal } from './rehearsal';

export function followLectures(): void {
  void findPlace();
  useApp.subscribe((state, previous) => {
    const beat = state.opened !== previous.opened && state.isAsOpened ? currentBeat(state) : null;
    if (beat === undefined || (beat?.scene?.earlier && !state.setup.earlier)) void findPlace();
    if (state.picture?.shown !== previous.picture?.shown) followSteps(state);
  });
}

/** A link has opened its program already. Its place is looked up once the lecture is ready. */
async function findPlace(): Promise<void> {
  const { lecture } = useApp.getState();
  if (!lecture) return;
  const { text, beats } = await rehearsalOf(lecture.text);
  const { lecture: now, setup, anchor } = useApp.getState();
  if (now?.text !== text) return;
  const beat = beatNamed(beats, now.place, { ...setup, step: anchor.step });
  if (beat) useApp.setState({ lecture: { text, place: beat.name } });
  else if (beats[0]) visit(beats[0]);
  // A link holds one program. The one that runs beside it comes from the lecture.
  const earlier = beat?.scene?.source === setup.source ? beat.scene.earlier : undefined;
  if (earlier && !hasPanes(setup) && !useApp.getState().experiment) rerun({ ...setup, earlier });
}

/** At the desk, stepping to another stop of the slide turns to its remark. In a hall, only the clicker does. */
function followSteps(state: AppState): void {
  const { lecture, view, picture, setup, hasMoved } = state;
  const beat = currentBeat(state);
  if (!lecture || !beat || view === 'present') return;
  if (!hasMoved || picture?.setup !== setup || !isAway(state, beat)) return;
  const reached = beatsIn(state).find(
    (each) => each.slide === beat.slide && each.stop?.question === null && !isAway(state, each),
  );
  if (reached) useApp.setState({ lecture: { ...lecture, place: reached.name } });
}

/** Opens it at a slide, or else at its beginning. The browser's Back returns to what was shown. */
export async function openLecture(text: string, slide = ''): Promise<void> {
  addressBar.leave(entryOf(useApp.getState()));
  useApp.setState({ lecture: { text, place: slide }, isAsOpened: false, notice: null });
  const { beats } = await rehearsalOf(text);
  const beat = beats.find((each) => each.slide.id === slide) ?? beats[0];
  if (beat && useApp.getState().lecture?.text === text) visit(beat);
}

export function closeLecture(): void {
  useApp.setState({ lecture: null, isEditingLecture: false, isAsOpened: false });
  const { setup } = useApp.getState();
  if (setup.earlier) rerun({ ...setup, earlier: undefined });
}

export function visit(beat: Beat): void {
  const state = useApp.getState();
  if (!state.lecture) return;
  const { scene, name, slide } = beat;
  const isNewSlide = currentBeat(state)?.slide !== slide;
  const lecture = { text: state.lecture.text, place: name };
  // Within one run, going to the step shows its motion.
  if (scene && !isNewSlide && isRunOf(state.setup, scene) && hasViewOf(state, scene))
    settleAt(scene.step);
  else if (scene) show({ ...spelledOut(scene), lecture: lecture.text, lesson: name });
  useApp.setState({ lecture, chosen: null, isAsOpened: false });
}

/** Page Down and Page Up. From a step or a program of the lecturer's own, back is to the stop that was left. */
export async function turn(direction: 1 | -1): Promise<void> {
  const { lecture } = useApp.getState();
  // A press that comes before the lecture is ready is not lost.
  if (lecture && !currentBeat(useApp.getState())) await rehearsalOf(lecture.text);
  const state = useApp.getState();
  const [beats, beat] = [beatsIn(state), currentBeat(state)];
  if (!beat) return;
  const next =
    direction === -1 && isAway(state, beat) ? beat : beats[beats.indexOf(beat) + direction];
  if (next) visit(next);
}

/** Answers the question that is being asked, if one is. */
export function choose(choice: number): void {
  const beat = currentBeat(useApp.getState());
  if (!beat?.stop?.question?.choices[choice] || beat.isAnswered) return;
  void turn(1);
  useApp.setState({ chosen: choice });
}

/** Opens the program that a question is about, with or without its experiment. */
export function tryOut(variant: LectureScene, withExperiment: boolean): void {
  const { lecture } = useApp.getState();
  const view = withExperiment ? { compare: undefined } : { experiment: undefined };
  open({ ...spelledOut(variant), ...view, lecture: lecture?.text, lesson: lecture?.place });
}

/** While a lecture is edited, those of its last rehearsal. */
export function beatsIn({ lecture, isEditingLecture }: AppState): readonly Beat[] {
  const { done } = useRehearsal.getState();
  return lecture && done && (done.text === lecture.text || isEditingLecture) ? done.beats : [];
}

export function currentBeat(state: AppState): Beat | undefined {
  return beatsIn(state).find(({ name }) => name === state.lecture?.place);
}

/** Whether the picture is no longer the one that the beat speaks of. */
export function isAway({ setup, anchor, experiment }: AppState, { scene }: Beat): boolean {
  if (!scene) return false;
  return !isRunOf(setup, scene) || !experiment !== !scene.experiment || anchor.step !== scene.step;
}

function isRunOf(setup: Setup, scene: LectureScene): boolean {
  const runOf = ({ source, compare = [], earlier, ...options }: Setup | LectureScene): string =>
    JSON.stringify([
      source,
      compare,
      compare.length === 0 && earlier,
      settingsIn(spelledOut({ ...options, source }), LASTING_NAMES),
    ]);
  return runOf(setup) === runOf(scene);
}

/** Whether the scene's view is that of the beat before. What the lecturer has chosen since then stays. */
function hasViewOf(state: AppState, scene: LectureScene): boolean {
  const viewOf = (each: LectureScene | null | undefined): string =>
    JSON.stringify({ ...each, step: 0 });
  return (
    viewOf(currentBeat(state)?.scene) === viewOf(scene) && !state.experiment === !scene.experiment
  );
}
