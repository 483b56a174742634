// Going through terms, and making changed copies of them. `childrenOf`, `withChildren` and
// `withBinders` know the parts of each kind of term, and the rest is built on them. Nothing here
// recurses on terms, since a long `cond` is a very deep one.

import { impossible } from '../base/errors';
import { rewritePattern, type Pattern } from './patterns';
import type { Binder, Form, Lambda, Program, Term } from './terms';

/** The terms directly inside this one, as they are written. */
export function childrenOf(term: Term): readonly Term[] {
  switch (term.kind) {
    case 'constant':
    case 'variable':
    case 'global':
      return [];
    case 'lambda':
    case 'capture':
    case 'delimiter':
      return [term.body];
    case 'application':
      return [term.callee, ...term.operands];
    case 'operation':
      return term.operands;
    case 'if':
      return [term.test, term.consequent, term.alternative];
    case 'let':
      return [...term.bindings.map((binding) => binding.term), term.body];
    case 'letrec':
      return [...term.bindings.flatMap((binding) => binding.lambda ?? []), term.body];
    case 'sequence':
      return [...term.effects, term.last];
    case 'match':
      return [
        term.subject,
        ...term.clauses.flatMap(({ guard, body }) => (guard ? [guard, body] : body)),
        ...(term.constructors?.map((each) => each.term) ?? []),
      ];
    case 'assignment':
    case 'abort':
      return [term.term];
  }
}

/** The inverse of `childrenOf`: the same term around other children. */
export function withChildren(term: Term, children: readonly Term[]): Term {
  let index = 0;
  const next = (): Term => children[index++] ?? impossible('too few children');
  switch (term.kind) {
    case 'constant':
    case 'variable':
    case 'global':
      return term;
    case 'lambda':
    case 'capture':
    case 'delimiter':
      return { ...term, body: next() };
    case 'application':
      return { ...term, callee: next(), operands: children.slice(1) };
    case 'operation':
      return { ...term, operands: children };
    case 'if':
      return { ...term, test: next(), consequent: next(), alternative: next() };
    case 'let': {
      const bindings = term.bindings.map(({ binder }) => ({ binder, term: next() }));
      return { ...term, bindings, body: next() };
    }
    case 'letrec': {
      const bindings = term.bindings.map(({ binder, lambda }) => ({
        binder,
        lambda: lambda && (next() as Lambda),
      }));
      return { ...term, bindings, body: next() };
    }
    case 'sequence':
      return { ...term, effects: children.slice(0, -1), last: children.at(-1) ?? term.last };
    case 'match': {
      const subject = next();
      const clauses = term.clauses.map((clause) =>
        clause.guard ? { ...clause, guard: next(), body: next() } : { ...clause, body: next() },
      );
      const constructors = term.constructors?.map(({ holder }) => ({ holder, term: next() }));
      return { ...term, subject, clauses, ...(constructors && { constructors }) };
    }
    case 'assignment':
    case 'abort':
      return { ...term, term: next() };
  }
}

type Swap = (binder: Binder) => Binder;

/** The term with other binders wherever it binds or names one itself. Its children stay. */
export function withBinders(term: Term, swap: Swap): Term {
  const swapped = <Holder extends { binder: Binder }>(holder: Holder): Holder => ({
    ...holder,
    binder: swap(holder.binder),
  });
  switch (term.kind) {
    case 'variable':
    case 'capture':
      return swapped(term);
    case 'lambda':
      return { ...term, parameters: term.parameters.map(swap), rest: term.rest && swap(term.rest) };
    case 'let':
      return { ...term, bindings: term.bindings.map(swapped) };
    case 'letrec':
      return { ...term, bindings: term.bindings.map(swapped) };
    case 'match': {
      const clauses = term.clauses.map((clause) => ({
        ...clause,
        pattern: patternWith(clause.pattern, swap),
        binders: clause.binders.map(swap),
      }));
      return { ...term, clauses };
    }
    case 'assignment':
      return term.target.kind === 'variable' ? { ...term, target: swapped(term.target) } : term;
    default:
      return term;
  }
}

function patternWith(whole: Pattern, swap: Swap): Pattern {
  return rewritePattern(whole, (pattern) => {
    if (pattern.kind === 'binder') return { ...pattern, binder: swap(pattern.binder) };
    return pattern.kind === 'repetition'
      ? { ...pattern, binders: pattern.binders.map(swap) }
      : pattern;
  });
}

/** Every term of the forms, outermost first. */
export function* termsOf(forms: readonly Form[]): Generator<Term> {
  const pending = forms.map((form): Term => form.term).reverse();
  for (let term = pending.pop(); term; term = pending.pop()) {
    yield term;
    for (const child of childrenOf(term).toReversed()) pending.push(child);
  }
}

/** The term and all that is in it, outermost first. */
export function subterms(term: Term): Term[] {
  return Array.from(termsOf([{ kind: 'expression', term }]));
}

/** Gives what replaces a term. `term` has its children rewritten already, and `original` has not. */
export type Rewriting = (term: Term, original: Term) => Term;

/** Applies the rule to every term, from the inside out. What does not change is shared. */
export function rewrite(root: Term, rule: Rewriting): Term {
  const visit = (term: Term): Visit => ({ term, children: childrenOf(term), done: [] });
  const enclosing: Visit[] = [];
  for (let current = visit(root); ;) {
    const { term, children, done } = current;
    const child = children[done.length];
    if (child) {
      enclosing.push(current);
      current = visit(child);
      continue;
    }
    const isSame = done.every((each, i) => each === children[i]);
    const result = rule(isSame ? term : withChildren(term, done.slice()), term);
    const parent = enclosing.pop();
    if (!parent) return result;
    parent.done.push(result);
    current = parent;
  }
}

/** Rewrites every form. The rule must leave the term of a definition one that needs no steps. */
export function rewriteProgram(program: Program, rule: Rewriting): Program {
  const forms = program.forms.map((form) => ({ ...form, term: rewrite(form.term, rule) }) as Form);
  return { ...program, forms };
}

interface Visit {
  readonly term: Term;
  readonly children: readonly Term[];
  /** The children so far, rewritten. */
  readonly done: Term[];
}

/** The term and those inside it, but for what is inside a λ. */
export function outsideFunctions(root: Term): Term[] {
  // The loop also visits what it adds.
  const terms = [root];
  for (const term of terms)
    if (term.kind !== 'lambda') for (const child of childrenOf(term)) terms.push(child);
  return terms;
}
