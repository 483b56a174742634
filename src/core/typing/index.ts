// The library's `types`.

import type { Diagnostic, ErrorKind } from '../base/errors';
import { plain } from '../base/text';
import { faultIn, type Options } from '../settings/options';
import { positionOf } from '../syntax/common/source';
import { typeProgram } from './program';

/**
 * The type of each top-level expression and defined name of an ML program, up to the first phrase that
 * has none. No source text makes it throw; a wrong option value is a `RangeError`.
 */
export function types(
  source: string,
  options: Pick<Options, 'system' | 'order' | 'syntax'> = {},
): {
  types: { name: string | null; type: string; line: number }[];
  /** Its kind is `type` for a phrase that has no type. */
  error?: Diagnostic<ErrorKind>;
  /** Set where the program uses what the system does not cover. That is no error. */
  untyped?: Omit<Diagnostic, 'kind'>;
} {
  const fault = faultIn(options);
  if (fault !== null) throw new RangeError(fault);
  const { types: found, stop } = typeProgram(source, options);
  const listed = found.map(({ name, canonical, line }) => ({ name, type: canonical, line }));
  if (!stop) return { types: listed };
  const said = { message: plain(stop.message), ...positionOf(source, stop.span.from) };
  return stop.kind === 'untyped'
    ? { types: listed, untyped: said }
    : { types: listed, error: { kind: stop.kind, ...said } };
}
