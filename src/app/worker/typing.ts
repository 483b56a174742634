// Types for the page. The worker keeps the last program's typing, so pointing at it infers nothing anew.

import type { Span } from '../../core/base/errors';
import { continuationTypes, subtermType, type SubtermType } from '../../core/typing/explain';
import { typeProgram } from '../../core/typing/program';
import type { PhraseType, TypeOptions, Typing, TypingStop } from '../../core/typing/program';

export interface TypeJob {
  readonly kind: 'type';
  readonly source: string;
  readonly options: TypeOptions;
}

/** It is about the program of the last `TypeJob`. */
export interface SubtermJob {
  readonly kind: 'subterm';
  readonly place: Span;
}

export interface ProgramTypes {
  /** False if the text is no program. The run reports why. */
  readonly isRead: boolean;
  readonly types: readonly PhraseType[];
  readonly stop: TypingStop | null;
  /** The type of k, by the span of its capture. */
  readonly continuations: readonly { readonly span: Span; readonly type: string }[];
}

let last: Typing | undefined;

export function typesFor(job: TypeJob | SubtermJob): ProgramTypes | SubtermType | null {
  if (job.kind === 'subterm') return last ? subtermType(last, job.place) : null;
  last = typeProgram(job.source, job.options);
  const { inference, types, stop } = last;
  return { isRead: inference !== null, types, stop, continuations: continuationTypes(last) };
}
