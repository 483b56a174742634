// Words that a recording and the page both use. They are apart so that the page imports no machine.

import type { Order } from '../terms/terms';

/** The kind of the warning that a program would end differently as a module. */
export const MODULE_WARNING = 'top-level';

/** Stands for the operator in a choice, where its name would give the answer away. */
export const ANY_OPERATOR = 'op';

export function opposite(order: Order): Order {
  return order === 'left-to-right' ? 'right-to-left' : 'left-to-right';
}

/** The page and the outcome both say this. `order` is that of the run. */
export function orderMessage(order: Order): string {
  const where = order === 'left-to-right' ? 'OchaCaml' : 'the papers';
  return `This program ends differently when operands go ${opposite(order).replaceAll('-', ' ')}, as in ${where}.`;
}
