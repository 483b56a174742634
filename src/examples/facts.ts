// The one example that the page needs before its gallery. In the page this is data: see build/facts.ts.

import { EXAMPLES, type Example } from '.';

export const FIRST_EXAMPLE: Example = EXAMPLES[0];

/** At this step it has a stack, a trail, a metacontinuation and a card, all at once. */
export const FIRST_VISIT = { ...FIRST_EXAMPLE, step: 14 };
