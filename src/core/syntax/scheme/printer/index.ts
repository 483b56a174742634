// How Scheme is written.

import { impossible } from '../../../base/errors';
import type { Doc } from '../../../printing/doc';
import type { Notation } from '../../../printing/notation';
import type { Item } from '../../../terms/script';
import { definitionDoc } from './binding';
import { definingDoc } from './destructuring';
import { indented, type SchemePrinter } from './forms';
import { schemePattern } from './patterns';
import { printedValue } from './quoting';
import { schemePrinter } from './terms';
import { asExpression, writtenValue } from './values';
import { SCHEME_DATA, SCHEME_VOCABULARY } from './vocabulary';

export const schemeNotation: Notation = {
  conditions: 'any',
  lacksC: true,
  value: writtenValue,
  valueInModule: printedValue,
  asExpression,
  term: (term, nameOf) => schemePrinter(nameOf).term(term),
  pattern: (pattern, nameOf) => schemePattern(pattern, schemePrinter(nameOf).nameOf),
  phrases: (script, nameOf) => script.map((item) => phrase(item, schemePrinter(nameOf))),
  terminator: '',
  vocabulary: SCHEME_VOCABULARY,
  data: SCHEME_DATA,
};

function phrase(item: Item, printer: SchemePrinter): Doc {
  if (item.kind === 'declaration') return item.text;
  if (item.kind === 'definition')
    return definitionDoc(item.binders[0] ?? impossible('a name'), item.term, printer);
  // Each part of a top-level begin would have a continuation of its own.
  if (item.term.kind === 'sequence' && item.term.sugar !== 'test-case')
    return indented(['let', '()'], printer.body(item.term));
  return definingDoc(item.term, printer) ?? printer.term(item.term);
}
