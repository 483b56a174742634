// The rules for shift and reset, in each way that ML writes them, and for abort.

import type { Span } from '../../base/errors';
import type { Task } from '../../base/recursion';
import { captureWritten } from '../../syntax/ml/grammar/keywords';
import { binderFor } from '../../syntax/ml/lowering/binding';
import { ungrouped } from '../../syntax/ml/reader/expression';
import type { AsResolved, Bound, Resolved } from '../../syntax/ml/resolver/resolved';
import { isBlank } from '../../terms/builders';
import { delimiterLevel, OPERATORS } from '../../terms/operators';
import { Uncovered } from '../clash';
import type { Inference, Typed } from '../inference';
import { compound, HEADS, known, type Type, type TypeScheme } from '../type';
import { inferCall, type Operand } from './functions';
import { bindPattern } from './patterns';

type Operator = 'shift' | 'reset' | 'abort';

/** The rule that the name of a control operator goes by, or null for any other name. */
export function operatorRule(inference: Inference, name: string, at: Span): Operator | null {
  if (name === 'abort') return name;
  const capture = captureWritten(name);
  const level = capture?.level ?? delimiterLevel(name);
  if (level === null) return null;
  if (level > 1) throw new Uncovered(name, at);
  if (!capture) return 'reset';
  const isControl = capture.operator === OPERATORS.control;
  if (capture.operator === OPERATORS.shift || (isControl && inference.system === 'fixed'))
    return 'shift';
  throw new Uncovered(name, at, isControl ? 'fixed' : undefined);
}

/** `σ ⊢ b : σ; τ` gives `α ⊢ ⟨b⟩ : τ; α`. */
export function* inferDelimited(inference: Inference, body: Resolved, after: Type): Task<Typed> {
  const type = inference.newAnswer();
  answers(inference, yield* inference.sheltered(inference.infer(body, type)), body);
  return { type, before: after, published: 'system' };
}

/** `k : ∀t. τ / t -> α / t` and `σ ⊢ b : σ; β` give `α ⊢ shift k -> b : τ; β`. */
export function* inferCapture(
  inference: Inference,
  { continuation, body }: { readonly continuation: Bound; readonly body: Resolved },
  at: Span,
  after: Type,
): Task<Typed> {
  const { k, typed } = captured(inference, at, after);
  yield* bindPattern(inference, continuation, inference.instantiate(k, at));
  for (const binder of continuation.binders) inference.schemes.set(binder, k);
  answers(inference, yield* inference.infer(body, after), body);
  return typed;
}

/** An operator that is called by name, at `at`. Which operands are bodies is as in lowering. */
export function* inferOperatorCall(
  inference: Inference,
  operator: Operator,
  operand: Resolved,
  at: Span,
  after: Type,
): Task<Typed> {
  const receiver = receiverIn(operand);
  if (operator === 'shift' && receiver && !isAnnotated(operand))
    return yield* inferCapture(inference, receiver, at, after);
  const binder = receiver && binderFor(receiver.continuation.pattern);
  const isThunk = binder ? isBlank(binder) : ['variable', 'built-in'].includes(operand.kind);
  if (operator === 'reset' && !isThunk) return yield* inferDelimited(inference, operand, after);

  const { type, before } = yield* inference.infer(operand, after);
  return applied(inference, operator, { at: receiver?.body ?? operand, type }, at, before);
}

/** An operator alone is the function `fun f -> operator f`. */
export function operatorType(inference: Inference, operator: Operator, at: Span): Type {
  const { isCaptureExposed } = inference;
  const [parameter, after] = [inference.fresh(), inference.newAnswer()];
  const { type, before } = applied(inference, operator, { at, type: parameter }, at, after);
  inference.isCaptureExposed = isCaptureExposed;
  return inference.arrow(parameter, type, before, after, at);
}

/** On a value: `reset f` is `⟨f ()⟩`, `shift f` is `shift k -> f k`, and `abort v` is `shift _ -> v`. */
function applied(
  inference: Inference,
  operator: Operator,
  value: Operand,
  at: Span,
  after: Type,
): Typed {
  if (operator === 'reset') {
    const [type, unit] = [inference.newAnswer(), { at, type: compound(HEADS.unit, at) }];
    answers(inference, inferCall(inference, value, unit, at, type), value.at);
    return { type, before: after, published: 'system' };
  }
  const { k, typed } = captured(inference, at, after);
  if (operator === 'abort') {
    answers(inference, { type: value.type, before: after }, value.at);
    return { type: typed.type, before: typed.before };
  }
  const continuation = { at, type: inference.instantiate(k, at) };
  answers(inference, inferCall(inference, value, continuation, at, after), value.at);
  return typed;
}

/** The type of a capture, and that of its continuation. */
function captured(inference: Inference, at: Span, after: Type): { k: TypeScheme; typed: Typed } {
  const [type, before, t] = [inference.fresh(), inference.answerBefore(after), inference.fresh()];
  const answer = known(before);
  if (answer.kind === 'variable') answer.isMarked = true;
  inference.isCaptureExposed = true;
  const k = {
    type: inference.plainArrow(type, before, at, t),
    quantified: new Set(inference.system === 'answer-types' ? [t] : []),
  };
  inference.captures.push({ at, type: k.type });
  return { k, typed: { type, before, published: 'system' } };
}

/** The context of a body that stands right under a delimiter is empty, so it answers with the body's value. */
export function answers(inference: Inference, { type, before }: Typed, at: Span): void {
  inference.demand({ of: 'delimited', at, found: type, wanted: before });
}

/** The parts of `fun k -> body`, if the operand is a function whose parameter needs no matching. */
function receiverIn(operand: Resolved): { continuation: Bound; body: Resolved } | null {
  const form = ungrouped<AsResolved>(operand);
  if (form.kind === 'match' && !form.subject) {
    const [only, another] = form.cases;
    if (!only || another || only.guard || !binderFor(only.pattern.pattern)) return null;
    return { continuation: only.pattern, body: only.body };
  }
  if (form.kind !== 'fun' || form.labels) return null;
  const [continuation, ...parameters] = form.parameters;
  if (!continuation || !binderFor(continuation.pattern)) return null;
  const from = parameters[0]?.written.from;
  return { continuation, body: from === undefined ? form.body : { ...form, parameters, from } };
}

function isAnnotated(form: Resolved): boolean {
  let inner = form;
  while (inner.kind === 'group' && !inner.annotation) inner = inner.inner;
  return inner.kind === 'group';
}
