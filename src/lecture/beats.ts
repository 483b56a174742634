// A beat is what one press of Page Down shows: a slide's opening, a stop, or a question's answer.
// A link names one by its slide and its stop: `3.2`, `twice.0`, `twice.6.answer`. A slide with changes
// opens with a beat for each page of them: `cps.0`, `cps.0.2`.

import type { LinkState } from '../core/settings/link';
import { machineFor } from '../core/settings/options';
import type { Html, Lecture, LectureScene, LectureSlide, LectureStop } from './lecture';

export interface Beat {
  readonly name: string;
  readonly slide: LectureSlide;
  /** Null for the slide's opening. */
  readonly stop: LectureStop | null;
  readonly isAnswered: boolean;
  /** The page of the slide's changes that it shows in place of the picture. */
  readonly changes: Html | null;
  readonly scene: LectureScene | null;
}

export function beatsOf({ slides }: Lecture): Beat[] {
  return slides.flatMap((slide) => {
    const opening = {
      name: `${slide.id}.0`,
      slide,
      stop: null,
      isAnswered: false,
      changes: null,
      scene: slide.scene,
    };
    const stops = slide.stops.flatMap((stop, i): Beat[] => {
      const beat = { ...opening, name: `${slide.id}.${i + 1}`, stop, scene: stop.scene };
      const hasAnswer = stop.question?.answer || stop.question?.choices.length;
      return hasAnswer
        ? [beat, { ...beat, name: `${beat.name}.answer`, isAnswered: true }]
        : [beat];
    });
    const pages = slide.changes.map((changes, i): Beat => {
      return { ...opening, name: i === 0 ? opening.name : `${opening.name}.${i + 1}`, changes };
    });
    return [...(pages.length === 0 && hasOpening(slide) ? [opening] : pages), ...stops];
  });
}

/** A slide with no text, or whose first stop is where it opens anyway, starts at that stop. */
function hasOpening({ text, scene, stops: [first] }: LectureSlide): boolean {
  return !first || (text !== '' && (first.scene?.step !== scene?.step || first.question !== null));
}

/**
 * Undefined if there is no such slide. If the name has none of the slide's stops, the beat is the
 * last stop up to the scene that is shown.
 */
export function beatNamed(
  beats: readonly Beat[],
  name: string,
  shown: LectureScene,
): Beat | undefined {
  const [id, part] = name.split('.');
  const own = beats.filter(({ slide }) => slide.id === id);
  const isPassed = ({ stop, scene }: Beat): boolean =>
    !stop?.question &&
    scene !== null &&
    scene.step <= shown.step &&
    machineFor(scene.source, scene) === machineFor(shown.source, shown);
  return (
    own.find((beat) => beat.name === name) ??
    own.find(({ stop }) => part === 'question' && stop?.question) ??
    own.findLast(isPassed) ??
    own[0]
  );
}

/** The beat that a line of the lecture's text belongs to. */
export function beatAtLine(beats: readonly Beat[], line: number): Beat | undefined {
  const slide = beats.findLast((beat) => beat.slide.line <= line)?.slide ?? beats[0]?.slide;
  const own = beats.filter((beat) => beat.slide === slide);
  return own.findLast(({ stop }) => stop && stop.line <= line) ?? own[0];
}

/** What a link or a saved page holds, to open this lecture at its beginning. */
export function beginningOf(text: string, lecture: Lecture): LinkState {
  const beats = beatsOf(lecture);
  // Behind a title slide waits the first program.
  const scene = beats.find((beat) => beat.scene)?.scene ?? { source: '' };
  return { ...scene, lecture: text, lesson: beats[0]?.name };
}
