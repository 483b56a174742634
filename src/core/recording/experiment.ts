// An experiment measures what a program copies and allocates, on several machines, as one of its
// top-level integers varies. Each value is written into the text, which is then run anew.

import type { Span } from '../base/errors';
import type { Program } from '../terms/terms';
import type { Experiment } from '../settings/studies';
import type { Totals } from './recording';

const MOST_VALUES = 11;

/** A definition such as `let depth = 10`. The span is the number's. */
export interface TopLevelInteger {
  readonly name: string;
  readonly value: number;
  readonly span: Span;
}

export interface Measurement extends Totals {
  readonly machine: string;
  readonly value: number;
  /** Set if the run did not end well, and so its figures are not comparable. */
  readonly error: string | null;
}

/** Where a name is defined twice, the first. */
export function integersOf({ forms }: Program): TopLevelInteger[] {
  const integers = new Map<string, TopLevelInteger>();
  for (const { term } of forms) {
    if (term.kind !== 'assignment' || !term.defines || term.target.kind !== 'global') continue;
    const [{ name }, defined] = [term.target.global, term.term];
    if (defined.kind !== 'constant' || typeof defined.value !== 'bigint' || !defined.span) continue;
    if (!integers.has(name))
      integers.set(name, { name, value: Number(defined.value), span: defined.span });
  }
  return [...integers.values()];
}

/** Both ends, and values a round stride apart between them. */
export function valuesOf({ from, to }: Experiment): number[] {
  const least = Math.max(1, (to - from) / (MOST_VALUES - 1));
  const power = 10 ** Math.floor(Math.log10(least));
  const stride = power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
  const values: number[] = [];
  for (let value = from; value < to; value += stride) values.push(value);
  return [...values, to];
}

export function withValue(source: string, { span }: TopLevelInteger, value: number): string {
  return source.slice(0, span.from) + String(value) + source.slice(span.to);
}
