// What the page may ask the worker about a run, besides a step's picture. To add a question, add a
// function here: `ask` in store/running.ts then has its name and its types.

import { editableAt, type Editable } from '../../core/recording/asking/editing';
import { expansionAt } from '../../core/recording/asking/expansion';
import { inspectorOf } from '../../core/recording/asking/inspector';
import type { DatedInspection, Opened } from '../../core/recording/asking/inspector';
import { stepThatPrinted, type Provenance } from '../../core/recording/asking/provenance';
import type { Slices } from '../../core/recording/asking/replay';
import { valueOfVariable } from '../../core/recording/asking/variables';
import type { Occurrence, VariableAnswer } from '../../core/recording/asking/variables';
import { blackboardAt, type Blackboard } from '../../core/recording/blackboard';
import type { Comparison } from '../../core/recording/comparison';
import type { StepRange } from '../../core/recording/timeline';
import { mapOf } from '../../core/recording/map';
import type { MapRoom } from '../../core/recording/map/view';
import { overviewOf, type Overview } from '../../core/recording/overview';
import type { Recording } from '../../core/recording/recording';

/** The run, and the step of it that is shown. */
export interface Asked {
  readonly comparison: Comparison;
  readonly step: number;
}

/** A pane's run, and its own step. */
function inPane({ comparison, step }: Asked, pane: number): [Recording, number] {
  const recording = comparison.recordings[pane] ?? comparison.longest;
  return [recording, comparison.ownStep(recording, step)];
}

/** Each takes plain data, and gives plain data. One that may take long gives it in `Slices`. */
export const QUESTIONS = {
  /** The last few reductions. */
  blackboard: ({ comparison, step }: Asked): Blackboard => blackboardAt(comparison.longest, step),
  /** A pane's state as a program. */
  residual: (asked: Asked, pane: number): Editable | null => editableAt(...inPane(asked, pane)),
  /** The timeline and the map of a pane's run. With no pane, it is the run that the timeline counts. */
  overview(
    { comparison }: Asked,
    chosen: number | null,
    range: StepRange,
    room: MapRoom,
  ): Overview & { pane: number } {
    const recording = comparison.runIn(chosen);
    return {
      ...overviewOf(recording, range, room),
      pane: comparison.recordings.indexOf(recording),
    };
  },
  /** Maps a little more of that run, and says whether there is more still. */
  extendMap: ({ comparison }: Asked, chosen: number | null): boolean =>
    mapOf(comparison.runIn(chosen)).extend().isBehind,

  /** A variable's value in each pane. */
  *variable(asked: Asked, occurrence: Occurrence): Slices<(VariableAnswer | null)[]> {
    const answers = [];
    const { recordings, longest } = asked.comparison;
    // The place of the variable means nothing in an earlier program.
    for (const pane of recordings.filter(({ source }) => source === longest.source).keys())
      answers.push(yield* valueOfVariable(...inPane(asked, pane), occurrence));
    return answers;
  },
  /** What the use of a macro expands to, if its name starts at this offset. */
  expansion: ({ comparison }: Asked, offset: number): string[] =>
    expansionAt(comparison.longest, offset),
  /** The inspector's number for a thing that was seen at a pane's own step. */
  open(asked: Asked, pane: number, what: Opened, step: number): Slices<number | null> {
    const [recording] = inPane(asked, pane);
    return inspectorOf(recording).open(what, step);
  },
  inspect(asked: Asked, pane: number, id: number, page: number): DatedInspection | null {
    const [recording, step] = inPane(asked, pane);
    return inspectorOf(recording).inspect(id, step, page);
  },
  provenance(asked: Asked, pane: number, id: number): Slices<Provenance | null> {
    const [recording, step] = inPane(asked, pane);
    return inspectorOf(recording).provenance(id, step);
  },
  /** The pane's own step that printed the character at this offset of its output. */
  printer: (asked: Asked, pane: number, offset: number): number | null =>
    stepThatPrinted(inPane(asked, pane)[0], offset),
  timelineStep: (asked: Asked, pane: number, step: number): number =>
    asked.comparison.timelineStep(inPane(asked, pane)[0], step),
};

export type Question = keyof typeof QUESTIONS;
export type ArgumentsOf<Name extends Question> = (typeof QUESTIONS)[Name] extends (
  asked: Asked,
  ...rest: infer Rest
) => unknown
  ? Rest
  : never;
export type AnswerTo<Name extends Question> = ResultOf<ReturnType<(typeof QUESTIONS)[Name]>>;
type ResultOf<Given> = Given extends Slices<infer Result> ? Result : Given;
