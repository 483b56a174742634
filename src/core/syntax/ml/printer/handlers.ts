// The control primitives that have a syntax in ML: `try`, a `match` with cases for exceptions or
// effects, and `shift` and its kin in a program that has those. Their functions are written with no `fun`.

import { concat, group, LINE, nest, type Doc } from '../../../printing/doc';
import { bracketOf, ELIDED, marked, markOf } from '../../../printing/marks';
import { binderPattern, WILDCARD, type Pattern } from '../../../terms/patterns';
import type { CaseKind } from '../../../terms/sugar';
import type { Lambda, Operation, Term } from '../../../terms/terms';
import { PRECEDENCE } from '../grammar/precedence';
import { mlCapture } from './control';
import type { MlForm, MlPrinter } from './forms';
import { casesForm, parameterMatch, type WrittenCase } from './functions';
import { mlPattern } from './patterns';

/** Null unless the operation is one of these. */
export function controlForm(term: Operation, least: number, printer: MlPrinter): MlForm | null {
  const { name, control } = term.primitive;
  const { cases, capture } = control?.shape ?? {};
  if (cases) return handlerForm(term, cases, printer);
  const [receiver] = term.operands;
  const [binder] = receiver?.kind === 'lambda' && !markOf(receiver) ? receiver.parameters : [];
  if (!capture || !binder || receiver?.kind !== 'lambda') return null;
  const head = { kind: 'capture', ...capture, level: 1, writtenAs: name, span: term.span } as const;
  return mlCapture({ ...head, binder, body: receiver.body }, least, printer);
}

function handlerForm(term: Operation, kinds: readonly CaseKind[], printer: MlPrinter): MlForm {
  const [keyword, [thunk = ELIDED, ...functions]] = [term.primitive.name, term.operands];
  const waiting = new Map(
    Array.from(new Set(kinds), (kind, i) => [kind, casesIn(functions[i] ?? ELIDED, printer)]),
  );
  // This leaves out the last case that the lowering may have added.
  const cases = kinds.flatMap((kind): WrittenCase | [] => {
    const next = waiting.get(kind)?.shift();
    return next ? { ...next, left: leftOf(kind, next.pattern, keyword, printer) } : [];
  });
  const body = printer.term(thunk.kind === 'lambda' ? within(thunk) : thunk, PRECEDENCE.open);
  const head = group(bracketOf(term, keyword), nest(2, LINE, body), LINE, bracketOf(term, 'with'));
  return casesForm(head, cases, printer);
}

/** A function that is a hole, or that there was no room for, is one case. */
function casesIn(taker: Term, printer: MlPrinter): WrittenCase[] {
  const [parameter] = taker.kind === 'lambda' ? taker.parameters : [];
  if (taker.kind !== 'lambda' || !parameter) return [{ pattern: WILDCARD, body: taker }];
  const whole = {
    pattern: taker.body === ELIDED ? WILDCARD : binderPattern(parameter),
    body: taker.body,
  };
  const clauses = parameterMatch(taker, printer)?.clauses ?? [whole];
  return clauses.map((clause, i) =>
    i === 0 ? { ...clause, body: within(taker, clause.body) } : clause,
  );
}

function leftOf(kind: CaseKind, pattern: Pattern, keyword: string, { nameOf }: MlPrinter): Doc {
  const { application } = PRECEDENCE;
  if (kind === 'effect') {
    const [effect = pattern, k = WILDCARD] = pattern.kind === 'tuple' ? pattern.items : [];
    return concat('effect ', mlPattern(effect, nameOf, application), ', ', mlPattern(k, nameOf));
  }
  if (kind === 'value' || keyword === 'try') return mlPattern(pattern, nameOf);
  return concat('exception ', mlPattern(pattern, nameOf, application));
}

/** A part of a function that is not written, with the mark that the function has. */
function within(hidden: Lambda, part = hidden.body): Term {
  const mark = markOf(hidden);
  return mark ? marked(part, { ...mark, ...markOf(part) }) : part;
}
