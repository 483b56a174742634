// On random programs, on the gallery and on tests/programs, a translation keeps the output.

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { syntaxOfFile } from '../../../src/core/syntax/decode';
import { ORDERS } from '../../../src/core/terms/terms';
import { translate } from '../../../src/core/translate';
import { TRANSLATION_IDS } from '../../../src/core/translate/catalogue';
import { GALLERY } from '../../../src/examples';
import { FOUR, programs, seeded } from '../../support/programs';
import { PRELUDE, schemeExpressions } from '../../support/scheme';
import { CPS, expectKept, operatorsIn } from './support';

const orders = fc.constantFrom(...ORDERS);

/** What docs/translations.md promises, from the operators alone. */
function reaching(source, syntax) {
  const found = operatorsIn(source, syntax).filter((name) => name !== 'delimiter');
  const within = (...names) => found.every((name) => names.includes(name));
  if (/(shift|control|reset|prompt)[2-9]/.test(source))
    return within('shift') ? ['cps', 'cps2', 'control'] : ['control'];
  return [
    ...(within('shift', 'callcc', 'ccontrol', 'abort') ? CPS : ['dynamic-cps']),
    ...(within('shift', 'control') ? ['control', 'shift'] : []),
  ];
}

/** What no translation reaches: tagged control, and some forms and library functions. */
const BEYOND = [
  /[ (][~?][a-z]\w*:|\blet exception |\| (effect|exception) |(^|[=(>]|\bin)\s*try\s[^]*\bwith\b/m,
  /\((shift-at|dynamic-wind|with-handlers|call-with-prompt|parameterize|generator)\s/,
  /\(values \S+ |#:by|match-define/,
  /\((delay|cons-stream|stream|curry|with-output-to-string) |prop:procedure/,
];

describe('random programs', () => {
  test.each([
    [['shift', 'callcc', 'ccontrol', 'abort']],
    [['shift', 'control']],
    [[...FOUR, 'callcc', 'abort']],
  ])('in ML with %j', (operators) => {
    const law = fc.property(
      programs({ operators, extended: true, depth: 3 }),
      orders,
      (source, order) => expectKept(source, reaching(source, 'ml'), { syntax: 'ml', order }),
    );
    fc.assert(law, seeded(40));
  });

  test('in Scheme', () => {
    const law = fc.property(schemeExpressions(2), orders, (expression, order) => {
      const source = PRELUDE + expression;
      expectKept(source, reaching(source, 'scheme'), { syntax: 'scheme', order });
    });
    fc.assert(law, seeded(60));
  });
});

describe('written programs', () => {
  const folder = new URL('../../programs/', import.meta.url);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ml|rkt)$/.test(file))
    .map((file) => ({
      file,
      syntax: syntaxOfFile(file),
      source: readFileSync(new URL(file, folder), 'utf8'),
    }));
  const examples = GALLERY.filter(({ file, maxSteps }) => /\.(ml|rkt)$/.test(file) && !maxSteps);

  test.each([...examples, ...files])('$file', ({ source, syntax }) => {
    const order = source.includes('order: right-to-left') ? 'right-to-left' : undefined;
    const reached = BEYOND.some((each) => each.test(source)) ? [] : reaching(source, syntax);
    expectKept(source, reached, { syntax, order });
    for (const to of TRANSLATION_IDS.filter((id) => !reached.includes(id)))
      expect(translate(source, to, { syntax }).error?.kind).toBe('unsupported');
  });
});
