// Functions, cases and calls as ML.

import { concat, filled, group, align, LINE, nest, NEWLINE } from '../../../printing/doc';
import { separated, type Doc } from '../../../printing/doc';
import { CODE_WIDTH, fits } from '../../../printing/layout';
import { atLastLambda } from '../../../printing/shapes';
import { is } from '../../../runtime/values';
import { binderPattern, clausesOf, type Pattern } from '../../../terms/patterns';
import type { Binder, Clause, ArgumentLabel, Lambda, Match, Term } from '../../../terms/terms';
import { PRECEDENCE } from '../grammar/precedence';
import { isNamed } from './data';
import { mlApplied, tailOf, type MlForm, type MlPrinter } from './forms';
import { mlPattern } from './patterns';

const { application, assignment, cases, selection, open } = PRECEDENCE;

/** A parameter that is written as a pattern, or with a default. `body` is what follows it. */
interface Matched extends Pick<Clause, 'pattern' | 'body'> {
  readonly binder: Binder;
  readonly fallback?: Term;
}

export function lambdaForm(term: Lambda, least: number, printer: MlPrinter): MlForm {
  const clauses = casesOf(term, printer);
  if (clauses) return casesForm('function', clauses, printer);
  const { head, body } = headOf(term, printer);
  return { doc: group(head, nest(2, LINE, printer.term(body, tailOf(least)))), precedence: open };
}

/** One case to write. `left` is what stands before its guard, unless that is just its pattern. */
export type WrittenCase = Pick<Clause, 'pattern' | 'guard' | 'body'> & { readonly left?: Doc };

/** The first case has no bar, so that the text is the same on one line as on several. */
export function casesForm(head: Doc, clauses: readonly WrittenCase[], printer: MlPrinter): MlForm {
  const docs = clauses.map(({ pattern, left, guard, body }, index) => {
    const condition = guard ? concat(' when ', printer.term(guard, assignment)) : '';
    const result = printer.term(body, index === clauses.length - 1 ? cases : open);
    const start = concat(index > 0 ? '| ' : '', left ?? mlPattern(pattern, printer.nameOf));
    return group(start, condition, ' ->', nest(4, LINE, result));
  });
  const doc = concat(head, nest(2, NEWLINE), separated(docs, '', NEWLINE));
  return { doc, precedence: cases };
}

/** The parameters that were written together, which share a span, and what follows them. */
export function parametersOf(first: Lambda, printer: MlPrinter): { parameters: Doc[]; body: Term } {
  const parameters: Doc[] = [];
  let body: Term = first;
  while (body.kind === 'lambda' && (body === first || (body.span && body.span === first.span))) {
    const matched: Matched | null = matchedIn(body, printer) ?? defaultedIn(body);
    for (const binder of body.parameters) {
      const pattern = binder === matched?.binder ? matched.pattern : binderPattern(binder);
      parameters.push(parameterDoc(body.label, pattern, matched?.fallback, printer));
    }
    body = (matched ?? body).body;
  }
  return { parameters, body };
}

/** `x`, `~x`, `~x:p`, `?(x = e)` or `?x:(p = e)`. */
function parameterDoc(
  label: ArgumentLabel | undefined,
  pattern: Pattern,
  fallback: Term | undefined,
  printer: MlPrinter,
): Doc {
  const plain = mlPattern(pattern, printer.nameOf, selection);
  if (!label) return plain;
  const isPun = pattern.kind === 'binder' && printer.nameOf(pattern.binder) === label.name;
  const written = fallback ? concat('(', plain, ' = ', printer.term(fallback, cases), ')') : plain;
  return concat(label.isOptional ? '?' : '~', isPun ? '' : `${label.name}:`, written);
}

export function argumentDoc(
  label: ArgumentLabel | undefined,
  operand: Term,
  printer: MlPrinter,
): Doc {
  if (!label) return printer.term(operand, selection);
  const mark = (label.isOptional ? '?' : '~') + label.name;
  if (isNamed(operand, label.name, printer)) return mark;
  return concat(`${mark}:`, printer.term(operand, selection));
}

