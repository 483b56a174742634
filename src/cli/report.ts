// Prints warnings and errors as a compiler does: the place, the message, and the line with a caret.

import type { Diagnostic } from '../core/base/errors';
import { LINE_END } from '../core/syntax/common/source';
import type { Outcome } from '../core/recording/recording';
import type { Input } from './input';

/** How much of a long line is shown on either side of the caret. */
const MARGIN = 60;

/** Writes the warnings and the error to stderr, and returns the exit code. */
export function report(
  { warnings, error }: Pick<Outcome, 'warnings' | 'error'>,
  input: Input,
): number {
  for (const warning of warnings)
    console.error(located({ ...warning, message: `warning: ${warning.message}` }, input));
  if (error) console.error(located(error, input));
  return error ? 1 : 0;
}

export function located({ message, line, column }: Diagnostic, { name, source }: Input): string {
  const characters = Array.from(source.split(LINE_END)[line - 1] ?? '');
  const start = Math.max(0, column - 1 - MARGIN);
  const end = column - 1 + MARGIN;
  const before = (start > 0 ? '…' : '') + characters.slice(start, column - 1).join('');
  const after = characters.slice(column - 1, end).join('') + (end < characters.length ? '…' : '');
  const indent = before.replace(/\p{Cf}/gu, '').replace(/[^\t]/gu, ' ');
  return `${name}:${line}:${column}: ${message}\n  ${before}${after}\n  ${indent}^`;
}
