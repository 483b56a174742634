// The ways to study a program over several runs, and what makes each valid. A comparison shows it
// under a few operators or machines side by side. An experiment varies one of its integers. A
// translation stands beside it, and runs in its place.

import { MACHINE_FACTS } from '../machines/facts';
import { isOneOfFour } from '../terms/operators';
import { isCount, quoted } from './domains';
import { faultIn } from './options';

export const MOST_PANES = 4;

/** Says what is wrong with a list of operators or machines to compare. */
export function faultInComparison(names: readonly string[]): string | null {
  const isMachine = (name: string): boolean => MACHINE_FACTS.some(({ id }) => id === name);
  const unknown = names.find((name) => !isOneOfFour(name) && !isMachine(name));
  if (unknown !== undefined)
    return `There is no operator or machine ${quoted(unknown)} to compare.`;
  if (!names.every(isOneOfFour) && !names.every(isMachine))
    return 'A comparison is of operators or of machines, not of both.';
  if (names.length < 2 || names.length > MOST_PANES || new Set(names).size < names.length)
    return `A comparison takes two to ${MOST_PANES} different operators or machines.`;
  return null;
}

/** The machine whose steps the timeline counts. */
export function leadOf({
  machine,
  compare,
}: {
  machine: string;
  compare: readonly string[];
}): string {
  const machines = compare.filter((name) => !isOneOfFour(name));
  return machines.includes(machine) ? machine : (machines[0] ?? machine);
}

/** A top-level integer of the program, the range to vary it over, and the machines to run it on. */
export interface Experiment {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly machines: readonly string[];
  /** Another top-level integer. What is measured is then the cost of making it one greater. */
  readonly per?: string | undefined;
}

export const MOST_SERIES = 6;

export function faultInExperiment({ name, from, to, machines, per }: Experiment): string | null {
  if (name === '' || per === '') return 'An experiment needs the name of an integer.';
  if (!isCount(from) || !isCount(to) || from > to)
    return 'An experiment’s range is two whole numbers from 0, of at most 15 digits, the smaller first.';
  if (
    machines.length === 0 ||
    machines.length > MOST_SERIES ||
    new Set(machines).size < machines.length
  )
    return `An experiment takes one to ${MOST_SERIES} different machines.`;
  return machines.map((machine) => faultIn({ machine })).find(Boolean) ?? null;
}

export const TRANSLATION_IDS = ['cps', 'cps2', 'dynamic-cps', 'control', 'shift'] as const;
export type TranslationId = (typeof TRANSLATION_IDS)[number];

/** Which of the two texts is run. */
export const SIDES = ['original', 'translation'] as const;
export type Side = (typeof SIDES)[number];