export function callForm(callee: Doc, operands: readonly Term[], printer: MlPrinter): MlForm {
  const atoms = (terms: readonly Term[]): Doc[] =>
    terms.map((term) => printer.term(term, selection));
  const split = atLastLambda(operands);
  if (!split || casesOf(split.lambda, printer)) return mlApplied(callee, atoms(operands));
  const { head, body } = headOf(split.lambda, printer);
  const [before, inside] = [atoms(split.before), printer.term(body, cases)];
  const start = mlApplied(callee, [...before, concat('(', head)]).doc;
  const end = separated([')', ...atoms(split.after)], '', ' ');
  if (!fits(start, CODE_WIDTH)) return mlApplied(callee, atoms(operands));
  // A continuation's body goes under the call, so that the code reads down in the order it runs.
  const indent = split.lambda.sugar === 'continuation' ? 0 : 2;
  return { doc: group(start, nest(indent, LINE, inside), end), precedence: application };
}

function headOf(term: Lambda, printer: MlPrinter): { head: Doc; body: Term } {
  // The body of a handler is a function of nothing, which ML writes as one of ().
  if (term.parameters.length === 0) return { head: 'fun () ->', body: term.body };
  const { parameters, body } = parametersOf(term, printer);
  if (term.sugar === 'λ') return { head: concat('λ', align(filled(parameters)), '.'), body };
  return { head: nest(4, filled(['fun', ...parameters]), ' ->'), body };
}

/** The match by which a function takes one of its parameters apart, if it has one. */
export function parameterMatch(
  { parameters, body }: Lambda,
  printer: MlPrinter,
): { binder: Binder; clauses: readonly Clause[] } | null {
  if (body.kind !== 'match' || body.sugar !== 'parameter') return null;
  const { subject } = body;
  const isOwn = subject.kind === 'variable' && parameters.includes(subject.binder);
  return isOwn ? { binder: subject.binder, clauses: writtenClauses(body, printer) } : null;
}

/** The parameter that stands for a pattern, as in `fun (a, b) -> …`. */
export function matchedIn(term: Lambda, printer: MlPrinter): Matched | null {
  const match = parameterMatch(term, printer);
  const [only, another] = match?.clauses ?? [];
  return match && only && !another && !only.guard ? { ...only, binder: match.binder } : null;
}

/** The same for `?(p = e)`. */
function defaultedIn({ parameters: [binder], body: bound }: Lambda): Matched | null {
  const [binding] = bound.kind === 'let' ? bound.bindings : [];
  const [clause] = bound.kind === 'match' ? bound.clauses : [];
  const chosen = bound.kind === 'match' ? bound.subject : binding?.term;
  const fallback =
    chosen?.kind === 'match' && chosen.sugar === 'default' && chosen.clauses[0]?.body;
  if (!binder || !fallback) return null;
  if (clause) return { ...clause, binder, fallback };
  return binding && bound.kind === 'let'
    ? { binder, pattern: binderPattern(binding.binder), body: bound.body, fallback }
    : null;
}

/** The match's clauses, with its local constructors under the names that they have here. */
export function writtenClauses(term: Match, { nameOf }: MlPrinter): readonly Clause[] {
  return clausesOf(term, (held) => {
    if (held.kind === 'variable') return nameOf(held.binder);
    if (held.kind === 'global') return held.global.name;
    return held.kind === 'constant' && is(held.value, 'variant') ? held.value.name : '…';
  });
}

/** The cases of a `function`, if the term still is one. */
function casesOf(term: Lambda, printer: MlPrinter): readonly Clause[] | undefined {
  const isFunction = term.sugar === 'function' && term.parameters.length === 1;
  return isFunction ? parameterMatch(term, printer)?.clauses : undefined;
}
