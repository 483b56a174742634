import type { Cost } from '../base/snapshot';

export const NO_COST: Cost = { captures: 0, resumptions: 0, copied: 0, allocated: 0 };

/** The meters of a world, as plain data. */
export function costOf({ captures, resumptions, copied, allocated }: Cost): Cost {
  return { captures, resumptions, copied, allocated };
}
