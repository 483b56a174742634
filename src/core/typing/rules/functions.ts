// Functions, and a call of a function on one argument.

import { impossible, type Span } from '../../base/errors';
import type { Task } from '../../base/recursion';
import type { OfKind } from '../../syntax/ml/slips/sites';
import { Uncovered } from '../clash';
import type { Inference, Typed } from '../inference';
import { ARROW, known, type Type } from '../type';
import { inferCases } from './branches';
import { bindPattern } from './patterns';

/** Some code, and its type. */
export interface Operand {
  readonly at: Span;
  readonly type: Type;
}

/**
 * The type of a `fun` or a `function`. `own` is the type by which its body knows it. That is given
 * its arrows first, so that a wrong recursive call is blamed, and not the whole function.
 */
export function* functionType(
  inference: Inference,
  form: OfKind<'fun' | 'match'>,
  own?: Type,
): Task<Type> {
  if (form.kind === 'fun' && form.labels) throw new Uncovered('labels', form);
  const patterns = form.kind === 'fun' ? form.parameters : [];
  const parameters = Array.from({ length: patterns.length || 1 }, () => inference.fresh());
  for (const [i, pattern] of patterns.entries())
    yield* bindPattern(inference, pattern, parameters[i] ?? impossible('a parameter'));

  const [last = impossible('a parameter'), result, after] = [
    parameters.pop(),
    inference.fresh(),
    inference.newAnswer(),
  ];
  const before = inference.answerBefore(after);
  const type = parameters.reduceRight(
    (rest, parameter) => inference.plainArrow(parameter, rest, form),
    inference.arrow(last, result, before, after, form),
  );
  if (own) inference.demand({ of: 'recursion', at: form, found: type, wanted: own });

  const body = yield* inference.sheltered(
    form.kind === 'fun'
      ? inference.infer(form.body, after)
      : inferCases(inference, form.cases, last, after),
  );
  const at = form.kind === 'fun' ? form.body : form;
  inference.demand({ of: 'recursion', at, found: body.type, wanted: result });
  inference.demand({ of: 'body', at, found: body.before, wanted: before });
  return type;
}

/** The call itself, at `at`, once the function and its argument have been evaluated. */
export function inferCall(
  inference: Inference,
  callee: Operand,
  argument: Operand,
  at: Span,
  after: Type,
): Typed {
  let arrow = known(callee.type);
  if (arrow.kind === 'variable' || arrow.head !== ARROW) {
    const answer = inference.newAnswer();
    const before = inference.answerBefore(answer);
    arrow = inference.arrow(inference.fresh(), inference.fresh(), before, answer, at);
    inference.demand({
      of: 'callee',
      at: callee.at,
      found: callee.type,
      wanted: arrow,
      because: argument.at,
    });
  }
  const [wanted = arrow, type = arrow, before = after, found = after] = arrow.parts;
  // An operator such as `reset` passes an argument that has no code of its own.
  const of = argument.at === at ? 'passed' : 'value';
  inference.demand({ of, at: argument.at, found: argument.type, wanted, because: callee.at });
  inference.demand({ of: 'call', at, found, wanted: after });
  return { type, before, published: 'system' };
}
