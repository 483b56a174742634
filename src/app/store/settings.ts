// Changes to how the program runs that take more than setting one field.

import { isOneOfFour } from '../../core/language/operators';
import type { SyntaxId } from '../../core/language/syntax';
import { LIMITS } from '../../core/limits';
import type { Transformation } from '../../core/machines/derivation';
import { leadOf } from '../../core/recording/comparison';
import type { Fault } from '../worker/protocol';
import { change, suited } from './opening';
import { useApp } from './state';

/** Among compared machines it becomes the lead. Any other ends such a comparison. */
export function switchMachine(machine: string): void {
  const { compare } = useApp.getState().setup;
  const goesOn = compare.includes(machine) || compare.every(isOneOfFour);
  change({ machine, compare: goesOn ? compare : [] });
}

/** With none, it is detected. */
export function switchSyntax(syntax: SyntaxId | undefined): void {
  change(suited({ ...useApp.getState().setup, syntax }));
}

/** With no names, the comparison ends, on the machine that led it. */
export function compareWith(compare: readonly string[]): void {
  const { setup } = useApp.getState();
  change({ compare, machine: leadOf(leadOf(setup.machine, setup.compare), compare) });
}

/** The lower machine leads, since it takes the finer steps. */
export function showRung({ from, to }: Transformation): void {
  change({ compare: [from, to], machine: to });
}

/** Past a limit, it doubles that. */
export function continueRun({ wasStopped }: Fault): void {
  const { maxSteps } = useApp.getState().setup;
  change({ maxSteps: wasStopped ? maxSteps : 2 * Math.max(maxSteps ?? LIMITS.steps, 1) });
}
