import { impossible } from '../core/errors';
import type { Comparison } from '../core/recording/comparison';
import type { Recording } from '../core/recording/recording';
import { machineWith } from '../core/machines';
import { machineFor } from '../core/options';

export function machineNameOf({ source, options }: Recording): string {
  return machineWith(machineFor(source, options)).name;
}

/** What sets a run apart from the others in its comparison: its operator, or else its machine. */
export function paneNameOf({ operators, recordings }: Comparison, pane: number): string {
  const { source, options } = recordings[pane] ?? impossible(`there is no pane ${pane}`);
  return operators[pane]?.name ?? machineFor(source, options);
}

/** Padded to the width of the run's last step, so that the names of one run's files sort. */
export function stepName(step: number, last: number): string {
  return `step-${String(step).padStart(String(last).length, '0')}`;
}
