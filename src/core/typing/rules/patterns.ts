// The types of literals and patterns.

import { impossible, type Span } from '../../base/errors';
import { descend, type Task } from '../../base/recursion';
import { is, NIL, VOID, type Value } from '../../runtime/values';
import { childNamed } from '../../syntax/ml/reader/row';
import type { Bound } from '../../syntax/ml/resolver/resolved';
import type { Pattern } from '../../terms/patterns';
import { Uncovered } from '../clash';
import type { Inference } from '../inference';
import { compound, HEADS, monomorphic, TUPLE, type Type } from '../type';

export function literalType(inference: Inference, value: Value, at: Span): Type {
  if (value === NIL) return compound(HEADS.list, at, [inference.fresh()]);
  if (value === VOID) return compound(HEADS.unit, at);
  if (typeof value === 'bigint') return compound(HEADS.int, at);
  if (typeof value === 'boolean') return compound(HEADS.bool, at);
  if (typeof value === 'string') return compound(HEADS.string, at);
  return compound(is(value, 'float') ? HEADS.float : HEADS.char, at);
}

/** Demands that the pattern is for values of this type, and gives its names monomorphic types. */
export function* bindPattern(inference: Inference, bound: Bound, whole: Type): Task<void> {
  const pending = new Set(bound.binders);

  function* check(pattern: Pattern, wanted: Type, around: Span): Task<void> {
    const nodes = bound.nodes?.get(pattern) ?? [];
    const [at = around] = nodes;
    const demand = (found: Type, place = at): void =>
      inference.demand({ of: 'pattern', at: place, found, wanted });
    const inner = (part: Pattern, type: Type): Task<void> => descend(check(part, type, at));
    for (const group of nodes) {
      const annotation = childNamed(group, ':') && childNamed(group, 'Type');
      if (annotation) demand(inference.annotation(annotation), group);
    }

    switch (pattern.kind) {
      case 'wildcard':
        break;
      case 'binder':
        // The sides of an or-pattern bind the same names.
        if (pending.delete(pattern.binder))
          inference.schemes.set(pattern.binder, monomorphic(wanted));
        else demand(inference.schemes.get(pattern.binder)?.type ?? impossible('a type'));
        break;
      case 'literal':
        demand(literalType(inference, pattern.value, at));
        break;
      case 'test':
        demand(compound(HEADS.char, at));
        break;
      case 'and':
      case 'or':
        for (const part of pattern.patterns) yield* inner(part, wanted);
        break;
      case 'tuple': {
        const parts = pattern.items.map(() => inference.fresh());
        demand(compound(TUPLE, at, parts));
        for (const [i, item] of pattern.items.entries()) yield* inner(item, parts[i] ?? wanted);
        break;
      }
      case 'list':
      case 'vector': {
        const element = inference.fresh();
        demand(compound(pattern.kind === 'list' ? HEADS.list : HEADS.array, at, [element]));
        for (const item of pattern.items) yield* inner(item, element);
        if (pattern.kind === 'list') yield* inner(pattern.tail, wanted);
        break;
      }
      case 'variant': {
        const { name, argument } = pattern;
        const instance = inference.declarations.instance(name, at, argument !== null);
        demand(instance.made);
        if (argument) yield* inner(argument, instance.argument);
        break;
      }
      default:
        throw new Uncovered('module' in pattern ? 'modules' : 'records', at);
    }
    inference.note({ at, type: wanted });
  }

  yield* check(bound.pattern, whole, bound.written);
}
