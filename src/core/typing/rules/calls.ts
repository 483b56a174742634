// Calls. `f a b` is `(f a) b`, and an operator is a function. A few names have rules of their own.

import { impossible, type Span } from '../../base/errors';
import type { Task } from '../../base/recursion';
import { spanning, ungrouped } from '../../syntax/ml/reader/expression';
import type { AsResolved, Resolved } from '../../syntax/ml/resolver/resolved';
import type { OfKind } from '../../syntax/ml/slips/sites';
import type { Inference, Typed } from '../inference';
import type { Type } from '../type';
import { inferChoice } from './branches';
import { inferOperatorCall, operatorRule } from './control';
import { inferCall } from './functions';

type Call = OfKind<'application'>;

/** The start of a call: its function, with as many operands as that acts on at once. */
interface Head {
  readonly takes: number;
  readonly infer: (at: Span, after: Type) => Task<Typed>;
}

export function* inferApplication(inference: Inference, call: Call, after: Type): Task<Typed> {
  const head = headOf(inference, call);
  const rest = call.operands.slice(head.takes);
  const upTo = (taken: number): Span => {
    if (taken === call.operands.length) return call;
    const [callee, last] = [call.callee, call.operands[taken - 1]];
    return last ? { from: call.from, to: Math.max(callee.to, last.to) } : spanning(callee, callee);
  };

  // Right to left, all the operands run before the function does.
  const early = inference.order === 'right-to-left' ? yield* inference.operands(rest, after) : null;
  let typed = yield* head.infer(upTo(head.takes), early?.before ?? after);
  if (head.takes > 0 && rest.length > 0)
    inference.note({ at: upTo(head.takes), after: early?.before ?? after, ...typed });
  for (const [i, operand] of rest.entries()) {
    const { type, before } = early
      ? { type: early.types[i] ?? impossible('a type'), before: typed.before }
      : yield* inference.infer(operand, typed.before);
    const callee = { at: upTo(head.takes + i), type: typed.type };
    typed = inferCall(inference, callee, { at: operand, type }, upTo(head.takes + i + 1), before);
  }
  return typed;
}

function headOf(inference: Inference, { callee, operands }: Call): Head {
  const name = ungrouped<AsResolved>(callee);
  const [first = impossible('an operand'), second] = operands;
  const plain: Head = { takes: 0, infer: (_, after) => inference.infer(callee, after) };
  if (name.kind === 'constructor')
    return { takes: 1, infer: (at, after) => construction(inference, name.name, first, at, after) };
  if (name.kind !== 'built-in') return plain;

  const operator = operatorRule(inference, name.name, name);
  if (operator)
    return {
      takes: 1,
      infer: (at, after) => inferOperatorCall(inference, operator, first, at, after),
    };
  if (second && (name.name === '&&' || name.name === '||')) {
    const choice = { test: first, consequent: second, alternative: null };
    return { takes: 2, infer: (_, after) => inferChoice(inference, choice, name, 'bool', after) };
  }
  if (second && name.name === '|>')
    return { takes: 2, infer: (at, after) => pipe(inference, first, second, at, after) };

  const literal = ungrouped<AsResolved>(first);
  if (literal.kind !== 'literal') return plain;
  if (name.name === 'assert' && literal.value === false) return constant(1, inference.fresh());
  if (!name.format || typeof literal.value !== 'string') return plain;
  return constant(0, inference.library.formatting(name, literal.value, literal));
}

function constant(takes: number, type: Type): Head {
  return {
    takes,
    // eslint-disable-next-line require-yield -- it has no parts to infer
    *infer(_, before) {
      return { type, before };
    },
  };
}

function* construction(
  inference: Inference,
  name: string,
  operand: Resolved,
  at: Span,
  after: Type,
): Task<Typed> {
  const { made, argument } = inference.declarations.instance(name, at, true);
  return { type: made, before: yield* inference.check(operand, argument, after) };
}

/** In `a |> f` the argument runs first, in either order. */
function* pipe(inference: Inference, a: Resolved, f: Resolved, at: Span, after: Type): Task<Typed> {
  const argument = yield* inference.infer(a, after);
  const callee = yield* inference.infer(f, argument.before);
  return inferCall(inference, { ...callee, at: f }, { ...argument, at: a }, at, callee.before);
}
