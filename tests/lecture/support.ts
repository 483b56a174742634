// The lectures that come with the page, in the terms that tests ask about.

import { Comparison } from '../../src/core/recording/comparison';
import { snapshotAt } from '../../src/core/recording/snapshot';
import { plain } from '../../src/core/base/text';
import { rehearse } from '../../src/lecture/rehearse';
import { SHIPPED } from '../../src/lecture/shipped';

export const LECTURES = SHIPPED.map(rehearse);

export const wordsOf = (html) =>
  html
    .replace(/<.*?>/g, '')
    .replace(/\s+/g, ' ')
    .replace(
      /&(gt|lt|amp|quot|#39);/g,
      (_, name) => ({ gt: '>', lt: '<', amp: '&', quot: '"' })[name] ?? "'",
    );

/** A tour's slide has one question, which is its last stop. */
const lessonOf = ({ id, title, scene, stops }) => ({
  id,
  title: wordsOf(title),
  source: scene.source,
  machine: scene.machine,
  stops: stops.slice(0, -1),
  variant: stops.at(-1).question.variant.source,
  answer: wordsOf(stops.at(-1).question.answer),
});

export const [FIRST_TOUR, SECOND_TOUR, THIRD_TOUR, FOURTH_TOUR] = LECTURES.slice(0, 4).map(
  ({ slides }) => slides.map(lessonOf),
);
/** Those whose results are the same on every machine. */
export const LESSONS = [...FIRST_TOUR, ...SECOND_TOUR, ...FOURTH_TOUR];

/** The program as each pane reads it back. */
export function panesAt({ source, compare = [], step, ...options }) {
  const comparison = new Comparison(source, options, compare).extend();
  return comparison
    .stepsAt(step)
    .map((own, pane) => plain(snapshotAt(comparison.recordings[pane], own).program));
}
