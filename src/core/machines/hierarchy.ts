// The machine for the CPS hierarchy (Biernacki 2005, Figures 7.11 and 7.12), at the n that the
// program needs.

import { OPERATORS } from '../language/operators';
import { FAMILIES } from './families';
import { levelsIn } from './layers/contexts';
import { layered } from './layers/design';
import { layeredPicture } from './layers/picture';
import { hierarchyRules } from './layers/rules';
import type { Machine } from './machine';
import { termEngine } from './term/engine';

export const HIERARCHY_RULES = hierarchyRules(false, 'Biernacki 2005, Figure 7.12');

export const hierarchy: Machine = {
  id: 'hierarchy',
  name: 'CPS hierarchy',
  summary: 'One more layer of contexts for each level, so that shift2 reaches past a reset1',
  source: 'Biernacki 2005, Figures 7.11 and 7.12',
  family: FAMILIES.environments,
  runs: (term) =>
    term.kind === 'delimiter' || (term.kind === 'capture' && term.operator === OPERATORS.shift),
  load: (program, { order }) =>
    termEngine(
      { ...layered(levelsIn(program), HIERARCHY_RULES), picture: layeredPicture(true) },
      order,
    ),
};
