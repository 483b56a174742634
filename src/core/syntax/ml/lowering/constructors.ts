// Exceptions and effects that are declared inside an expression. Each run of the declaration makes a
// constructor with a new name, `E₁`, then `E₂`, which a variable holds. Terms and patterns ask that variable.

import type { Span } from '../../../base/errors';
import { subscript } from '../../../base/text';
import { ANY, expectation, primitive } from '../../../runtime/primitives/define';
import { is, type Variant } from '../../../runtime/values';
import { operation } from '../../../terms/builders';
import { rewritePattern } from '../../../terms/patterns';
import type { Binder, Term } from '../../../terms/terms';
import { rewrite } from '../../../terms/walk';

export const NEW_CONSTRUCTOR = 'a new constructor';

/** It gives a constructor its argument. The constructor is its first operand. */
export const CONSTRUCT = primitive(
  'construct',
  [expectation('a constructor', (value): value is Variant => is(value, 'variant')), ANY],
  ([constructor, argument]) => ({ ...constructor, argument }),
);

export function newConstructor(stem: string, taken: ReadonlySet<string>, span: Span | null): Term {
  const fresh = primitive(NEW_CONSTRUCTOR, [], (_, world) => {
    for (;;) {
      const { id: rank = 0 } = world.allocate([], stem);
      const name = stem + subscript(rank);
      if (!taken.has(name)) return { kind: 'variant', name, rank, argument: null };
    }
  });
  return operation({ ...fresh, effect: 'assignment' }, [], span);
}

/** Gives each match the variables that its patterns need. */
export function withConstructorsHeld(
  whole: Term,
  variableFor: (holder: Binder, span: Span | null) => Term,
): Term {
  return rewrite(whole, (term) => {
    if (term.kind !== 'match') return term;
    const holders = new Set<Binder>();
    for (const { pattern } of term.clauses)
      rewritePattern(pattern, (part) => {
        if (part.kind === 'variant' && part.holder) holders.add(part.holder);
        return part;
      });
    const constructors = Array.from(holders, (holder) => ({
      holder,
      term: variableFor(holder, term.span),
    }));
    return holders.size > 0 ? { ...term, constructors } : term;
  });
}
