// In Scheme, `(k)` passes void. A translation makes k a function, which has to allow for that.

import type { Binder, Term } from '../terms/terms';
import { application, letIn, newBinder, variable } from '../terms/builders';
import type { Dialect } from './dialect';
import { helpersIn } from './helpers';
import type { Script } from '../terms/script';
import { calleeOf, UNIT } from './terms';
import { Uses } from './uses';
import { rewriteKeepingOrigins } from './origins';

/** Writes `(k (void))` for `(k)`. `stray` are the continuations that a call elsewhere may reach. */
export function withVoidPassed(script: Script): { script: Script; stray: Set<Binder> } {
  const uses = new Uses(script);
  const all = new Set(uses.terms.flatMap((term) => (term.kind === 'capture' ? term.binder : [])));
  const isContinuation = (term: Term): boolean =>
    term.kind === 'variable' && all.has(term.binder) && !uses.changing.has(term.binder);
  const mayPassNothing = uses.terms.some((term) => {
    const callee = calleeOf(term);
    if (!callee || callee.kind === 'lambda' || uses.functionNamedBy(callee)) return false;
    return term.kind !== 'application' || (term.operands.length === 0 && !isContinuation(callee));
  });

  return {
    script: rewriteKeepingOrigins(script, (term) =>
      term.kind === 'application' && term.operands.length === 0 && isContinuation(term.callee)
        ? { ...term, operands: [UNIT] }
        : term,
    ),
    stray: new Set([...all].filter((binder) => mayPassNothing && uses.escapes(binder))),
  };
}

/** After a translation that has added so many arguments to every call. */
export function withVoidAllowed(
  script: Script,
  stray: ReadonlySet<Binder>,
  added: number,
  dialect: Dialect,
): Script {
  if (stray.size === 0) return script;
  const scheme = `(define ((void-if-omitted k) . args)
    (apply k (if (= (length args) ${added}) (cons (void) args) args)))`;
  const { definitions, name } = helpersIn({ ml: '', scheme }, dialect);
  const allowing = rewriteKeepingOrigins(script, (term) => {
    const [bound] = term.kind === 'let' ? term.bindings : [];
    if (term.kind === 'let' && bound && stray.has(bound.binder))
      return letIn([{ binder: bound.binder, term: application(name(0), [bound.term]) }], term.body);
    const [k] = term.kind === 'lambda' ? term.parameters : [];
    if (term.kind !== 'lambda' || !k || !stray.has(k)) return term;
    const given = newBinder(k.name);
    return {
      ...term,
      parameters: [given],
      body: letIn([{ binder: k, term: application(name(0), [variable(given)]) }], term.body),
    };
  });
  return [...definitions, ...allowing];
}
