// `let` and `let rec`. Only the value of a pure expression has a polymorphic type: any other might
// capture the body, and run it with values of different types.

import { impossible } from '../../base/errors';
import type { Task } from '../../base/recursion';
import { ungrouped, type LetDefinition } from '../../syntax/ml/reader/expression';
import type { AsResolved, Bound, Resolved } from '../../syntax/ml/resolver/resolved';
import { delimiterLevel } from '../../terms/operators';
import { Uncovered } from '../clash';
import type { Inference } from '../inference';
import type { Type } from '../type';
import { functionType } from './functions';
import { bindPattern } from './patterns';

type Definition = LetDefinition<AsResolved>;

/** Gives the names of a local definition their types, and gives α. */
export function* inferDefinition(
  inference: Inference,
  definition: Definition,
  after: Type,
): Task<Type> {
  if (definition.isRecursive) {
    yield* inferRecursive(inference, definition);
    return after;
  }
  let before = after;
  for (const { pattern, value } of definition.bindings) {
    const depth = Number(isPure(inference, value));
    inference.level += depth;
    const typed = yield* inference.infer(value, before);
    yield* bindPattern(inference, pattern, typed.type);
    inference.level -= depth;
    if (depth > 0) generalise(inference, pattern);
    before = typed.before;
  }
  return before;
}

/** The functions are monomorphic in their own bodies. */
export function* inferRecursive(inference: Inference, { bindings }: Definition): Task<void> {
  inference.level++;
  const own = bindings.map(() => inference.fresh());
  for (const [i, { pattern }] of bindings.entries())
    yield* bindPattern(inference, pattern, own[i] ?? impossible('a type'));
  for (const [i, { value }] of bindings.entries()) {
    const type = own[i] ?? impossible('a type');
    let form = value;
    for (; form.kind === 'group'; form = form.inner) {
      const wanted = form.annotation && inference.annotation(form.annotation);
      if (wanted) inference.demand({ of: 'value', at: form, found: type, wanted });
    }
    if (form.kind !== 'fun' && (form.kind !== 'match' || form.subject))
      throw new Uncovered('a let rec of something other than a function', value);
    inference.note({ at: form, type: yield* functionType(inference, form, type) });
  }
  inference.level--;
  for (const { pattern } of bindings) generalise(inference, pattern);
}

export function generalise(inference: Inference, { binders }: Bound): void {
  for (const binder of binders) {
    const { type } = inference.schemes.get(binder) ?? impossible('a type');
    inference.schemes.set(binder, inference.generalise(type));
  }
}

/** Whether evaluating it can neither capture its context nor allocate. */
export function isPure({ mayAllocate }: Inference, whole: Resolved): boolean {
  // The loop also visits what it adds.
  const forms = [whole];
  for (const form of forms) {
    const parts = partsIfPure(ungrouped<AsResolved>(form), mayAllocate);
    if (!parts) return false;
    for (const part of parts) forms.push(part);
  }
  return true;
}

/** The parts that must be pure for the form to be, or null if it is not. */
function partsIfPure(form: Resolved, mayAllocate: boolean): readonly Resolved[] | null {
  switch (form.kind) {
    case 'literal':
    case 'variable':
    case 'built-in':
    case 'constructor':
    case 'fun':
      return [];
    case 'match':
      return form.subject ? null : [];
    case 'tuple':
    case 'list':
      return form.items;
    case 'delimited':
      return mayAllocate ? null : [];
    case 'application': {
      const [callee, { operands }] = [ungrouped<AsResolved>(form.callee), form];
      const name = callee.kind === 'built-in' ? callee.name : '';
      if (callee.kind === 'constructor' || (name === '::' && operands.length === 2))
        return operands;
      return delimiterLevel(name) !== null && operands.length === 1 && !mayAllocate ? [] : null;
    }
    default:
      return null;
  }
}
