// A syntax is a way to read programs into the core language, and to write terms and values again.

import type { Span } from '../base/errors';
import type { Notation } from '../printing/notation';
import type { Program, TopLevelMode } from '../terms/terms';
import type { Source } from './common/source';

export const SYNTAX_IDS = ['ml', 'scheme', 'prolog'] as const;
export type SyntaxId = (typeof SYNTAX_IDS)[number];

/** One spelling of the core language. */
export interface Syntax {
  readonly id: SyntaxId;
  readonly name: string;
  /** File endings, the usual one first. */
  readonly extensions: readonly [string, ...string[]];
  /** Set if its programs are logic programs. */
  readonly isLogic?: true;
  readonly keywords: readonly string[];
  readonly libraryNames: readonly string[];
  /** Parses and lowers, or throws a `ProgramError` with a span. */
  readonly read: (source: Source, topLevel?: TopLevelMode) => Program;
  /** The types that the text declares, which leave no trace among the terms. */
  readonly declarationsIn?: (source: Source) => TypeDeclaration[];
  readonly notation: Notation;
}

export interface TypeDeclaration {
  readonly range: Span;
  readonly text: string;
}
