// How ML is written.

import type { Doc } from '../../../printing/doc';
import type { Notation } from '../../../printing/notation';
import { groupsOf, type ItemGroup } from '../../../terms/script';
import { PRECEDENCE } from '../grammar/precedence';
import { equationsDoc } from './binding';
import type { MlPrinter } from './forms';
import { mlPattern } from './patterns';
import { mlPrinter } from './terms';
import { mlValue } from './values';
import { ML_DATA, ML_VOCABULARY } from './vocabulary';

export const mlNotation: Notation = {
  conditions: 'boolean',
  value: mlValue,
  term: (term, nameOf, isOperand) =>
    mlPrinter(nameOf).term(term, isOperand ? PRECEDENCE.selection : PRECEDENCE.cases),
  pattern: mlPattern,
  phrases: (script, nameOf) => groupsOf(script).map((each) => phrase(each, mlPrinter(nameOf))),
  terminator: ';;',
  vocabulary: ML_VOCABULARY,
  data: ML_DATA,
};

function phrase({ items, isRecursive }: ItemGroup, printer: MlPrinter): Doc {
  const [first] = items;
  if (first?.kind === 'declaration') return first.text;
  if (first?.kind === 'expression') return printer.term(first.term, PRECEDENCE.cases);
  const equations = items.filter((item) => item.kind === 'definition');
  return equationsDoc(equations, isRecursive, printer);
}
