// Two functions of the library have other code in a program with handlers. No program needs a
// machine with handlers for their sake, and one without handlers keeps the steps that its links name.

import { featuresOf, isControl } from '../../../terms/features';
import type { Program, Term } from '../../../terms/terms';
import { subterms, termsOf } from '../../../terms/walk';
import type { Source } from '../../common/source';
import { FORCE_AMONG_HANDLERS } from '../library/lazy';

export const AMONG_HANDLERS: ReadonlyMap<string, string> = new Map([
  ['Lazy.force', FORCE_AMONG_HANDLERS],
  ['List.sort', 'fun compare xs -> List.stable_sort compare xs'],
]);

const OTHER_SORT =
  'List.sort is an insertion sort here, so it makes other comparisons than OCaml’s. List.stable_sort makes the same ones.';

export function needsOtherCode(program: Program): boolean {
  const isUsed = program.globals.some(({ name }) => AMONG_HANDLERS.has(name));
  return isUsed && featuresOf(program).has('tags');
}

/** Warns where the insertion sort is given a comparison that does more than compare. */
export function warnOfSorts({ forms, globals }: Program, source: Source): void {
  if (!globals.some(({ name }) => name === 'List.sort')) return;
  const codeOf = (term: Term): Term =>
    forms.find((form) => 'global' in form && 'global' in term && form.global === term.global)
      ?.term ?? term;
  const acts = (term: Term): boolean =>
    isControl(term) || (term.kind === 'operation' && !!term.primitive.effect);
  for (const term of termsOf(forms)) {
    if (term.kind !== 'application' || term.callee.kind !== 'global' || !term.span) continue;
    if (
      term.callee.global.name === 'List.sort' &&
      term.operands.map(codeOf).flatMap(subterms).some(acts)
    ) {
      source.warn(term.span, 'sort', OTHER_SORT);
      return;
    }
  }
}
