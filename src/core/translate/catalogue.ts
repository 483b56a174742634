// What the command and the menu call each translation.

import type { TranslationId } from '../settings/studies';

export { TRANSLATION_IDS, type TranslationId } from '../settings/studies';

// prettier-ignore
export const CATALOGUE: Readonly<Record<TranslationId, { name: string; summary: string }>> = {
  cps:           { name: 'To CPS',                         summary: 'Shift and reset become composition; higher levels go down by one' },
  cps2:          { name: 'To CPS with a metacontinuation', summary: 'Another continuation holds what is outside the reset, one for each level' },
  'dynamic-cps': { name: 'To dynamic CPS',                 summary: 'A trail of continuations expresses all four operators' },
  control:       { name: 'Shift by control',               summary: 'Each call of a continuation gets a prompt of its own' },
  shift:         { name: 'Control by shift',               summary: 'Each reset answers with a function of the trail' },
};
