// Bindings and sequences in CPS. Each becomes a step of the block that it stands in.

import type { Task } from '../../base/recursion';
import { generated } from '../../printing/names';
import { letIn, sequence } from '../../terms/builders';
import type { Binder, Let, LetRec, Term } from '../../terms/terms';
import { isUseOf, UNIT } from '../terms';
import type { CpsTransformer } from './transform';

/** Goes through bindings and sequences, and gives the term whose value is that of the whole. */
export function* enterBindings(cps: CpsTransformer, whole: Term): Task<Term> {
  for (let term = whole; ;) {
    if (term.kind === 'let' || term.kind === 'letrec') {
      yield* term.kind === 'let' ? bind(cps, term) : bindRecursively(cps, term);
      term = term.body;
    } else if (term.kind === 'sequence') {
      for (const effect of term.effects) yield* drop(cps, effect, term);
      term = term.last;
    } else return term;
  }
}

function* bind(cps: CpsTransformer, term: Let): Task<void> {
  const { bindings } = term;
  // An assigned name gets its box only when all the terms have their values.
  const isEarly = ({ boxed }: Binder): boolean => bindings.length === 1 || !boxed;
  const terms = yield* cps.parts(
    bindings.map(({ binder, term }) => ({ term, binder: isEarly(binder) ? binder : undefined })),
  );
  const left = bindings
    .map(({ binder }, index) => ({ binder, term: terms[index] ?? UNIT }))
    .filter(({ binder, term }) => !isUseOf(binder, term));
  if (left.length > 0) cps.code.add(term, (body) => letIn(left, body));
}

function* bindRecursively(cps: CpsTransformer, term: LetRec): Task<void> {
  const bindings: LetRec['bindings'][number][] = [];
  for (const { binder, lambda } of term.bindings)
    bindings.push({ binder, lambda: lambda && (yield* cps.lambda(lambda)) });
  // Of the loops, only Scheme's named let can take more parameters.
  const sugar = term.sugar === 'named-let' ? term.sugar : undefined;
  cps.code.add(term, (body) => ({ kind: 'letrec', bindings, body, span: null, sugar }));
}

function* drop(cps: CpsTransformer, effect: Term, whole: Term): Task<void> {
  const ignored = generated('_');
  const term = cps.serious.has(effect)
    ? yield* cps.value(effect, ignored)
    : yield* alone(cps, effect);
  if (!isUseOf(ignored, term)) cps.code.add(whole, (rest) => sequence([term, rest], null));
}

/** A trivial term, with no step before it. A definition has to stay a statement of its body. */
function* alone(cps: CpsTransformer, term: Term): Task<Term> {
  if (term.kind !== 'assignment') return yield* cps.body(term, null);
  return { ...term, term: yield* cps.body(term.term, null) };
}
