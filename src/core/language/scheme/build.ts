// Terms that several lowerings make. Each call gives a new term, since none may stand in two places.

import { impossible, type Span } from '../../errors';
import type { Application, Binder, Constant, Operation, Term, Variable } from '../terms';
import { VOID, type Value } from '../values';
import { PRIMITIVES } from './library';

export interface Binding {
  readonly binder: Binder;
  readonly term: Term;
}

export function constant(value: Value, span: Span | null): Constant {
  return { kind: 'constant', value, span };
}

/** The branch that the user left out. A written `(void)` is an operation, so the two differ. */
export function nothing(span: Span | null): Constant {
  return constant(VOID, span);
}

export function isNothing(term: Term): boolean {
  return term.kind === 'constant' && term.value === VOID;
}

export function variable(binder: Binder, span: Span | null): Variable {
  return { kind: 'variable', binder, span };
}

export function application(callee: Term, operands: Term[], span: Span | null): Application {
  return { kind: 'application', callee, operands, span };
}

/** The library's primitive of this name, whatever the user has defined. */
export function operation(name: string, operands: Term[], span: Span | null): Operation {
  const primitive = PRIMITIVES.get(name) ?? impossible(`there is no primitive ${name}`);
  return { kind: 'operation', primitive, operands, span };
}

export function sequence(terms: readonly Term[], span: Span | null, spelling?: string): Term {
  const last = terms.at(-1) ?? nothing(span);
  if (terms.length < 2) return last;
  return { kind: 'sequence', effects: terms.slice(0, -1), last, span, spelling };
}

export function letIn(bindings: readonly Binding[], body: Term, span: Span | null): Term {
  return bindings.length === 0 ? body : { kind: 'let', bindings, body, span };
}

export function conditional(
  [test, consequent, alternative]: readonly [Term, Term, Term],
  span: Span | null,
  spelling?: string,
): Term {
  return { kind: 'if', test, consequent, alternative, span, spelling };
}

/** `(and test …)` */
export function conjunction(tests: readonly Term[], span: Span | null): Term {
  if (tests.length === 0) return constant(true, span);
  return tests.reduceRight((rest, test) =>
    conditional([test, rest, constant(false, span)], span, 'and'),
  );
}

/** `(let loop ([name first] …) body)`, which is `(letrec ([loop (λ (name …) body)]) (loop first …))`. */
export function namedLet(
  loop: Binder,
  bindings: readonly Binding[],
  body: Term,
  span: Span | null,
): Term {
  const parameters = bindings.map(({ binder }) => binder);
  const firsts = bindings.map(({ term }) => term);
  return {
    kind: 'letrec',
    bindings: [
      { binder: loop, lambda: { kind: 'lambda', name: loop.name, parameters, body, span } },
    ],
    body: application(variable(loop, span), firsts, span),
    span,
    spelling: 'let',
  };
}

/** A function takes the name that it is bound to. */
export function named(term: Term, name: string): Term {
  return term.kind === 'lambda' ? { ...term, name } : term;
}
