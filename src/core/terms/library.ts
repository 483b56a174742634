// The library's functions that call others, such as `List.map`, are ordinary terms, so that a
// continuation can be captured through them. Each of those terms says whose code it is, and so
// still does after a machine has rewritten it. That lets it be shown as the call, not as the code.

import type { Binder, Global, ArgumentLabel, Lambda, Term } from './terms';
import { rewrite, subterms } from './walk';

export interface LibraryCode {
  /** The function that it belongs to. */
  readonly owner: Global;
  /** Set if the term is all that is left of a call, once these parameters have their arguments. */
  readonly call?: LibraryCall | undefined;
  /** Set on the application that is shown for such a term: the label of each operand. */
  readonly labels?: readonly (ArgumentLabel | undefined)[] | undefined;
}

interface LibraryCall {
  readonly parameters: readonly Binder[];
  readonly labels: readonly (ArgumentLabel | undefined)[];
  readonly code: Term;
}

/** A body of so few terms, such as `a + b` for `(+)`, says more than the call does. */
const PLAIN_BODY = 4;

export function asLibraryCode(owner: Global, whole: Lambda): Lambda {
  const calls = new Map<Term, LibraryCode['call']>();
  let [code, parameters]: [Term, Binder[]] = [whole, []];
  const labels: (ArgumentLabel | undefined)[] = [];
  for (; code.kind === 'lambda'; code = code.body) {
    calls.set(code, { parameters, labels, code });
    labels.push(code.label);
    parameters = [...parameters, ...code.parameters];
  }
  const isPlain = subterms(code).length <= PLAIN_BODY;
  if (!isPlain && !whole.rest && !whole.signature) calls.set(code, { parameters, labels, code });
  return rewrite(whole, (term, original) => {
    const call = calls.get(original);
    return isPlain && !call ? term : { ...term, library: { owner, call } };
  }) as Lambda;
}
