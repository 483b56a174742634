// Captures, delimiters and `abort` in CPS. docs/translations.md has their equations.

import type { Task } from '../../base/recursion';
import { generated, newValue } from '../../printing/names';
import { application, lambda, letIn, variable } from '../../terms/builders';
import type { ControlTerm } from '../../terms/features';
import type { Binder, Capture, Delimiter, Lambda, Term } from '../../terms/terms';
import { childrenOf } from '../../terms/walk';
import { EMPTY, UNIT, UNSEEN } from '../terms';
import type { ContinuationTerm } from './style';
import type { CpsTransformer } from './transform';

/** ⟦term⟧ k, for a serious term. */
export function* controlInTail(
  cps: CpsTransformer,
  term: ControlTerm,
  k: ContinuationTerm,
): Task<Term> {
  const { style, code } = cps;
  if (term.kind === 'capture') return (yield* capture(cps, term, k))(k);
  if (term.kind === 'abort') {
    const value = yield* cps.value(term.term);
    return style.give(style.initial, value, { ...code.registers, t: EMPTY });
  }
  const m = style.push(k, code.registers, term.level);
  return m.kind === 'variable' ? yield* under(cps, m, term) : (yield* delimit(cps, term))(m);
}

export function* controlInContext(
  cps: CpsTransformer,
  term: ControlTerm,
  binder: Binder | undefined,
): Task<Term> {
  const { style, code } = cps;
  if (term.kind === 'abort') {
    const end = yield* controlInTail(cps, term, null);
    code.add(term, () => end);
    return UNIT;
  }
  if (style.metacontinuation === 'none') {
    if (term.kind === 'delimiter') return lowered(term, yield* cps.body(term.body, null));
    if (term.operator.clearsContext)
      return code.suspend(term, yield* capture(cps, term, null), binder);
  }
  if (style.metacontinuation === 'function' && term.kind === 'delimiter') {
    // The rest of this block is the new metacontinuation.
    const [around, v] = [yield* delimit(cps, term), binder ?? newValue()];
    const { parameters, registers } = style.receiveAbove(term.level, code.registers);
    code.add(term, (rest) => around(lambda([v, ...parameters], rest, null, { name: UNSEEN })));
    code.registers = registers;
    return variable(v);
  }
  return yield* code.join(term, (k) => controlInTail(cps, term, k), binder);
}

/** Translates the body. Binding its name waits for the continuation that is captured. */
function* capture(
  cps: CpsTransformer,
  term: Capture,
  k: ContinuationTerm,
): Task<(captured: ContinuationTerm) => Term> {
  const { style } = cps;
  const { operator, level, binder } = term;
  const { registers } = cps.code;
  const outer = operator.removesDelimiter ? style.pop(registers) : null;
  const start =
    outer ??
    (operator.clearsContext
      ? { k: style.initial, registers: style.cleared(registers, level) }
      : { k, registers });
  const body = yield* cps.body(term.body, start.k, start.registers);
  // Scheme prints a continuation without a name.
  const name = cps.uses.escapes(binder) ? undefined : UNSEEN;
  const binding = (resumption: Lambda): Term =>
    letIn([{ binder, term: { ...resumption, name } }], outer ? outer.within(body) : body);
  return (captured) => {
    const resumption = style.resumption(term, captured, registers);
    const isLowered = level > 1 && style.metacontinuation === 'none';
    return isLowered ? loweredShift(cps, term, resumption, binding) : binding(resumption);
  };
}

/** ⟦⟨e⟩ᵢ₊₁⟧ is ⟨⟦e⟧⟩ᵢ, and there is no level 0. */
function lowered({ level, sugar }: Delimiter, body: Term): Term {
  if (level === 1) return body;
  const style = sugar === 'brackets' ? sugar : undefined;
  return { kind: 'delimiter', level: level - 1, body, span: null, sugar: style };
}

/**
 * `(Sᵢ outer. let c = λv k′. k′ (outer (λ(). k v)) in …) ()`, given level 1's `λv k′. k′ (k v)`.
 * The thesis has no thunk, so its `k v` runs before `outer` has put the delimiters back. An operator
 * in k then reaches past them, which goes wrong from level 3 on.
 */
function loweredShift(
  { dialect }: CpsTransformer,
  { operator, level }: Capture,
  resumption: Lambda,
  binding: (resumption: Lambda) => Term,
): Term {
  const outer = generated('outer', 'restore');
  const [caller = UNIT, resumed = UNIT] = childrenOf(resumption.body);
  const inside = application(variable(outer), [dialect.thunk(resumed)]);
  const body = binding({ ...resumption, body: application(caller, [inside]) });
  const shift: Term = {
    kind: 'capture',
    operator,
    level: level - 1,
    binder: outer,
    body,
    span: null,
  };
  return dialect.forced(shift);
}

/** Translates the body. The delimiter waits for the metacontinuation under it. */
function* delimit(cps: CpsTransformer, term: Delimiter): Task<(m: Term) => Term> {
  const m = cps.style.newMetacontinuation(term.level);
  const body = yield* under(cps, variable(m), term);
  return (pushed) => letIn([{ binder: m, term: pushed }], body);
}

function under(cps: CpsTransformer, pushed: Term, { level, body }: Delimiter): Task<Term> {
  const { t, m } = cps.style.cleared(cps.code.registers, level);
  return cps.body(body, cps.style.initial, { t, m: m.with(level - 1, pushed) });
}
