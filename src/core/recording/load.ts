import { readProgram } from '../language';
import type { Syntax } from '../language/syntax';
import type { Program } from '../language/terms';
import { World } from '../language/world';
import { impossible } from '../errors';
import { LIMITS } from '../limits';
import { MACHINES } from '../machines';
import { checkSupport } from '../machines/support';
import { DEFAULT_MACHINE, DEFAULT_ORDER, type Options } from '../options';
import { Run } from './run';

/** From text to step 0. It throws the `ProgramError`s that come before running. */
export function load(
  source: string,
  syntax: Syntax,
  options: Options,
): { program: Program; run: Run } {
  const { machine: id = DEFAULT_MACHINE, order = DEFAULT_ORDER, maxSteps = LIMITS.steps } = options;
  const machine =
    MACHINES.find((candidate) => candidate.id === id) ?? impossible(`no machine ${id}`);
  const program = readProgram(source, syntax);
  checkSupport(program, machine, MACHINES);

  const maxWork = LIMITS.work * Math.max(1, maxSteps / LIMITS.steps);
  const world = new World(syntax.notation, program.globals.length, Math.round(maxWork));
  const run = new Run(machine.load(program, { order }, world), program.forms, world);
  run.begin();
  return { program, run };
}
