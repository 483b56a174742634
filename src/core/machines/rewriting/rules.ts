// The rules of the reduction semantics, at level 1 and in the hierarchy.

import { DYNAMIC_HIERARCHY } from '../common/layers/rules';
import { ruleTable, type RuleRow } from '../common/rule';

const FIRST_LEVEL = 'Biernacki 2005, §7.4.4';
const HIERARCHY = 'Biernacki 2005, §7.5.4';
const CONTROL = 'Biernacki 2005, §4.1.2';
const ZERO = 'Biernacki 2005, §4.1.3';

type Around = (term: string) => string;

const inC1: Around = (term) => `{meta C₂} # {stack C₁}[${term}]`;
const inLayers: Around = (term) => `{meta Cₙ₊₁ #ₙ …} #₁ {stack C₁}[${term}]`;
const BODY = 'e{{heap C₁}/k}';

// prettier-ignore
function searching(around: Around, source: string): Record<'decompose' | 'decompose-reset' | 'plug', RuleRow> {
  return {
    decompose:         { source, formula: `decompose(e) = ${around('r')}` },
    'decompose-reset': { source, event: 'delimit', formula: `decompose(e) = ${around('r')}, passing a new ⟨ ⟩` },
    plug:              { source, formula: `plug(${around('e′')}) = e` },
  };
}

// prettier-ignore
export function contracting(around: Around, source: string): Record<string, RuleRow> {
  const rewrite = (redex: string, contractum: string, condition = ''): RuleRow =>
    ({ reduction: true, formula: `${around(redex)} → ${around(contractum)}${condition}` });
  return {
    call:              { source, ...rewrite('(λx.e) v', 'e{v/x}') },
    op:                { source: `${source}, with ⊕ for succ`, ...rewrite('v₀ ⊕ v₁', 'v', ' where v is the result of ⊕') },

    // Extensions
    'call-primitive': rewrite('f v', 'f(v)'),
    branch:           rewrite('if v e₁ e₂', 'e₁ if v, else e₂'),
    bind:             rewrite('let x = v in e', 'e{v/x}'),
    letrec:           rewrite('let rec f x = e₀ in e', 'e{rec f x.e₀/f}'),
    drop:             rewrite('v; e', 'e'),
    match:            rewrite('match v cases', 'eᵢ{vs/xs}', ' where case i fits v'),
    guard:            rewrite('match v (p when true → e)', 'e', '; on false, the next case'),
    assign:           rewrite('x := v', '()', ' and σ(x) := v'),
  };
}

const clearing = (name: string): string => `${inC1(`${name} k.e`)} → {meta C₂} # [${BODY}]`;
const removing = (name: string): string =>
  `{meta C₂·C₀} # {stack C₁}[${name} k.e] → {meta C₂} # {stack C₀}[${BODY}]`;
const keeping = (name: string): string => `${inC1(`${name} k.e`)} → ${inC1(BODY)}`;
const resuming = (meta: string, context: string): string =>
  `${inC1('{heap C′₁} v')} → {meta ${meta}} # {stack ${context}}[v]`;

// prettier-ignore
export const REDUCE_RULES = ruleTable({
  ...searching(inC1, FIRST_LEVEL),
  ...contracting(inC1, FIRST_LEVEL),
  shift:              { source: FIRST_LEVEL, event: 'capture', formula: clearing('shift') },
  'resume-delimited': { source: FIRST_LEVEL, event: 'resume', formula: resuming('C₂·C₁', 'C′₁') },
  'pop-meta':         { source: FIRST_LEVEL, event: 'leave', formula: `${inC1('⟨v⟩')} → ${inC1('v')}` },
  control:            { source: CONTROL, event: 'capture', formula: clearing('control') },
  'resume-composed':  { source: CONTROL, event: 'resume', formula: resuming('C₂', '(C′₁ ⋆ C₁)') },
  shift0:             { source: ZERO, event: 'capture', formula: removing('shift0') },
  control0:           { source: ZERO, event: 'capture', formula: removing('control0') },

  // Extensions
  callcc:            { event: 'capture', formula: keeping('callcc') },
  callcomp:          { event: 'capture', formula: keeping('callcomp') },
  ccontrol:          { event: 'capture', formula: clearing('ccontrol') },
  'resume-abortive': { event: 'resume', formula: resuming('C₂', 'C′₁') },
  abort:             { event: 'abort', formula: `${inC1('abort v')} → {meta C₂} # [v]` },
});

const clearingLayers = (name: string): string =>
  `${inLayers(`${name}ᵢ k.e`)} → {meta Cₙ₊₁ #ₙ … Cᵢ₊₁ #ᵢ [] …} #₁ [e{{heap Cᵢ·(…(C₂·C₁)…)}/k}]`;

// prettier-ignore
export const REDUCE_HIERARCHY_RULES = ruleTable({
  ...searching(inLayers, HIERARCHY),
  ...contracting(inLayers, HIERARCHY),
  shift:              { source: HIERARCHY, event: 'capture', formula: clearingLayers('shift') },
  'resume-delimited': { source: HIERARCHY, event: 'resume', formula: `${inLayers('{heap C′ᵢ·(…(C′₂·C′₁)…)} v')} → {meta Cₙ₊₁ #ₙ … Cᵢ₊₁·(…(C₂·C₁)…) #ᵢ C′ᵢ …} #₁ {stack C′₁}[v]` },
  'pop-meta':         { source: HIERARCHY, event: 'leave', formula: `${inLayers('⟨v⟩ᵢ')} → ${inLayers('v')}` },
  control:            { source: DYNAMIC_HIERARCHY, event: 'capture', formula: clearingLayers('control') },
  'resume-composed':  { source: DYNAMIC_HIERARCHY, event: 'resume', formula: `${inLayers('{heap C′ᵢ·(…(C′₂·C′₁)…)} v')} → {meta Cₙ₊₁ #ₙ … Cᵢ₊₁} #ᵢ {stack ((C′₁…C′ᵢ) ⋆ (C₁…Cᵢ))}[v]` },
});
