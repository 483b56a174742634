// The rules of step.ts, in the paper's notation. A machine's own rows say what becomes of ⋆.

import type { Rule } from '../../base/snapshot';
import { ruleTable, type RuleRow } from '../common/rule';

type OwnRule = 'call' | 'tail-call' | 'return' | 'join';
export type MovingRule = 'overflow' | 'underflow';
type FirstClassRule = 'callcc' | 'resume-abortive' | MovingRule | (typeof RECYCLING)[MovingRule];

/** The row of each rule for when its segment comes off the free list, or goes on it. */
export const RECYCLING = { overflow: 'overflow-reusing', underflow: 'underflow-freeing' } as const;

export type CpsRuleId = OwnRule | FirstClassRule | 'bind' | keyof typeof EXTENSIONS;
export type CpsRules = Readonly<Partial<Record<string, Rule>>>;

// prettier-ignore
const EXTENSIONS = {
  op:               { reduction: true, formula: '⊕ t₀ t₁ c ⇒ c (t₀ ⊕ t₁)' },
  'call-primitive': { reduction: true, formula: 'f t c ⇒ c f(t), where f is a primitive' },
  read:             { formula: 'read x c ⇒ c σ(x)' },
  assign:           { reduction: true, formula: 'set x t c ⇒ c () and σ(x) := t' },
  branch:           { reduction: true, formula: 'if t then e₁ else e₂ ⇒ e₁ if t, else e₂' },
  letrec:           { reduction: true, formula: 'let rec f = t in e ⇒ e[rec f.t/f]' },
  drop:             { reduction: true, formula: '(λ_.e) t ⇒ e' },
  match:            { reduction: true, formula: 'match t with cases ⇒ eᵢ[ts/xs] where case i fits t' },
  guard:            { reduction: true, formula: 'when t → e ⇒ e if t; else the next case that fits' },
} satisfies Record<string, RuleRow>;

function table(
  source: string,
  own: Record<OwnRule, string>,
  more: Record<string, RuleRow>,
): CpsRules {
  return ruleTable({
    call: { reduction: true, source, formula: own.call },
    'tail-call': { id: 'call', reduction: true, source, formula: own['tail-call'] },
    return: { source, formula: own.return },
    bind: { reduction: true, source, formula: '(λx.e) t ⇒ e[t/x]' },
    join: { formula: own.join },
    ...EXTENSIONS,
    ...more,
  });
}

function firstClass(source: string, capture: string, resume: string): Record<string, RuleRow> {
  return {
    callcc: { event: 'capture', source, formula: capture },
    'resume-abortive': { event: 'resume', source, formula: resume },
  };
}

/** `under` is written before φ. */
function stackRows(under = ''): Record<OwnRule, string> {
  const [φ, pushed] = [`${under}{stack φ} ⊢`, `${under}{stack φ, λv.e′} ⊢`];
  return {
    call: `${φ} (λx.λ⋆.e) t λv.e′ ⇒ ${pushed} e[t/x]`,
    'tail-call': `${φ} (λx.λ⋆.e) t ⋆ ⇒ ${φ} e[t/x]`,
    return: `${pushed} ⋆ t ⇒ ${φ} e′[t/v]`,
    join: `${φ} (λ⋆.e) λv.e′ ⇒ ${pushed} e`,
  };
}

const [STANDARD, SECOND_CLASS, FIRST_CLASS, SEGMENTED, OUTLINED] = [
  'Danvy 1999, Figure 4',
  'Danvy 1999, §3.2',
  'Danvy 1999, §4.2',
  'Danvy 1999, §5',
  'After Danvy 1999, §5',
];

export const CPS_HEAP_RULES = table(
  STANDARD,
  {
    call: '(λx.λ⋆.e) t λv.e′ ⇒ e[t/x, {heap λv.e′}/⋆]',
    'tail-call': '(λx.λ⋆.e) t {heap c} ⇒ e[t/x, {heap c}/⋆], where ⋆ was {heap c}',
    return: '{heap (λv.e)} t ⇒ e[t/v], where ⋆ was {heap λv.e}',
    join: '(λ⋆.e) λv.e′ ⇒ e[{heap λv.e′}/⋆]',
  },
  firstClass(
    STANDARD,
    '(λ¹k.e) {heap c} ⇒ e[{heap c}/k, {heap c}/⋆]',
    '(λx.λ⋆.{heap c} x) t c′ ⇒ {heap c} t',
  ),
);

