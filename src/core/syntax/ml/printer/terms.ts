// One layer of a term as ML, with no more brackets than it needs. Sugar is written only while the
// term still has the shape that the sugar stands for.

import { align, concat, group, LINE, nest, separated, type Doc } from '../../../printing/doc';
import { bracketOf, markOf, subterm } from '../../../printing/marks';
import type { NameOf } from '../../../printing/notation';
import { chain, isConstant, receiverOf } from '../../../printing/shapes';
import { constant, isNothing } from '../../../terms/builders';
import type { Application, If, Let, Operation, Term } from '../../../terms/terms';
import { fixityOf, PRECEDENCE, standingAlone } from '../grammar/precedence';
import { CONSTRUCT } from '../lowering/constructors';
import { bindingOperatorForm, letForm, letRecForm, matchForm } from './binding';
import { mlCapture, mlDelimiter } from './control';
import { dataForm } from './data';
import { atomic, bracketed, listForm, mlApplied, tailOf, tupleForm } from './forms';
import type { MlForm, MlPrinter } from './forms';
import { argumentDoc, callForm, lambdaForm } from './functions';
import { controlForm } from './handlers';
import { mlLiteral } from './patterns';
import { writtenWord } from './vocabulary';
import { controlWord } from '../../../terms/operators';

const { application, assignment, conditional, dereference, negation } = PRECEDENCE;

export function mlPrinter(nameOf: NameOf): MlPrinter {
  const printer: MlPrinter = {
    nameOf,
    term: (term, least) => subterm(term, () => bracketed(layer(term, least, printer), least)),
  };
  return printer;
}

function layer(term: Term, least: number, printer: MlPrinter): MlForm {
  switch (term.kind) {
    case 'constant':
      return term.writtenAs ? atomic(standingAlone(writtenWord(term))) : mlLiteral(term.value);
    case 'variable':
      return atomic(standingAlone(printer.nameOf(term.binder)));
    case 'global':
      return atomic(standingAlone(writtenWord(term)));
    case 'lambda':
      return lambdaForm(term, least, printer);
    case 'application':
      return applicationForm(term, least, printer);
    case 'operation':
      return controlForm(term, least, printer) ?? operationForm(term, printer);
    case 'if':
      return ifForm(term, least, printer);
    case 'let':
      return operandFirst(term, printer) ?? letForm(term, least, printer);
    case 'letrec':
      return letRecForm(term, least, printer);
    case 'match':
      return matchForm(term, least, printer);
    case 'sequence': {
      const [effects, last] = chain(term, (link) =>
        link.kind === 'sequence' ? [link.effects, link.last] : null,
      );
      const docs = effects.flat().map((effect) => printer.term(effect, conditional));
      docs.push(printer.term(last, tailOf(least, PRECEDENCE.sequence)));
      return { doc: group(separated(docs, ';')), precedence: PRECEDENCE.sequence };
    }
    // ML assigns no variables, so this is a definition that has been moved from the top level.
    case 'assignment':
      return infix(':=', [term.target, term.term], printer) ?? atomic('');
    case 'capture':
      return mlCapture(term, least, printer);
    case 'delimiter':
      return mlDelimiter(term, printer);
    case 'abort':
      return callForm('abort', [term.term], printer);
  }
}

function applicationForm(term: Application, least: number, printer: MlPrinter): MlForm {
  const [rows, callee] = chain(term, (link) =>
    link.kind === 'application' ? [link, link.callee] : null,
  );
  const operands = rows.reverse().flatMap((row) => row.operands);
  if (rows.some(({ label, library }) => label ?? library?.labels?.some(Boolean))) {
    const docs = rows.flatMap(({ label, library, operands }) =>
      operands.map((each, i) => argumentDoc(label ?? library?.labels?.[i], each, printer)),
    );
    return mlApplied(printer.term(callee, application), docs);
  }
  // An operator of the user's stays between its operands, unless a translation made this call.
  const isUsers = callee.kind === 'variable' && term.span && !markOf(callee);
  const name = isUsers ? printer.nameOf(callee.binder) : '';
  return (
    infix(name, operands, printer) ??
    bindingOperatorForm(name, operands, least, printer) ??
    callForm(printer.term(callee, application), operands, printer)
  );
}

