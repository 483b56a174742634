// Runs an experiment. The page imports `experiment.ts`, so the code that needs the machines is here.

import type { Options } from '../settings/options';
import type { Experiment } from '../settings/studies';
import {
  integersOf,
  valuesOf,
  withValue,
  type Measurement,
  type TopLevelInteger,
} from './experiment';
import { Recording } from './recording';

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