export const CPS_STACK_RULES = table(SECOND_CLASS, stackRows(), {});

export const CPS_COPY_RULES = table(
  FIRST_CLASS,
  stackRows(),
  firstClass(
    FIRST_CLASS,
    '{stack φ} ⊢ (λ¹k.e) ⋆ ⇒ {stack φ} ⊢ e[{heap swap φ}/k]',
    '{stack φ} ⊢ (λx.λ⋆.{heap swap φ′} x) t c ⇒ {stack φ′} ⊢ ⋆ t',
  ),
);

export const CPS_SEGMENTS_RULES = table(SEGMENTED, stackRows('{heap Φ}; '), {
  ...firstClass(
    SEGMENTED,
    '{heap Φ}; {stack φ} ⊢ (λ¹k.e) ⋆ ⇒ {heap Φ, φ}; {stack •} ⊢ e[{heap swap (Φ, φ)}/k]',
    '{heap Φ}; {stack φ} ⊢ (λx.λ⋆.{heap swap (Φ′, φ′)} x) t c ⇒ {heap Φ′}; {stack φ′} ⊢ ⋆ t',
  ),
  overflow: {
    source: SEGMENTED,
    formula:
      '{heap Φ}; {stack φ} ⊢ e ⇒ {heap Φ, φ}; {stack •} ⊢ e, where φ is full and e will push',
  },
  underflow: {
    source: SEGMENTED,
    formula: '{heap Φ, φ}; {stack •} ⊢ ⋆ t ⇒ {heap Φ}; {stack φ} ⊢ ⋆ t',
  },
});

// prettier-ignore
export const CPS_RECYCLE_RULES = table(OUTLINED, stackRows('{heap Φ}; '), {
  ...firstClass(
    OUTLINED,
    '{heap Φ}; {stack φ} ⊢ (λ¹k.e) ⋆ ⇒ {heap Φ, φ}; {stack •} ⊢ e[{heap swap (Φ, φ)}/k], and {heap φ} is now shared',
    '{heap Φ}; {stack φ} ⊢ (λx.λ⋆.{heap swap (Φ′, φ′)} x) t c ⇒ {heap Φ′}; {stack φ′} ⊢ ⋆ t, and the top of {heap Φ′} is now shared',
  ),
  overflow:              { source: OUTLINED, formula: '{heap Φ}; {stack φ} ⊢ e ⇒ {heap Φ, φ}; {stack •} ⊢ e, where φ is full and e will push. {heap φ} is a new segment' },
  [RECYCLING.overflow]:  { source: OUTLINED, id: 'overflow', formula: '{heap Φ}; {stack φ} ⊢ e ⇒ {heap Φ, φ}; {stack •} ⊢ e, where φ is full and e will push. {heap φ} comes off the free list' },
  underflow:             { source: OUTLINED, formula: '{heap Φ, φ}; {stack •} ⊢ ⋆ t ⇒ {heap Φ}; {stack φ} ⊢ ⋆ t, where {heap φ} is shared. The top of {heap Φ} is now shared' },
  [RECYCLING.underflow]: { source: OUTLINED, id: 'underflow', formula: '{heap Φ, φ}; {stack •} ⊢ ⋆ t ⇒ {heap Φ}; {stack φ} ⊢ ⋆ t, where {heap φ} is not shared. It goes on the free list' },
});

export const CPS_ONE_SHOT_RULES = table(OUTLINED, stackRows('{heap Φ}; '), {
  ...firstClass(
    OUTLINED,
    '{heap Φ}; {stack φ} ⊢ (λ¹k.e) ⋆ ⇒ {heap Φ, φ}; {stack •} ⊢ e[{heap swap (Φ, φ)}/k], where φ is moved',
    '{heap Φ}; {stack φ} ⊢ (λx.λ⋆.{heap swap (Φ′, φ′)} x) t c ⇒ {heap Φ′}; {stack φ′} ⊢ ⋆ t, and {heap φ′} is now spent',
  ),
  underflow: {
    source: OUTLINED,
    formula: '{heap Φ, φ}; {stack •} ⊢ ⋆ t ⇒ {heap Φ}; {stack φ} ⊢ ⋆ t, and {heap φ} is now spent',
  },
});
