// `if` and `match` in CPS. Where the branches need the continuation, they share it by a name.

import type { Task } from '../../base/recursion';
import { generated } from '../../printing/names';
import { conditional, constant, lambda, letIn, match, variable } from '../../terms/builders';
import { WILDCARD } from '../../terms/patterns';
import type { Binder, Clause, If, Match, Term } from '../../terms/terms';
import { childrenOf } from '../../terms/walk';
import { UNIT, UNSEEN } from '../terms';
import type { ContinuationTerm } from './style';
import type { CpsTransformer } from './transform';

/** A match whose subject has been evaluated, and the continuation of its clauses. */
interface Matching {
  readonly term: Match;
  readonly subject: Term;
  readonly k: ContinuationTerm;
}

/** Whether the term needs its continuation after it has chosen a branch. */
export function forks({ serious }: CpsTransformer, term: Term): term is If | Match {
  const [, ...rest] = term.kind === 'if' || term.kind === 'match' ? childrenOf(term) : [];
  return rest.some((part) => serious.has(part));
}

export function* branchInTail(
  cps: CpsTransformer,
  term: If | Match,
  k: ContinuationTerm,
): Task<Term> {
  return yield* branches(cps, term, yield* cps.value(subjectOf(term)), k);
}

export function* branchInContext(
  cps: CpsTransformer,
  term: If | Match,
  binder: Binder | undefined,
): Task<Term> {
  const subject = yield* cps.value(subjectOf(term));
  if (!forks(cps, term)) return yield* branches(cps, term, subject, null);
  return yield* cps.code.join(term, (k) => branches(cps, term, subject, k), binder);
}

function subjectOf(term: If | Match): Term {
  return term.kind === 'if' ? term.test : term.subject;
}

function* branches(
  cps: CpsTransformer,
  term: If | Match,
  subject: Term,
  k: ContinuationTerm,
): Task<Term> {
  if (term.kind === 'match') return yield* cases(cps, { term, subject, k }, 0);
  const consequent = yield* cps.body(term.consequent, k);
  const alternative = yield* cps.body(term.alternative, k);
  return { ...term, test: subject, consequent, alternative };
}

/** The clauses from `first` on. A serious guard ends the match, and the later ones make another. */
function* cases(cps: CpsTransformer, { term, subject, k }: Matching, first: number): Task<Term> {
  const clauses: Clause[] = [];
  for (let index = first, clause; (clause = term.clauses[index]); index++) {
    const { guard, body } = clause;
    if (guard && cps.serious.has(guard)) {
      const again = subject.kind === 'variable' && cps.isValue(subject);
      const named = again ? subject : cps.code.name(subject);
      const next = yield* otherwise(cps, { term, subject: named, k }, index + 1);
      const tested = yield* cps.code.block(guarded(cps, guard, body, next, k));
      const unmatched = { pattern: WILDCARD, binders: [], body: next() };
      clauses.push({ ...clause, guard: undefined, body: tested }, unmatched);
      return match(named, clauses);
    }
    const test = guard && (yield* cps.body(guard, null));
    clauses.push({ ...clause, guard: test, body: yield* cps.body(body, k) });
  }
  return first === 0 ? { ...term, subject, clauses } : match(subject, clauses);
}

/** Names the later clauses, and gives the way to go on to them. */
function* otherwise(cps: CpsTransformer, matching: Matching, first: number): Task<() => Term> {
  const { code, style, dialect } = cps;
  if (first === matching.term.clauses.length)
    return () =>
      dialect.operation(dialect.names.fail, [constant('No case of this match fits.', null)]);
  const next = generated('next');
  const { parameters, registers } = style.receive();
  const later = yield* code.block(cases(cps, matching, first), registers);
  const term = lambda([generated('_'), ...parameters], later, null, { name: UNSEEN });
  code.add(matching.term, (rest) => letIn([{ binder: next, term }], rest));
  return () => style.give(variable(next), UNIT, code.registers);
}

function* guarded(
  cps: CpsTransformer,
  guard: Term,
  body: Term,
  next: () => Term,
  k: ContinuationTerm,
): Task<Term> {
  const test = yield* cps.value(guard);
  const consequent = yield* cps.body(body, k);
  return conditional([test, consequent, next()]);
}
