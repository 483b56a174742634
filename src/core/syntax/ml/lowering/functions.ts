// ML's functions. Each takes one parameter, so one of several is a nest of them.

import { impossible, type Span } from '../../../base/errors';
import { lambda, match, newBinder, operation, variable } from '../../../terms/builders';
import { binderPattern, type Pattern } from '../../../terms/patterns';
import type { Clause, Lambda, Term } from '../../../terms/terms';
import type { LambdaSugar } from '../../../terms/sugar';
import type { Primitive } from '../../../runtime/values';
import { standingAlone } from '../grammar/precedence';
import { binderFor, plainLet } from './binding';

/** Gives a function the name that it is bound to. The lambdas directly inside become `partOf` it. */
export function namedFunction<Named extends Term>(term: Named, written: string): Named {
  if (term.kind !== 'lambda' || /^(_|\(\))$/.test(written)) return term;
  const name = standingAlone(written);
  const later: Lambda[] = [];
  for (let inner = term.body; inner.kind === 'lambda'; inner = inner.body) later.push(inner);
  const body = later.reduceRight(
    (inner, layer): Term => ({ ...layer, partOf: name, body: inner }),
    (later.at(-1) ?? term).body,
  );
  return { ...term, name, body };
}

/** A function of the primitive's remaining operands, one at a time. */
export function curried(primitive: Primitive, given: readonly Term[], span: Span | null): Lambda {
  const parameters = Array.from({ length: primitive.arity[0] - given.length }, (_, index) =>
    newBinder('abcdefgh'[index] ?? `a${index}`),
  );
  const operands = [...given, ...parameters.map((binder) => variable(binder, span))];
  const term = parameters.reduceRight<Term>(
    (body, binder) => lambda([binder], body, span),
    operation(primitive, operands, span),
  );
  return term.kind === 'lambda' ? term : impossible('a primitive with all its operands');
}

/** `fun ?(x = e) -> body` is `fun ?x:option -> let x = match option with None -> e | Some v -> v in body`. */
export function withDefault(
  { body, ...bound }: Clause,
  fallback: Term,
  span: Span | null,
  sugar?: LambdaSugar,
): Lambda {
  const [option, given] = [newBinder('option'), newBinder('given')];
  const variant = (name: string, argument: Pattern | null): Pattern => ({
    kind: 'variant',
    name,
    argument,
  });
  const clauses = [
    { pattern: variant('None', null), binders: [], body: fallback },
    {
      pattern: variant('Some', binderPattern(given)),
      binders: [given],
      body: variable(given, span),
    },
  ];
  const term = match(variable(option, span), clauses, span, 'default');
  return lambda([option], plainLet([{ ...bound, term, span }], body, span), span, { sugar });
}

/** A function that matches its argument. A parameter that is only a name takes no step to match. */
export function byCases(
  clauses: readonly Clause[],
  span: Span | null,
  sugar?: LambdaSugar,
): Lambda {
  const [only, another] = clauses;
  const plain = only && !another && !only.guard ? binderFor(only.pattern) : null;
  if (only && plain) return lambda([plain], only.body, span, { sugar });
  const argument = newBinder('arg');
  const body = match(variable(argument, span), clauses, span, 'parameter');
  return lambda([argument], body, span, { sugar });
}
