// The comment that a translated program starts with. After naming the translation, it owns up to
// each way in which the program may differ from the original.

import type { Order } from '../language/terms';
import { DEFAULT_ORDER } from '../options';
import type { Dialect } from './dialect';
import type { Script } from './script';
import { Uses } from './uses';

interface Facts {
  readonly title: readonly string[];
  readonly hasCells: boolean;
  readonly isDirect: boolean;
  /** The original's. */
  readonly order: Order;
}

export function headingOf(script: Script, facts: Facts, dialect: Dialect): string {
  const lines = [...facts.title];
  if (facts.hasCells)
    lines.push(
      'Some definitions became assignments, so using such',
      'a name too early is no longer an error.',
    );
  if (dialect.id === 'scheme' && renamesFunction(script))
    lines.push('A function with a new name also prints by that name.');
  if (facts.order !== DEFAULT_ORDER)
    lines.push(
      facts.isDirect
        ? 'Run it right to left, like the original.'
        : 'The original’s right-to-left order is built in.',
    );
  return dialect.comment(lines);
}

/** Only a function that is passed on can be printed. */
function renamesFunction(script: Script): boolean {
  const uses = new Uses(script);
  return [...uses.functions].some(
    ([binder, { name }]) => name && name !== binder.name && uses.escapes(binder),
  );
}
