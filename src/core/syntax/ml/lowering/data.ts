// Tuples, lists, arrays and constructors. Data that is made of constants alone is itself a constant, and so
// takes one step however large it is.

import type { Span } from '../../../base/errors';
import { constant, operation } from '../../../terms/builders';
import { ANY, primitive, variadic } from '../../../runtime/primitives/define';
import type { Term } from '../../../terms/terms';
import { listOf, type Value, type Variant } from '../../../runtime/values';

export function tupleTerm(items: readonly Term[], span: Span | null): Term {
  return built('tuple', items, span, (values) => ({ kind: 'tuple', items: values }));
}

export function listTerm(items: readonly Term[], span: Span | null): Term {
  return built('list', items, span, (values) => listOf(values));
}

/** An array can be changed, so even one of constants is made anew each time. */
export function arrayTerm(items: readonly Term[], span: Span | null): Term {
  const make = variadic('array', [], ANY, (values, world) => ({
    kind: 'vector',
    ...world.allocate(values, 'array'),
  }));
  return operation(make, items, span);
}

export function constructed(
  { name, rank, isFlat }: Pick<Variant, 'name' | 'rank' | 'isFlat'>,
  operand: Term | null,
  span: Span | null,
): Term {
  const variant = (argument: Value | null): Value => ({
    kind: 'variant',
    name,
    rank,
    argument,
    ...(isFlat && { isFlat }),
  });
  if (!operand) return constant(variant(null), span);
  if (isData(operand)) return constant(variant(operand.value), span);
  const constructor = primitive(name, [ANY], ([argument]) => variant(argument));
  return operation(constructor, [operand], span);
}

function built(
  name: string,
  operands: readonly Term[],
  span: Span | null,
  build: (values: readonly Value[]) => Value,
): Term {
  if (operands.every(isData)) return constant(build(operands.map(({ value }) => value)), span);
  return operation(variadic(name, [], ANY, build), operands, span);
}

function isData(term: Term): term is Term & { kind: 'constant' } {
  return term.kind === 'constant' && term.writtenAs === undefined;
}
