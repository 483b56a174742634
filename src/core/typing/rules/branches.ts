// Code that may run once, many times or never: the cases of a match, conditionals and loops.

import { impossible, type Span } from '../../base/errors';
import type { Task } from '../../base/recursion';
import type { Case } from '../../syntax/ml/reader/expression';
import type { AsResolved, Resolved } from '../../syntax/ml/resolver/resolved';
import type { OfKind } from '../../syntax/ml/slips/sites';
import type { Inference, Typed } from '../inference';
import { compound, HEADS, type Type } from '../type';
import { bindPattern } from './patterns';

interface Branch extends Typed {
  readonly at: Span;
}

export function* inferCases(
  inference: Inference,
  cases: readonly Case<AsResolved>[],
  subject: Type,
  after: Type,
): Task<Typed> {
  let first: Branch | undefined;
  for (const { pattern, guard, body } of cases) {
    yield* bindPattern(inference, pattern, subject);
    if (guard) {
      const found = yield* inference.check(guard, compound(HEADS.bool, guard), after);
      inference.demand({ of: 'unchanged', at: guard, found, wanted: after });
    }
    const branch = { ...(yield* inference.infer(body, after)), at: body };
    agree(inference, (first ??= branch), branch);
  }
  const { type, before } = first ?? impossible('a case');
  return { type, before };
}

/** `if`, `&&` and `||`. The branch that is not written is a constant of the type `omitted`. */
export function* inferChoice(
  inference: Inference,
  { test, consequent, alternative }: Pick<OfKind<'if'>, 'test' | 'consequent' | 'alternative'>,
  keyword: Span,
  omitted: 'unit' | 'bool',
  after: Type,
): Task<Typed> {
  const between = yield* inference.check(test, compound(HEADS.bool, keyword), after);
  const taken = { ...(yield* inference.infer(consequent, between)), at: consequent };
  if (alternative)
    agree(inference, taken, { ...(yield* inference.infer(alternative, between)), at: alternative });
  else {
    const constant = { type: compound(HEADS[omitted], keyword), before: between, at: keyword };
    agree(inference, constant, taken);
  }
  return { type: taken.type, before: taken.before };
}

function agree(inference: Inference, first: Branch, { type, before, at }: Branch): void {
  const because = first.at;
  inference.demand({ of: 'value', at, found: type, wanted: first.type, because });
  inference.demand({ of: 'branch', at, found: before, wanted: first.before, because });
}

/** The test runs again after the body, so together they must keep the answer type. */
export function* inferWhile(inference: Inference, form: OfKind<'while'>, after: Type): Task<Typed> {
  const keyword = placeOfKeyword(form, 'while');
  const before = yield* inference.check(form.test, compound(HEADS.bool, keyword), after);
  yield* turn(inference, form.body, before, after);
  return { type: compound(HEADS.unit, keyword), before };
}

export function* inferFor(inference: Inference, form: OfKind<'for'>, after: Type): Task<Typed> {
  const keyword = placeOfKeyword(form, 'for');
  const int = compound(HEADS.int, keyword);
  const between = yield* inference.check(form.first, int, after);
  const before = yield* inference.check(form.last, int, between);
  yield* bindPattern(inference, form.counter, int);
  yield* turn(inference, form.body, before, before);
  return { type: compound(HEADS.unit, keyword), before };
}

function* turn(inference: Inference, body: Resolved, after: Type, wanted: Type): Task<void> {
  const { before } = yield* inference.infer(body, after);
  inference.demand({ of: 'unchanged', at: body, found: before, wanted });
}

/** The place of the word that the form starts with. */
export function placeOfKeyword({ from }: Span, word: string): Span {
  return { from, to: from + word.length };
}
