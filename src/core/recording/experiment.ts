// An experiment measures what a program copies and allocates, on several machines, as one of its
// top-level integers varies. Each value is written into the text, which is then run anew.

import type { Span } from '../base/errors';
import type { Program } from '../terms/terms';
import type { Options } from '../settings/options';
import type { Experiment } from '../settings/studies';
import { Recording, type Totals } from './recording';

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

/** Small values first, so that the chart grows from the left. */
export function* measure(
  source: string,
  options: Options,
  integer: TopLevelInteger,
  experiment: Experiment,
): Generator<Measurement> {
  for (const value of valuesOf(experiment))
    for (const machine of experiment.machines) {
      const text = withValue(source, integer, value);
      const recording = new Recording(text, { ...options, machine }).extend();
      const { per } = experiment;
      const measured = per === undefined ? costOfRun(recording) : costOfOneMore(per, recording);
      yield { ...measured, machine, value };
    }
}

type Measured = Omit<Measurement, 'machine' | 'value'>;

function costOfRun(recording: Recording): Measured {
  return { ...recording.totals(), error: recording.error?.message ?? null };
}

/** What is copied and allocated besides, when the named integer is one greater. */
function costOfOneMore(name: string, recording: Recording): Measured {
  const { program, source, options } = recording;
  const base = costOfRun(recording);
  if (base.error !== null || !program) return base;
  const integer = integersOf(program).find((each) => each.name === name);
  if (!integer) return { ...base, error: `This program has no top-level integer ${name}.` };
  const text = withValue(source, integer, integer.value + 1);
  const { copied, allocated, error } = costOfRun(new Recording(text, options).extend());
  return { ...base, copied: copied - base.copied, allocated: allocated - base.allocated, error };
}
