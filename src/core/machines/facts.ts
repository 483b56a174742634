// What is known of the machines without running one. In the page this is data: see build/facts.ts.

import { MACHINES } from '.';
import type { Machine } from './machine';

export type MachineFacts = Omit<Machine, 'load'>;

/** In the order of the menu. */
export const MACHINE_FACTS: readonly MachineFacts[] = MACHINES.map((machine) => ({
  ...machine,
  load: undefined,
}));
