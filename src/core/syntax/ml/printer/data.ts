// Records, arrays, lazy values and first-class modules as ML.

import { concat, group, LINE, nest, separated, type Doc } from '../../../printing/doc';
import { markOf, subterm } from '../../../printing/marks';
import { isBlank } from '../../../terms/builders';
import type { Operation, Term } from '../../../terms/terms';
import { isConstructorName } from '../grammar/keywords';
import { PRECEDENCE, standingAlone } from '../grammar/precedence';
import { PACKAGE } from '../lowering/records';
import { arrayForm, atomic, mlApplied, recordForm, type MlForm, type MlPrinter } from './forms';

const { assignment, cases, conditional, selection } = PRECEDENCE;

/** Null unless the operation has a notation of its own among these. */
export function dataForm({ primitive, operands }: Operation, printer: MlPrinter): MlForm | null {
  const [first, second, third] = operands;
  if (primitive.name === 'array')
    return arrayForm(operands.map((each) => printer.term(each, conditional)));
  if (
    primitive.name === 'Lazy.from_fun' &&
    first?.kind === 'lambda' &&
    first.parameters.every(isBlank)
  )
    return mlApplied('lazy', [subterm(first, () => printer.term(first.body, selection))]);
  const selected = (whole: Term, selector: Doc, content: Term | undefined): MlForm => {
    const doc = concat(printer.term(whole, selection), '.', selector);
    if (!content) return { doc, precedence: selection };
    return {
      doc: concat(doc, ' <-', group(nest(2, LINE, printer.term(content, assignment)))),
      precedence: assignment,
    };
  };
  if (/^Array\.[gs]et$/.test(primitive.name) && first && second)
    return selected(first, concat('(', printer.term(second, cases), ')'), third);

  if (!primitive.record) return null;
  const { use, fields } = primitive.record;
  if (primitive.makes?.maker === PACKAGE) return packageForm(fields, operands, printer);
  if (first && (use === 'read' || use === 'write')) return selected(first, fields[0] ?? '', second);
  const docs = operands.slice(use === 'copy' ? 1 : 0).map((value, i) => {
    const field = fields[i] ?? '';
    if (isNamed(value, field, printer)) return field;
    // A function that is not the last field would take in those after it.
    const isLast = i === fields.length - 1;
    return group(
      `${field} =`,
      nest(
        2,
        LINE,
        printer.term(
          value,
          isLast && value.kind !== 'sequence' && value.kind !== 'let' ? cases : conditional,
        ),
      ),
    );
  });
  return recordForm(
    docs,
    use === 'copy' && first ? concat(printer.term(first, selection), ' with', LINE) : '',
  );
}

/** Whether `{x = x}` or `~x:x` can be written with the name once. */
export function isNamed(term: Term, name: string, printer: MlPrinter): boolean {
  return term.kind === 'variable' && printer.nameOf(term.binder) === name && !markOf(term);
}

function packageForm(
  fields: readonly string[],
  operands: readonly Term[],
  printer: MlPrinter,
): MlForm {
  let keyword = 'let';
  const members = operands.map((value, i) => ({ name: fields[i] ?? '', value }));
  // One `let … and` defines all the values, so that none hides a name that a later one uses.
  const docs = members
    .toSorted((a, b) => Number(isConstructorName(a.name)) - Number(isConstructorName(b.name)))
    .map(({ name, value }) => {
      const head = isConstructorName(name) ? 'exception' : keyword;
      keyword = 'and';
      return group(`${head} ${standingAlone(name)} =`, nest(2, LINE, printer.term(value, cases)));
    });
  return atomic(group('(module struct', nest(2, LINE, separated(docs, '')), LINE, 'end)'));
}
