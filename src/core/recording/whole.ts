// Records a program in one go, for the library and the command, which have no page to keep responsive.

import type { Diagnostic, Warning } from '../base/errors';
import { MACHINES } from '../machines';
import { ableAmong } from '../machines/common/support';
import { evaluate } from '../machines/evaluate';
import { misspeltKeys, type Options } from '../settings/options';
import { readProgram, SYNTAXES } from '../syntax';
import { diagnosticOf } from '../syntax/common/source';
import { moduleWarnings } from './as-module';
import { orderWarnings } from './order';
import { Recording, type Outcome } from './recording';

/** A run to its end. If no machine is named and the default one lacks a feature, one that has it runs. */
export function recordWhole(source: string, options: Options = {}): Recording {
  const recording = new Recording(source, options);
  if (options.machine !== undefined || recording.error?.kind !== 'wrong-machine')
    return recording.extend();
  const machine = ableAmong(
    MACHINES,
    readProgram(source, SYNTAXES[recording.syntax], evaluate, options.topLevel),
  ).at(-1);
  return new Recording(source, { ...options, machine }).extend();
}

/** The outcome, with the warnings that the text alone does not give: about options, steps, the order and the top level. */
export function wholeOutcome(recording: Recording): Outcome {
  const { source, options } = recording;
  const outcome = recording.outcome();
  const located = (warnings: Warning[]): Diagnostic[] =>
    warnings.map((each) => diagnosticOf(each, source));
  const [first, last] = [
    located(misspeltKeys(options)),
    located([
      ...recording.stepWarnings(),
      ...orderWarnings(recording),
      ...moduleWarnings(recording),
    ]),
  ];
  return { ...outcome, warnings: [...first, ...outcome.warnings, ...last] };
}
