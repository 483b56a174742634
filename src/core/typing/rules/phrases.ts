// The top level. A continuation ends with its phrase, so a phrase that may capture is typed as if
// a `reset` were around it. The variables that a definition leaves free are weak.

import { impossible, type Span } from '../../base/errors';
import { complete, type Task } from '../../base/recursion';
import type { LetDefinition, Phrase } from '../../syntax/ml/reader/expression';
import type { AsResolved, Resolved } from '../../syntax/ml/resolver/resolved';
import { sitesIn } from '../../syntax/ml/slips/sites';
import { Uncovered } from '../clash';
import type { Inference, Typed } from '../inference';
import { ALLOCATING } from '../signatures';
import { compound, HEADS, known, type Type } from '../type';
import { placeOfKeyword } from './branches';
import { answers } from './control';
import { generalise, inferRecursive, isPure } from './definitions';
import { bindPattern } from './patterns';

/** An expression, or one name that a definition binds. */
export interface Conclusion {
  readonly name: string | null;
  readonly at: Span;
  readonly type: Type;
}

export function inferPhrase(inference: Inference, phrase: Phrase<AsResolved>): Conclusion[] {
  inference.beginPhrase();
  inference.mayAllocate ||= sitesIn([phrase]).some(
    ({ form }) => form.kind === 'array' || (form.kind === 'built-in' && ALLOCATING.test(form.name)),
  );
  switch (phrase.kind) {
    case 'expression':
      return [complete(expression(inference, phrase.expression))];
    case 'definition':
      return complete(definition(inference, phrase.definition));
    case 'types':
      inference.declarations.declare(phrase.declaration, inference.source);
      return [];
    case 'module':
      throw new Uncovered('modules', phrase);
  }
}

export function placeOfPhrase(phrase: Phrase<AsResolved>): Span {
  if (phrase.kind === 'expression') return phrase.expression;
  if (phrase.kind === 'definition') return phrase.definition;
  return phrase.kind === 'types' ? phrase.declaration : phrase;
}

function* expression(inference: Inference, form: Resolved): Task<Conclusion> {
  inference.level++;
  const { after, mayCapture, ...typed } = yield* outermost(inference, form);
  if (mayCapture) answers(inference, typed, form);
  inference.level--;
  return { name: null, at: form, type: mayCapture ? after : typed.type };
}

function* definition(inference: Inference, whole: LetDefinition<AsResolved>): Task<Conclusion[]> {
  const { bindings } = whole;
  if (whole.isRecursive) yield* inferRecursive(inference, whole);
  else {
    // Each side of an `and` runs by itself, so its continuation ends with its own binding.
    for (const { pattern, value } of bindings) {
      inference.level++;
      const { type, before, mayCapture } = yield* outermost(inference, value);
      yield* bindPattern(inference, pattern, type);
      const wanted = compound(HEADS.unit, placeOfKeyword(whole, 'let'));
      if (mayCapture) inference.demand({ of: 'definition', at: value, found: before, wanted });
      inference.level--;
      if (!isPure(inference, value)) inference.hold(type);
    }
    for (const { pattern } of bindings) generalise(inference, pattern);
  }
  return bindings.flatMap(({ pattern }) =>
    pattern.binders.map((binder) => ({
      name: binder.name,
      at: pattern.written,
      type: inference.schemes.get(binder)?.type ?? impossible('a type'),
    })),
  );
}

/** Where it cannot capture, nothing is unified, so calling a weak function settles no answer type. */
function* outermost(
  inference: Inference,
  form: Resolved,
): Task<Typed & { after: Type; mayCapture: boolean }> {
  inference.isCaptureExposed = false;
  const after = inference.newAnswer();
  const typed = yield* inference.infer(form, after);
  const answer = known(after);
  const isUntouched =
    answer === known(typed.before) && answer.kind === 'variable' && !answer.isMarked;
  const mayCapture = inference.system === 'fixed' ? inference.isCaptureExposed : !isUntouched;
  return { ...typed, after, mayCapture };
}
