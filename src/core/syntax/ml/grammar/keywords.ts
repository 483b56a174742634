// ML's keywords, and the names of its control operators.

import { captureNamed, delimiterLevel, FOUR_OPERATORS, OPERATORS } from '../../../terms/operators';
import type { Operator } from '../../../terms/operators';

export const ML_KEYWORDS: readonly string[] = [
  ...'let rec and in fun function match with when as if then else begin end'.split(' '),
  ...'for to downto while do done assert type of open mod true false'.split(' '),
  ...'try exception module struct sig functor include mutable lazy effect'.split(' '),
  ...FOUR_OPERATORS,
  ...'reset prompt reset0 prompt0 callcc ccontrol throw abort'.split(' '),
];

export function captureWritten(name: string): { operator: Operator; level: number } | null {
  if (name === 'callcc' || name === 'ccontrol') return { operator: OPERATORS[name], level: 1 };
  return captureNamed(name);
}

/** These are ordinary names, which a program may define for itself. */
export function isMlControl(name: string): boolean {
  if (name === 'abort' || name === 'throw') return true;
  return captureWritten(name) !== null || delimiterLevel(name) !== null;
}

/** Whether it is `E`, `M.E` or `` `E ``, as against the name of a value. */
export function isConstructorName(name: string): boolean {
  return /^`|(^|\.)\p{Lu}[^.]*$/u.test(name);
}