function operationForm(term: Operation, printer: MlPrinter): MlForm {
  const [name, { operands }] = [writtenWord(term), term];
  const all = (least: number): Doc[] => operands.map((operand) => printer.term(operand, least));
  const data = dataForm(term, printer);
  if (data) return data;
  if (term.primitive === CONSTRUCT) {
    const [constructor = '', ...given] = all(PRECEDENCE.selection);
    return mlApplied(constructor, given);
  }
  if (name === 'list') return listForm(all(conditional));
  if (name === 'tuple') return tupleForm(all(PRECEDENCE.or));
  // Two operators in a row would read as one.
  const gap = (): string => (operands.some(startsWithOperator) ? ' ' : '');
  if (/^~-\.?$/.test(name))
    return { doc: concat(name.slice(1), gap(), all(application)), precedence: negation };
  if (name === '!') return { doc: concat('!', gap(), all(dereference)), precedence: dereference };
  return (
    infix(name, operands, printer) ??
    callForm(bracketOf(term, standingAlone(name)), operands, printer)
  );
}

function startsWithOperator(term: Term): boolean {
  let first = term;
  while (first.kind === 'application') first = first.callee;
  const [selected] =
    first.kind === 'operation' && /^\.|^Array\.get$/.test(first.primitive.name)
      ? first.operands
      : [];
  if (selected) return startsWithOperator(selected);
  return first.kind === 'operation' && first.primitive.name === '!';
}

/** Null unless the name is an infix operator with its two operands. */
function infix(name: string, operands: readonly Term[], printer: MlPrinter): MlForm | null {
  const [fixity, [left, right, extra]] = [fixityOf(name), operands];
  if (!fixity || !left || !right || extra) return null;
  const [before, after] = [printer.term(left, fixity.left), printer.term(right, fixity.right)];
  return { doc: concat(before, ` ${name}`, group(LINE, after)), precedence: fixity.precedence };
}

/** `a |> f` and `shift (f x)` bind the value of an operand before they go on. */
function operandFirst({ sugar, bindings, body }: Let, printer: MlPrinter): MlForm | null {
  const terms = bindings.map((bound) => bound.term);
  if (sugar === 'receiver' && body.kind === 'capture' && receiverOf(body))
    return callForm(controlWord(body), terms, printer);
  if (sugar !== 'pipe') return null;
  if (body.kind === 'operation') return infix('|>', [...terms, constant(body.primitive)], printer);
  const isCall = body.kind === 'application' && body.operands.length === 1;
  return isCall ? infix('|>', [...terms, body.callee], printer) : null;
}

function ifForm(term: If, least: number, printer: MlPrinter): MlForm {
  const { test, consequent, alternative, sugar } = term;
  const isAnd = sugar === 'and' && isConstant(alternative, false);
  const isOr = sugar === 'or' && isConstant(consequent, true);
  const connective =
    (isAnd || isOr) &&
    infix(isAnd ? '&&' : '||', [test, isAnd ? consequent : alternative], printer);
  if (connective) return connective;

  const start = group(
    concat('if ', align(printer.term(test, conditional)), ' then'),
    nest(2, LINE, printer.term(consequent, assignment)),
  );
  if (sugar === 'one-armed' && isNothing(alternative))
    return { doc: start, precedence: conditional };
  const isSequence = alternative.kind === 'sequence';
  const last = printer.term(alternative, isSequence ? conditional : tailOf(least, conditional));
  const end = alternative.kind === 'if' ? concat(' ', last) : group(nest(2, LINE, last));
  return { doc: group(start, LINE, 'else', end), precedence: conditional };
}
