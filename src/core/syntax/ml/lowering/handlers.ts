// `try`, and a `match` with cases for exceptions or effects. Each is a control primitive on functions:
// one for its body, and one for each kind of case.

import type { Span } from '../../../base/errors';
import { is } from '../../../runtime/values';
import { lambda, newBinder, operation, variable } from '../../../terms/builders';
import { featuresOf } from '../../../terms/features';
import { binderPattern, type Pattern } from '../../../terms/patterns';
import type { CaseKind } from '../../../terms/sugar';
import type { Clause, Lambda, Program, Term } from '../../../terms/terms';
import { rewriteProgram } from '../../../terms/walk';
import type { Source } from '../../common/source';
import { mlCall } from '../library';
import { OFFER, REPERFORM } from '../library/control/effects';
import { raisingIn } from '../library/control/exceptions';
import { casesPrimitive } from '../library/control/handlers';
import { ABORT_PAST_HANDLERS, capturePrimitive } from '../library/control/operators';
import type { Resolved } from '../resolver/resolved';
import { byCases } from './functions';

/** `clauses` are the form's cases, lowered. */
export function handlerTerm(
  { keyword, cases }: Resolved & { kind: 'handle' },
  body: Term,
  clauses: readonly Clause[],
  span: Span | null,
): Term {
  const kinds = cases.map(({ takes }) => takes);
  const withContinuations = clauses.map((clause, i): Clause => {
    const k = cases[i]?.continuation;
    if (!k) return clause;
    const binders = [...clause.binders, ...k.binders];
    return { ...clause, pattern: couple(clause.pattern, k.pattern), binders };
  });
  const functions = Array.from(new Set(kinds), (kind) =>
    casesFunction(
      kind,
      withContinuations.filter((_, i) => kinds[i] === kind),
      span,
    ),
  );
  const thunk = lambda([], body, span, { sugar: 'body' });
  return operation(casesPrimitive(keyword, kinds), [thunk, ...functions], span);
}

/** A handler is entered only if a pattern fits. So only a guard can leave it with no case. */
function casesFunction(kind: CaseKind, clauses: readonly Clause[], span: Span | null): Lambda {
  const mayDecline = kind !== 'value' && clauses.some(({ guard }) => guard);
  return byCases(mayDecline ? [...clauses, passingOn(kind, span)] : clauses, span, 'function');
}

function passingOn(kind: CaseKind, span: Span | null): Clause {
  const [signal, k] = [newBinder(kind === 'effect' ? 'eff' : 'exn'), newBinder('k')];
  const [pattern, given] = [binderPattern(signal), variable(signal, span)];
  if (kind === 'exception')
    return { pattern, binders: [signal], body: mlCall('raise', [given], span), declines: true };
  const body = operation(REPERFORM, [given, variable(k, span)], span);
  return { pattern: couple(pattern, binderPattern(k)), binders: [signal, k], body, declines: true };
}

function couple(...items: [Pattern, Pattern]): Pattern {
  return { kind: 'tuple', items };
}

/** A case or a function that only gives `None` is how an `effc` declines an effect. */
export function markedIfNone<Case extends Clause | Lambda>(clause: Case): Case {
  const { body } = clause;
  const isNone =
    body.kind === 'constant' && is(body.value, 'variant') && body.value.name === 'None';
  return isNone ? { ...clause, declines: true } : clause;
}

/** In a program with handlers, failures are raised, and `shift` and its kin become control primitives. */
export function withHandlers(program: Program, source: Source): Program {
  if (!featuresOf(program).has('tags')) return program;
  const raising = raisingIn(source.original);
  return { ...rewriteProgram(program, pastHandlers), raising, templates: { offer: OFFER } };
}

function pastHandlers(term: Term): Term {
  const { span, library } = term;
  if (term.kind === 'abort')
    return { ...operation(ABORT_PAST_HANDLERS, [term.term], span), library };
  if (term.kind !== 'capture' || term.level > 1) return term;
  const receiver = lambda([term.binder], term.body, span, { sugar: 'fun' });
  return { ...operation(capturePrimitive(term), [receiver], span), library };
}
