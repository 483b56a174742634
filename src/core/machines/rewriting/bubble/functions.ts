// The λs that the local rules write, and the calls of them. In the papers each takes one value. A
// Scheme program may call a continuation with none, or with several, and then they take a list.

import { impossible } from '../../../base/errors';
import { marked } from '../../../printing/marks';
import { generated } from '../../../printing/names';
import type { DataNotation } from '../../../printing/notation';
import { application, lambda, letIn, match, primitiveIn, variable } from '../../../terms/builders';
import { featuresOf } from '../../../terms/features';
import type { Binder, Capture, Lambda, Program, Term } from '../../../terms/terms';
import { subterms, termsOf } from '../../../terms/walk';
import type { Contraction } from '../../common/contract';
import type { Site } from '../../common/position';

export class Functions {
  private readonly passesSeveral: boolean;
  private readonly hasEmptyCall: boolean;

  constructor(
    program: Program,
    private readonly data: DataNotation,
  ) {
    const terms = data.valuesIn ? Array.from(termsOf(program.forms)) : [];
    const continuations = new Set(
      terms.flatMap((term) => (term.kind === 'capture' ? term.binder : [])),
    );
    const givesSeveral = (term: Term): boolean =>
      term.kind === 'application'
        ? term.operands.length > 1 &&
          term.callee.kind === 'variable' &&
          continuations.has(term.callee.binder)
        : term.kind === 'operation' && term.primitive.name === 'values';
    this.passesSeveral = featuresOf(program).has('values') || terms.some(givesSeveral);
    this.hasEmptyCall = mayCallWithNothing(terms, program);
  }

  /**
   * λy. body(y), in the colour of continuations. `user` is given if the λ takes the place of that
   * operator's variable, which the program may call in any way.
   */
  lambda(name: string, body: (y: Term) => Term, user?: Capture, site: Site = null): Lambda {
    const made = { ...this.receiver(name, body, user), site };
    return marked(made, { style: { region: 'heap' } }) as Lambda;
  }

  /** k e */
  call(k: Term, term: Term): Term {
    const { abortive } = this.data;
    if (!this.passesSeveral || !abortive) return application(k, [term]);
    const binder = generated('results');
    const pattern = { kind: 'values', list: { kind: 'binder', binder } } as const;
    const clause = { pattern, binders: [binder], body: abortive.applied(k, binder) };
    return match(term, [clause], null, 'receive');
  }

  private receiver(name: string, body: (y: Term) => Term, user: Capture | undefined): Lambda {
    const { valuesIn, argumentIn } = this.data;
    const [y, rest] = [generated(name), generated('args')];
    if (this.passesSeveral && valuesIn) return lambda([], body(valuesIn(rest)), null, { rest });
    if (!user || !this.hasEmptyCall || otherUses(user.binder, user.body) === 0)
      return lambda([y], body(variable(y)));
    const term = argumentIn?.(rest) ?? impossible('a call without arguments');
    return lambda([], letIn([{ binder: y, term }], body(variable(y))), null, { rest });
  }
}

/** If the step called a λ that holds a frame of the library's, the user's call that made that frame. */
export function siteOf(contraction: Contraction | undefined): Site {
  if (contraction?.rule !== 'call') return null;
  const called: Lambda & { readonly site?: Site } = contraction.lambda;
  return called.site ?? null;
}

/** How often the variable stands in the body other than to be called with one argument. */
export function otherUses(binder: Binder, body: Term): number {
  const isUse = (term: Term): boolean => term.kind === 'variable' && term.binder === binder;
  const terms = subterms(body);
  const calls = terms.filter(
    (term) => term.kind === 'application' && term.operands.length === 1 && isUse(term.callee),
  );
  return terms.filter(isUse).length - calls.length;
}

/** Whether the user's code may call with no arguments what could be a continuation. */
function mayCallWithNothing(terms: readonly Term[], { forms }: Program): boolean {
  const functions = new Set<object>(
    forms.flatMap((form) =>
      form.kind === 'definition' && form.term.kind === 'lambda' ? form.global : [],
    ),
  );
  for (const term of terms)
    if (term.kind === 'assignment' && term.target.kind === 'global')
      functions.delete(term.target.global);
  const isKnown = (callee: Term): boolean =>
    callee.kind === 'lambda' || (callee.kind === 'global' && functions.has(callee.global));
  return terms.some((term) => {
    if (!term.span) return false;
    if (term.kind !== 'application') return primitiveIn(term)?.spreads;
    return term.operands.length === 0 && !isKnown(term.callee);
  });
}
