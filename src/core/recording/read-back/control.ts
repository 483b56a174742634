// How the prompts and the pending calls of control primitives are read back. Each is the form that
// the user wrote, or the call that is left of it.

import { generated } from '../../printing/names';
import { ELIDED, HOLE, marked, markOf } from '../../printing/marks';
import type { Deferred } from '../../runtime/control/pending';
import type { Environment } from '../../runtime/environment';
import type { Payload, WrittenForm } from '../../runtime/prompts';
import { is, NIL, type Primitive, type Value } from '../../runtime/values';
import type { World } from '../../runtime/world';
import { application, lambda, operation, variable } from '../../terms/builders';
import type { Term } from '../../terms/terms';
import type { Layer } from './context';
import type { Reifier } from './reify';

/**
 * Where some layers are: in the running state, or in a continuation. A call of that runs the first
 * thunks of its winds, unless it is being `rebuilt`, or has got as far as `entering` the outermost.
 */
export type LayerSetting = 'running' | 'held' | 'entering' | 'rebuilt';

/** The form for the prompt at this index of the layers. Only a residual must be `exact`. */
export function formOf(
  payload: Payload,
  layers: readonly Layer[],
  index: number,
  setting: LayerSetting,
  exact: World | null,
): WrittenForm {
  if (payload.role === 'wind') {
    const isEntered = setting === 'entering' ? index === layers.length - 1 : setting !== 'held';
    return isEntered ? payload.written : payload.unentered(payload.written, exact !== null);
  }
  if (payload.role !== 'parameters' || !exact) return payload.written;
  const tables = layers.slice(index + 1).flatMap((layer) => {
    const outer = 'prompt' in layer ? layer.prompt?.payload : null;
    return outer?.role === 'parameters' ? [outer.table] : [];
  });
  const [around = setting === 'running' ? NIL : undefined] = tables;
  return around === payload.extends && !exact.seen.sharedCells ? payload.written : payload.whole;
}

export function promptTerm(written: WrittenForm, body: Term, reifier: Reifier): Term {
  const { form, operands, through } = written;
  const thunk = lambda([], body, null, { sugar: 'λ' });
  const own = through ? primitiveCall(through, [thunk], reifier) : thunk;
  const parts = operands.map((operand) => (operand === null ? own : reifier.value(operand)));
  return reifier.libraryName(operation(form, parts));
}

/** A call of a primitive, under a name that means it here. */
export function primitiveCall(callee: Primitive, operands: Term[], reifier: Reifier): Term {
  return reifier.libraryName(operation(callee, operands));
}

/** `(λ () (f a b))`. The body of a form is written out, with its values in it. */
export function deferredTerm(deferred: Deferred, reifier: Reifier): Term {
  if (deferred.labels) return labelledTerm(deferred, reifier);
  const { call, rest } = deferred;
  const [callee = false, ...args] = call;
  const parameters = call.includes(null) ? [generated('v', 'w', 'u')] : [];
  const operands = (): Term[] =>
    args.map((arg) =>
      arg !== null ? reifier.value(arg) : parameters[0] ? variable(parameters[0]) : ELIDED,
    );
  const calling = (f: Value): Term => {
    if (rest) return reifier.inside(rest, operands()[0] ?? HOLE, 'entering');
    if (is(f, 'primitive') && !f.recipe && !f.deferred)
      return primitiveCall(f, operands(), reifier);
    if (
      !is(f, 'closure') ||
      f.lambda.sugar !== 'body' ||
      f.lambda.parameters.some(({ boxed }) => boxed)
    )
      return application(reifier.value(f), operands());
    const environment = f.lambda.parameters.reduce<Environment>(
      (outer, binder, i) => ({ binder, value: args[i] ?? false, outer }),
      f.environment,
    );
    return reifier.term(f.lambda.body, { environment });
  };
  return lambda(parameters, calling(callee ?? false), null, { sugar: 'deferred' });
}

/** `f ~x:1 2`. If the function is still to come, it is a parameter. */
function labelledTerm({ call, labels, isPartial }: Deferred, reifier: Reifier): Term {
  const [callee = null, ...args] = call;
  const f = generated('f', 'g', 'h');
  const body = args.reduce<Term>(
    (inner, arg, i) => ({
      ...application(inner, [reifier.value(arg ?? false)]),
      label: labels?.[i],
    }),
    callee === null ? variable(f) : reifier.value(callee),
  );
  return isPartial ? body : lambda(callee === null ? [f] : [], body, null, { sugar: 'deferred' });
}

/** A call of what was deferred is just the call that it makes. */
export function withDeferredMade(term: Term): Term {
  if (term.kind !== 'application') return term;
  const { callee, operands } = term;
  if (callee.kind !== 'lambda' || callee.sugar !== 'deferred') return term;
  const [operand] = operands;
  if (operand) {
    const calling = (inner: Term): Term | null => {
      if (inner.kind === 'variable') return inner.binder === callee.parameters[0] ? operand : null;
      const head = inner.kind === 'application' && calling(inner.callee);
      return head ? { ...inner, callee: head } : null;
    };
    return calling(callee.body) ?? term;
  }
  const mark = markOf(callee);
  return mark ? marked(callee.body, mark) : callee.body;
}
