// A lecture that is ready to be given: plain data, with every stop found and every text rendered.
// It is made from Markdown by `read.ts` and then `rehearse.ts`. docs/lectures.md has the format.

import type { ComparisonOptions } from '../core/recording/comparison';
import type { LinkState } from '../core/settings/link';

/** Made by `prose.ts`, which escapes all that the author wrote. */
export type Html = string;

/** A program with its settings, and perhaps the earlier program that runs beside it. */
export type LectureRun = LinkState & Pick<ComparisonOptions, 'earlier'>;

export type LectureScene = LectureRun & { readonly step: number };

export interface Lecture {
  /** Plain text; empty if it has none. */
  readonly title: string;
  readonly slides: readonly LectureSlide[];
  readonly problems: readonly Problem[];
}

export interface Problem {
  readonly line: number;
  readonly message: string;
}

export interface LectureSlide {
  /** What links call it: the name in its heading, or else its number. */
  readonly id: string;
  readonly title: Html;
  /** Whether it is what stands under the lecture's title, before the first `##`. */
  readonly isTitle: boolean;
  readonly text: Html;
  /** Its heading's line, and its last. */
  readonly line: number;
  readonly lastLine: number;
  /** Null if it has no program. */
  readonly scene: LectureScene | null;
  /** What its program changes in an earlier slide's, a page at a time. */
  readonly changes: readonly Html[];
  readonly stops: readonly LectureStop[];
}

export interface LectureStop {
  readonly line: number;
  readonly scene: LectureScene | null;
  /** The remark, or the question. */
  readonly text: Html;
  readonly question: LectureQuestion | null;
  /** Why the scene is not the one that the author meant. */
  readonly fault: string | null;
}

export interface LectureQuestion {
  readonly choices: readonly { readonly text: Html; readonly isRight: boolean }[];
  readonly answer: Html;
  /** The program that the question is about, if it is not the slide's. */
  readonly variant: LectureScene | null;
}
