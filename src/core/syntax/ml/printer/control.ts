// Captures and delimiters as ML, in the style that the user chose where that still means the same.

import { subscript } from '../../../base/text';
import { align, concat, GAP, group, LINE, nest } from '../../../printing/doc';
import { bracketOf } from '../../../printing/marks';
import { isBlank, isNothing, lambda, newBinder } from '../../../terms/builders';
import { controlWord } from '../../../terms/operators';
import { receiverOf } from '../../../printing/shapes';
import type { Capture, Delimiter } from '../../../terms/terms';
import { PRECEDENCE } from '../grammar/precedence';
import { atomic, mlApplied, tailOf, type MlForm, type MlPrinter } from './forms';
import { callForm } from './functions';

const { application, cases, selection, open } = PRECEDENCE;

export function mlCapture(term: Capture, least: number, printer: MlPrinter): MlForm {
  const [name, receiver] = [controlWord(term), receiverOf(term)];
  const { binder, body, sugar } = term;
  if (receiver) return callForm(name, [receiver], printer);
  if (sugar && sugar !== 'dot') {
    const written = sugar === 'λ' || sugar === 'function' ? sugar : undefined;
    return callForm(name, [lambda([binder], body, null, { sugar: written })], printer);
  }
  const head = `${name} ${printer.nameOf(binder)}${sugar ? '.' : ' ->'}`;
  return { doc: group(head, nest(2, LINE, printer.term(body, tailOf(least)))), precedence: open };
}

export function mlDelimiter(term: Delimiter, printer: MlPrinter): MlForm {
  const [name, { sugar, level, body }] = [controlWord(term), term];
  if (sugar === 'brackets') {
    const closing = level > 1 ? `⟩${subscript(level)}` : '⟩';
    const inside = align(printer.term(body, cases));
    return atomic(concat(bracketOf(term, '⟨'), inside, bracketOf(term, closing)));
  }
  if (sugar === 'thunk' && body.kind === 'application') {
    const { callee, operands } = body;
    const isName = callee.kind === 'variable' || callee.kind === 'global';
    if (isName && operands.every(isNothing))
      return mlApplied(name, [printer.term(callee, selection)]);
  }
  // A body that looks like a thunk would be taken for one.
  const isThunk = body.kind === 'lambda' && body.parameters.some(isBlank);
  if (sugar === 'lambda' || isThunk)
    return callForm(name, [lambda([newBinder('()')], body)], printer);
  const doc = group(`${name} (`, nest(2, GAP, printer.term(body, cases)), ')');
  return { doc, precedence: application };
}
