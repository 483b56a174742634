// The constants and questions about terms that only the translations need.

import { constant, nothing, primitiveIn } from '../terms/builders';
import type { Binder, Term } from '../terms/terms';
import { NIL } from '../runtime/values';

/** The name of a λ that the program can never print, so that it may go by any. */
export const UNSEEN = '';

export const UNIT = nothing();
export const EMPTY = constant(NIL);

/** The function that a term calls, unless that is a primitive. `apply` calls its first operand. */
export function calleeOf(term: Term): Term | null {
  if (term.kind === 'application') return term.callee;
  if (term.kind !== 'operation' || !term.primitive.spreads) return null;
  const [callee, list] = term.operands;
  const primitive = primitiveIn(callee);
  return callee && list && (!primitive || primitive.spreads) ? callee : null;
}

export function isUseOf(binder: Binder | undefined, term: Term): boolean {
  return term.kind === 'variable' && term.binder === binder;
}
