// Settles how many arguments each function takes, before a translation adds its own.

import { newBinder } from '../language/scope';
import type { Binder, Lambda, Term } from '../language/terms';
import { rewriteAll, type Script } from './script';
import { binding, call, calleeOf, generated, lambda, letIn, listPattern, match } from './terms';
import { newValue, UNIT, use } from './terms';
import { Uses } from './uses';

/** Past this many, joining one more operand to a call would make the work quadratic. */
const MOST_PARAMETERS = 32;

/**
 * In ML, `f a b` is two calls, and each would get a continuation. Where every use of f has both
 * operands, the first call can do nothing but return, so the two become one.
 */
export function uncurried(script: Script): Script {
  const uses = new Uses(script);
  const arities = new Map<Term | undefined, number>();
  for (const [binder, code] of uses.functions) {
    const most = Math.min(uses.callsOf(binder), MOST_PARAMETERS);
    arities.set(code, joined(code, most).parameters.length);
  }
  return rewriteAll(script, (term, original) => {
    if (term.kind === 'lambda') return joined(term, arities.get(original) ?? 1);
    if (term.kind !== 'application' || term.callee.kind !== 'application') return term;
    const { callee, operands } = term.callee;
    const arity = arities.get(uses.functionNamedBy(callee)) ?? 1;
    if (operands.length >= arity) return term;
    return { ...term, callee, operands: [...operands, ...term.operands] };
  });
}

function joined(first: Lambda, most: number): Lambda {
  let { parameters, body } = first;
  for (; body.kind === 'lambda' && parameters.length < most; body = body.body)
    parameters = [...parameters, ...body.parameters];
  return { ...first, parameters, body };
}

/** In Scheme, `(k)` passes void. A translation makes k a function, which has to allow for that. */
export function withVoidPassed(script: Script): Script {
  const uses = new Uses(script);
  const continuations = new Set<Binder>(
    uses.terms.flatMap((term) => (term.kind === 'capture' ? term.binder : [])),
  );
  const isContinuation = (term: Term): boolean =>
    term.kind === 'variable' && continuations.has(term.binder) && !uses.changing.has(term.binder);
  const mayPassNothing = uses.terms.some((term) => {
    const callee = calleeOf(term);
    if (!callee || callee.kind === 'lambda' || uses.functionNamedBy(callee)) return false;
    return term.kind !== 'application' || (term.operands.length === 0 && !isContinuation(callee));
  });

  return rewriteAll(script, (term) => {
    if (term.kind === 'application' && term.operands.length === 0 && isContinuation(term.callee))
      return { ...term, operands: [UNIT] };
    if (term.kind !== 'capture' || !mayPassNothing || !uses.escapes(term.binder)) return term;
    const binder = newBinder(term.binder.name);
    return { ...term, binder, body: letIn(term.binder, optional(use(binder)), term.body) };
  });
}

/** `(λ args (match args [(list) (k (void))] [(list v) (k v)]))` */
function optional(k: Term): Lambda {
  const [rest, v] = [generated('args'), newValue()];
  const cases = [
    { pattern: listPattern([]), binders: [], body: call(k, UNIT) },
    { pattern: listPattern([binding(v)]), binders: [v], body: call(k, use(v)) },
  ];
  return { ...lambda([], match(use(rest), cases)), rest };
}
