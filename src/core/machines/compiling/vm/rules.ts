// The rules of step.ts, in the notation of Fujii and Asai's Figure 2.

import type { Rule } from '../../../base/snapshot';
import { ruleTable } from '../../common/rule';
import { FUJII_ASAI, localRules } from './local-rules';

const FIGURE_2 = 'Fujii & Asai 2021, Figure 2';
const FIGURE_3 = 'Fujii & Asai 2021, Figure 3';

const S = '{stack s}';
const REST = '{trail t}, {meta m}⟩';
const K = '(c,s) :: t';
const clearing = (instruction: string, kind: string): string =>
  `⟨${instruction} c′ :: c, {stack Env ρ :: s}, ${REST} ⇒ ⟨c′, [Env ({heap ${kind}(${K})} :: ρ)], [], {meta m}⟩`;
const removing = (instruction: string, kind: string): string =>
  `⟨${instruction} c′ :: c, {stack Env ρ :: s}, {trail t}, {meta ((c₀,s₀) :: t₀) :: m}⟩ ⇒ ⟨c′ @ c₀, Env ({heap ${kind}(${K})} :: ρ) :: {stack s₀}, {trail t₀}, {meta m}⟩`;
const keeping = (instruction: string, kind: string): string =>
  `⟨${instruction} c′ :: c, {stack Env ρ :: s}, ${REST} ⇒ ⟨c′ @ c, Env ({heap ${kind}(${K})} :: ρ) :: ${S}, ${REST}`;
const resuming = (kind: string, trail: string, meta: string): string =>
  `⟨Call :: c, v :: {heap ${kind}((c′,s′) :: t′)} :: ${S}, ${REST} ⇒ ⟨c′, {stack v :: s′}, {trail ${trail}}, {meta ${meta}}⟩`;

export type VmRuleId = keyof typeof VM_RULES;
export type VmRules = Readonly<Record<VmRuleId, Rule>>;

// prettier-ignore
export const VM_RULES = ruleTable({
  ...localRules({
    ...FUJII_ASAI,
    sources: { functions: FIGURE_2, arithmetic: FIGURE_3 },
    write: (instruction, popped, pushed, code = 'c') =>
      `⟨${instruction} :: c, {stack ${[...popped, 's'].join(' :: ')}}, ${REST} ⇒ ⟨${code}, {stack ${[...pushed, 's'].join(' :: ')}}, ${REST}`,
  }),

  reset:    { source: FIGURE_2, event: 'delimit', formula: `⟨Reset c′ :: c, {stack Env ρ :: s}, ${REST} ⇒ ⟨c′, {stack [Env ρ]}, [], {meta (${K}) :: m}⟩` },
  shift:    { source: FIGURE_2, event: 'capture', formula: clearing('Shift', 'ContS') },
  control:  { source: FIGURE_2, event: 'capture', formula: clearing('Control', 'ContC') },
  shift0:   { source: FIGURE_2, event: 'capture', formula: removing('Shift0', 'ContS') },
  control0: { source: FIGURE_2, event: 'capture', formula: removing('Control0', 'ContC') },
  'resume-delimited': { source: FIGURE_2, event: 'resume', formula: resuming('ContS', 't′', `(${K}) :: m`) },
  'resume-composed':  { source: FIGURE_2, event: 'resume', formula: resuming('ContC', `t′ @ ${K}`, 'm') },
  'pop-trail': { source: FIGURE_2, formula: `⟨[], {stack [v]}, {trail ${K}}, {meta m}⟩ ⇒ ⟨c, {stack v :: s}, ${REST}` },
  'pop-meta':  { source: FIGURE_2, event: 'leave', formula: `⟨[], {stack [v]}, [], {meta (${K}) :: m}⟩ ⇒ ⟨c, {stack v :: s}, ${REST}` },

  // Extensions
  callcc:   { event: 'capture', formula: keeping('Callcc', 'ContA') },
  callcomp: { event: 'capture', formula: keeping('Callcomp', 'ContC') },
  ccontrol: { event: 'capture', formula: clearing('Ccontrol', 'ContA') },
  'resume-abortive': { event: 'resume', formula: resuming('ContA', 't′', 'm') },
  abort:    { event: 'abort', formula: `⟨Abort :: c, {stack v :: s}, ${REST} ⇒ ⟨[], {stack [v]}, [], {meta m}⟩` },
});
