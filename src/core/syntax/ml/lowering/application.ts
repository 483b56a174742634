// Direct calls. A constructor, a primitive or a control operator that is called by name acts at
// once on its operands, with no step that makes a function of it.

import type { Span } from '../../../base/errors';
import * as make from '../../../terms/builders';
import { delimiterLevel } from '../../../terms/operators';
import type { Delimiter, Term } from '../../../terms/terms';
import { captureWith } from '../../common/receiver';
import { captureWritten, isMlControl } from '../grammar/keywords';
import { ML_PRIMITIVES, mlCall } from '../library';
import { ungrouped } from '../reader/expression';
import type { AsResolved, Resolved } from '../resolver/resolved';
import { constructed } from './data';
import { curried } from './functions';

interface DirectCall {
  /** How many operands it takes. The result is applied to any others. */
  readonly takes: number;
  readonly build: (span: Span | null, ...operands: Term[]) => Term;
}

/** The operators whose left operand runs first, whatever the order of operands. */
const LEFT_FIRST = new Map<string, DirectCall['build']>([
  ['&&', (span, left, right) => make.allOf([left, right], span)],
  [
    '||',
    (span, left, right) => make.conditional([left, make.constant(true, span), right], span, 'or'),
  ],
  ['|>', pipe],
]);

/** Null if the callee is an ordinary function, or a primitive that has too few operands. */
export function directCall(written: Resolved, operands: readonly Resolved[]): DirectCall | null {
  const callee = ungrouped<AsResolved>(written);
  const [first, second] = operands;
  if (callee.kind === 'constructor' && !callee.holder)
    return { takes: 1, build: (span, argument) => constructed(callee, argument, span) };
  if (callee.kind !== 'built-in' || !first || operands.some(({ kind }) => kind === 'labelled'))
    return null;
  const { name, writtenAs, format } = callee;
  if (isMlControl(name) && name !== 'throw')
    return { takes: 1, build: (span, term) => control(name, first, term, span) };
  if (writtenAs === 'lazy') return { takes: 1, build: delayed };
  const build = LEFT_FIRST.get(name);
  if (build && second) return { takes: 2, build };

  const primitive = format ?? ML_PRIMITIVES.get(name);
  if (!primitive) return null;
  const [takes] = primitive.arity;
  if (takes > operands.length)
    return format ? { takes: 1, build: (span, text) => curried(format, [text], span) } : null;
  return {
    takes,
    build: (span, ...terms) => ({ ...make.operation(primitive, terms, span), writtenAs }),
  };
}

/** `lazy e` is `Lazy.from_fun (fun () -> e)`, and that is printed as `lazy e`. */
function delayed(span: Span | null, body: Term): Term {
  return mlCall('Lazy.from_fun', [make.lambda([make.newBinder('()')], body, span)], span);
}

function pipe(span: Span | null, left: Term, right: Term): Term {
  const binder = make.newBinder('piped');
  const body = make.application(right, [make.variable(binder, span)], span);
  return make.letIn([{ binder, term: left }], body, span, 'pipe');
}

/** A delimiter, a capture or `abort`. Its operand lowers to `term`. */
function control(name: string, operand: Resolved, term: Term, span: Span | null): Term {
  const level = delimiterLevel(name);
  if (level !== null)
    return { kind: 'delimiter', level, span, writtenAs: name, ...delimited(operand, term) };
  const capture = captureWritten(name);
  if (!capture) return { kind: 'abort', term, span };
  const head = { ...capture, span, writtenAs: name };
  return captureWith(head, term, isName(ungrouped<AsResolved>(operand)), make.newBinder);
}

/** In OchaCaml a delimiter takes a function of `()`, and in the papers an expression. */
function delimited(operand: Resolved, term: Term): Pick<Delimiter, 'body' | 'sugar'> {
  if (isName(operand))
    return { body: make.application(term, [make.nothing(term.span)], term.span), sugar: 'thunk' };
  const isThunk = term.kind === 'lambda' && term.parameters.some(make.isBlank);
  return isThunk ? { body: term.body, sugar: 'lambda' } : { body: term };
}

function isName({ kind }: Resolved): boolean {
  return kind === 'variable' || kind === 'built-in';
}
