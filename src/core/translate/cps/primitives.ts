// A primitive takes no continuation. So where one is passed as a value, a function that calls it
// goes in its place, and is translated with the rest of the program.

import { generated } from '../../printing/names';
import {
  constant,
  lambda,
  newBinder,
  operation,
  variable,
  primitiveIn,
} from '../../terms/builders';
import type { Binder, Lambda, Term } from '../../terms/terms';
import type { Primitive } from '../../runtime/values';
import type { Dialect } from '../dialect';
import { definition, type Script } from '../../terms/script';
import { calleeOf } from '../terms';
import { rewriteKeepingOrigins } from '../origins';

export function withPrimitivesWrapped(script: Script, dialect: Dialect): Script {
  const wrappers = new Map<string, { binder: Binder; primitive: Primitive }>();
  const items = rewriteKeepingOrigins(script, (term, original) => {
    // (apply + xs) calls nothing but a primitive, so it can keep it.
    if (term.kind === 'operation' && original.kind === 'operation' && term.primitive.spreads) {
      const operands = [...original.operands.slice(0, 1), ...term.operands.slice(1)];
      return primitiveIn(operands[0]) && !calleeOf(original) ? { ...term, operands } : term;
    }
    const primitive = primitiveIn(term);
    if (!primitive) return term;
    const { name } = primitive;
    const wrapper = wrappers.get(name) ?? {
      binder: generated(dialect.vocabulary.nameFor(name) + (dialect.id === 'ml' ? '_k' : '/k')),
      primitive,
    };
    wrappers.set(name, wrapper);
    return variable(wrapper.binder);
  });
  const definitions = Array.from(wrappers.values(), ({ binder, primitive }) =>
    definition(binder, { ...calling(primitive, dialect), name: primitive.name }, true),
  );
  return [...definitions, ...items];
}

function calling(primitive: Primitive, dialect: Dialect): Lambda {
  const [fewest, most] = primitive.arity;
  if (fewest === most) {
    const parameters = Array.from({ length: most }, (_, index) => newBinder('xyz'[index] ?? 'x'));
    return lambda(
      parameters,
      operation(
        primitive,
        parameters.map((each) => variable(each)),
      ),
    );
  }
  const [f, rest] = [newBinder('f'), newBinder('args')];
  const spread = (to: Term): Term => dialect.operation('apply', [to, variable(rest)]);
  if (!primitive.spreads) return { ...lambda([], spread(constant(primitive, null))), rest };
  // (λ (f . args) (apply f (apply list* args)))
  const list = spread(constant(dialect.operation('list*', []).primitive, null));
  return { ...lambda([f], operation(primitive, [variable(f), list])), rest };
}
