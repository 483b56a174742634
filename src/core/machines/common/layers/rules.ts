// The rule tables for layered contexts. Each is written either with environments or with
// substitution.

import { OPERATORS } from '../../../terms/operators';
import { termRules, withArithmetic, type TermRules, type RuleTable } from '../term/rules';

/** Figures 7.7, 7.8, 8.1 and 8.2: a context and a meta-context. */
export function firstLevelRules(substitutes: boolean, sources: RuleTable['sources']): TermRules {
  // Chapter 7 writes the meta-context with its top on the right, and chapter 8 as a list.
  const [empty, pushed] = substitutes
    ? ['[]', (C: string) => `C₂·${C}`]
    : ['END', (C: string) => `${C} :: C₂`];
  return termRules({
    figure: {
      substitutes,
      tags: { eval: 'eval', continue: 'cont₁' },
      regions: ['stack', 'meta'],
      K: ['C₁', 'C₂'],
      saved: () => ['C₁', 'C′₁'],
      cleared: [empty, 'C₂'],
      delimited: [empty, pushed('C₁')],
      removal: [
        ['C₁', pushed('C₀')],
        ['C₀', 'C₂'],
      ],
      resumed: {
        delimited: ['C′₁', pushed('C₁')],
        composed: ['C′₁ ⋆ C₁', 'C₂'],
        abortive: ['C′₁', 'C₂'],
      },
    },
    operators: Object.values(OPERATORS),
    aborts: true,
    unwinding: {
      end: { formula: `⟨{stack ${empty}}, v, {meta C₂}⟩cont₁ ⇒ ⟨{meta C₂}, v⟩cont₂` },
      'pop-meta': {
        event: 'leave',
        formula: `⟨{meta ${pushed('C₁')}}, v⟩cont₂ ⇒ ⟨{stack C₁}, v, {meta C₂}⟩cont₁`,
      },
    },
    sources,
  });
}

/** The thesis only sketches controlᵢ, and gives no equations for it. */
export const DYNAMIC_HIERARCHY = 'our extension of Biernacki 2005, §7.5.5';

/** Figures 7.12 and 7.14: n + 1 layers. */
export function hierarchyRules(substitutes: boolean, source: string): TermRules {
  const OUTER = 'C₂, …, Cₙ₊₁';
  const PUSHED = 'Cᵢ₊₁·(…(C₂·C₁)…), …, Cₙ₊₁';
  return termRules({
    figure: {
      substitutes,
      level: 'ᵢ',
      tags: { eval: 'eval', continue: 'cont₁' },
      regions: ['stack', 'meta'],
      K: ['C₁', OUTER],
      saved: () => ['Cᵢ·(…(C₂·C₁)…)', 'C′ᵢ·(…(C′₂·C′₁)…)'],
      cleared: ['[]', '…, [], Cᵢ₊₁, …, Cₙ₊₁'],
      delimited: ['[]', `…, [], ${PUSHED}`],
      resumed: {
        delimited: ['C′₁', `C′₂, …, C′ᵢ, ${PUSHED}`],
        composed: ['(C′₁…C′ᵢ) ⋆ (C₁…Cᵢ)', 'Cᵢ₊₁, …, Cₙ₊₁'],
      },
    },
    operators: [OPERATORS.shift, OPERATORS.control],
    aborts: false,
    unwinding: {
      end: {
        formula: `⟨{stack []}, v, {meta ${OUTER}}⟩cont₁ ⇒ ⟨{meta C₂}, v, {meta C₃, …, Cₙ₊₁}⟩cont₂`,
      },
      'end-layer': {
        formula:
          '⟨{meta []}, v, {meta Cⱼ₊₁, …, Cₙ₊₁}⟩contⱼ ⇒ ⟨{meta Cⱼ₊₁}, v, {meta Cⱼ₊₂, …, Cₙ₊₁}⟩contⱼ₊₁',
      },
      'pop-meta': {
        event: 'leave',
        formula: `⟨{meta Cⱼ·(…(C₂·C₁)…)}, v, {meta Cⱼ₊₁, …, Cₙ₊₁}⟩contⱼ ⇒ ⟨{stack C₁}, v, {meta ${OUTER}}⟩cont₁`,
      },
    },
    sources: {
      ...withArithmetic(source, [
        'reset',
        'shift',
        'resume-delimited',
        'end',
        'end-layer',
        'pop-meta',
      ]),
      [DYNAMIC_HIERARCHY]: ['control', 'resume-composed'],
    },
  });
}
