// Gets a program ready to run: it reads the text, checks that the machine can run it, and starts a
// run at step 0.

import { readProgram } from '../syntax';
import { featuresOf } from '../terms/features';
import { hasLevels, type Operator } from '../terms/operators';
import type { Syntax } from '../syntax/syntax';
import type { Program } from '../terms/terms';
import { rewriteProgram } from '../terms/walk';
import { World } from '../runtime/world';
import { MACHINES } from '../machines';
import { evaluate } from '../machines/evaluate';
import type { Machine } from '../machines/machine';
import { checkSupport } from '../machines/common/support';
import { withDefaults, type Options } from '../settings/options';
import { Run } from './run';

/** Throws a `ProgramError` if the text is no program, or the machine cannot run it. */
export function load(
  source: string,
  syntax: Syntax,
  machine: Machine,
  options: Options,
  operator: Operator | undefined,
): { program: Program; run: Run } {
  const written = readProgram(source, syntax, evaluate, options.topLevel);
  const program = operator ? withOperator(written, operator) : written;
  checkSupport(program, machine, MACHINES);
  return { program, run: startRun(program, syntax, machine, options) };
}

/** A run at step 0, of a program that the machine is known to support. */
export function startRun(
  program: Program,
  syntax: Syntax,
  machine: Machine,
  options: Options,
): Run {
  const world = new World(syntax.notation, program.globals.length);
  world.module = program.module;
  const features = featuresOf(program);
  world.countsValues = features.has('values');
  world.hasLabels = features.has('labels');
  world.raising = program.raising;
  const run = new Run(machine.load(program, withDefaults(options), world), program.forms, world);
  run.begin();
  return run;
}

/**
 * The program with this operator in every capture, at the capture's level if the operator has levels.
 * The text stays, so every span still holds.
 */
function withOperator(program: Program, operator: Operator): Program {
  return rewriteProgram(program, (term) => {
    if (term.kind !== 'capture' || term.operator === operator) return term;
    const level = hasLevels(operator) ? term.level : 1;
    return { ...term, operator, level, writtenAs: undefined };
  });
}
