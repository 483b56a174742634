// Reading a program, in any syntax. Each pass gives a new value, and changes none that it is given.
//
// A reader turns the text into a tree. Then each name is resolved to what binds it, and the tree is
// lowered to core terms. ML does those in two passes. Scheme does them together, since a name
// decides whether a list is a keyword's form or a call. Last, the assigned variables get boxes.

import { isTooLong, LimitError } from '../base/limits';
import { readUnlessForeign } from './foreign';
import { ml } from './ml';
import { prolog } from './prolog';
import { scheme } from './scheme';
import { MOST_WARNINGS, Source, type Evaluate } from './common/source';
import type { Syntax, SyntaxId } from './syntax';
import { withBoxes } from '../terms/boxes';
import type { Program, TopLevelMode } from '../terms/terms';

export const SYNTAXES: Readonly<Record<SyntaxId, Syntax>> = { ml, scheme, prolog };

/** Throws a `ProgramError` if the text is not a program of this syntax. */
export function readProgram(
  text: string,
  syntax: Syntax,
  evaluate?: Evaluate,
  topLevel?: TopLevelMode,
): Program {
  if (isTooLong(text)) throw new LimitError('programBytes', { from: 0, to: 0 });
  const source = new Source(text, false, evaluate);
  const program = withBoxes(readUnlessForeign(source, syntax, () => syntax.read(source, topLevel)));
  const warnings = [...source.warnings, ...program.warnings].slice(0, MOST_WARNINGS);
  warnings.sort((a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0));
  return { ...program, warnings };
}
