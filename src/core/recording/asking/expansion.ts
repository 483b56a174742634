// What a use of a macro expands to. The text is read again, so that there is an answer even if the
// program has an error, which may well lie in the expansion.

import { ProgramError } from '../../base/errors';
import { plain } from '../../base/text';
import { evaluate } from '../../machines/evaluate';
import { layOut } from '../../printing/layout';
import { isTooLong } from '../../base/limits';
import { SYNTAXES } from '../../syntax';
import { Source, type MacroUse } from '../../syntax/common/source';
import type { Recording } from '../recording';

/** The room for each stage, in characters. What does not fit is folded. */
const ROOM = { width: 46, budget: 400 };

const USES = new WeakMap<Recording, ReadonlyMap<number, MacroUse>>();

/** The code after one step and, if that differs, in the end. None if no use has its name at the offset. */
export function expansionAt(recording: Recording, offset: number): string[] {
  const uses = USES.get(recording) ?? usesIn(recording);
  USES.set(recording, uses);
  return (uses.get(offset)?.stages() ?? []).map((doc) => plain(layOut(doc, ROOM)));
}

function usesIn({ source: text, syntax, options }: Recording): ReadonlyMap<number, MacroUse> {
  if (syntax !== 'scheme' || isTooLong(text)) return new Map();
  const source = new Source(text, false, evaluate);
  try {
    SYNTAXES.scheme.read(source, options.topLevel);
  } catch (thrown) {
    if (!(thrown instanceof ProgramError)) throw thrown;
  }
  return source.uses;
}
