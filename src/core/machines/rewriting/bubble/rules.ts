// The local rules. F is control, F₀ control0, S shift and C ccontrol, and A e stands for C _.e. A
// rule with no source is ours.

import type { Rule } from '../../../base/snapshot';
import type { Abort, Capture } from '../../../terms/terms';
import { ruleTable } from '../../common/rule';
import type { TermFrame } from '../../common/term/frame';
import { contracting } from '../rules';

const CONTROL = 'Biernacki 2005, §4.1.2';
const C = 'Biernacki 2005, §3.5';
const ANY_FRAME = ', with any frame for f';

const lift = (F: string, body: string) =>
  ({
    event: 'lift',
    formula: `{stack f}[${F} x.e] → ${F} x′.e{{heap λy.${body}}/x}`,
  }) as const;
const [F_LIFT, C_LIFT] = [lift('F', 'x′ f[y]'), lift('C', 'A (x′ f[y])')];

// prettier-ignore
export const BUBBLE_RULES = ruleTable({
  ...contracting((term) => term, CONTROL),
  decompose:            { source: CONTROL, formula: 'e = {stack E}[r]' },
  'decompose-reset':    { source: CONTROL, event: 'delimit', formula: 'e = {stack E}[r], passing a new ⟨ ⟩' },
  'pop-meta':           { source: CONTROL, event: 'leave', formula: '⟨v⟩ → v' },

  'control-lift':       { ...F_LIFT, source: CONTROL },
  'control-lift-any':   { ...F_LIFT, source: CONTROL + ANY_FRAME, id: 'control-lift' },
  'control-top':        { source: CONTROL, event: 'top', formula: '⟨F x.e⟩ → ⟨e{{heap λy.y}/x}⟩' },
  shift:                { source: 'Biernacki 2005, Definition 8.3', reduction: true, formula: 'S x.e → F x′.e{{heap λy.⟨x′ y⟩}/x}' },

  'ccontrol-lift':      { ...C_LIFT, source: C },
  'ccontrol-lift-any':  { ...C_LIFT, source: C + ANY_FRAME, id: 'ccontrol-lift' },
  'callcc-to-ccontrol': { source: 'Biernacki 2005, §3.2', id: 'callcc', reduction: true, formula: 'callcc x.e → C x.x e' },

  // Ours
  'ccontrol-top':  { event: 'top', formula: '⟨C x.e⟩ → ⟨e{{heap λy.A y}/x}⟩' },
  'control0-lift': lift('F₀', 'x′ f[y]'),
  'control0-top':  { event: 'top', formula: '⟨F₀ x.e⟩ → e{{heap λy.y}/x}' },
  shift0:          { reduction: true, formula: 'S₀ x.e → F₀ x′.e{{heap λy.⟨x′ y⟩}/x}' },
  ccontrol:        { reduction: true, formula: 'C x.e → F x′.e{{heap λy.F _.x′ y}/x}' },
  callcc:          { reduction: true, formula: 'callcc x.e → F x′.x′ e{{heap λy.F _.x′ y}/x}' },
  callcomp:        { reduction: true, formula: 'callcomp x.e → F x′.x′ e{{heap λy.x′ y}/x}' },
  'abort-lift':    { event: 'lift', formula: '{stack f}[abort v] → abort v' },
  'abort-top':     { event: 'abort', formula: '⟨abort v⟩ → ⟨v⟩' },
});

/** The thesis has rules only for the frames of an application. */
export function liftRule(operator: Capture | Abort, { position }: TermFrame): Rule {
  const name = nameOf(operator);
  const isInThesis = position.term.kind === 'application';
  const hasBoth = name === 'control' || name === 'ccontrol';
  return BUBBLE_RULES[
    hasBoth && !isInThesis ? (`${name}-lift-any` as const) : (`${name}-lift` as const)
  ];
}

export function topRule(operator: Capture | Abort): Rule {
  return BUBBLE_RULES[`${nameOf(operator)}-top`];
}

/** The others are rewritten before they rise. */
type Riser = 'control' | 'control0' | 'ccontrol' | 'abort';

function nameOf(term: Capture | Abort): Riser {
  return term.kind === 'abort' ? 'abort' : (term.operator.name as Riser);
}
