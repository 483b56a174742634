// Felleisen's local rules (Biernacki 2005, §4.1.2 and §3.5). No rule looks at a whole context: an
// operator swallows the one frame around it, and so rises like a bubble until it meets a delimiter.
// Its continuation is a λ that grows by one frame at each step.
//
// Any other reduction takes two steps. One finds the redex, going on from the last as `ck` does,
// and one contracts it.

import { impossible } from '../../../base/errors';
import { elements, sizeOf } from '../../../base/list';
import type { Gloss, Rule } from '../../../base/snapshot';
import type { World } from '../../../runtime/world';
import { constant } from '../../../terms/builders';
import { ONE_LEVEL } from '../../../terms/features';
import type { Term } from '../../../terms/terms';
import { FAMILIES } from '../../common/families';
import { nearestPrompt, type Layers } from '../../common/layers/contexts';
import { layered } from '../../common/layers/design';
import { termEngine } from '../../common/term/engine';
import type { TermState } from '../../common/term/state';
import { printable, termView } from '../../common/term/view';
import type { Engine, Machine, MachineState, View } from '../../machine';
import { Decomposer, valueOf, type Decomposition } from '../decompose';
import { REWRITING_PHRASES } from '../phrases';
import { Substitution } from '../substitute';
import { siteOf } from './functions';
import { foundRedex, toldRising } from './narrate';
import { LocalRules, type Risen, type Rising } from './rising';
import { BUBBLE_RULES } from './rules';

/** While an operator rises, `term` is that operator before it swallowed anything. */
export type BubbleState = MachineState &
  Decomposition &
  (
    | { readonly holds: 'term'; readonly risen?: Risen }
    /** `configuration` is the CK machine's state just before it contracts, or just after. */
    | { readonly holds: 'redex' | 'contractum'; readonly configuration: TermState<Layers> }
    | { readonly holds: 'operator'; readonly rising: Rising }
  );

const GLOSSES: Record<BubbleState['holds'], Gloss> = {
  term: { words: 'evaluating', definition: 'The next redex is in this term, or around it.' },
  redex: { words: 'to rewrite', definition: 'The next reduction rewrites this term.' },
  contractum: { words: 'rewritten to', definition: 'This is what the redex has become.' },
  operator: {
    words: 'rising',
    definition: 'An operator swallows the frame around it at each step, up to the delimiter.',
  },
};

export const bubble: Machine = {
  id: 'bubble',
  name: 'Local rules',
  summary: 'An operator swallows its context a frame at a time, and builds its continuation as a λ',
  source: 'Biernacki 2005, §4.1.2 and §3.5, after Felleisen',
  family: FAMILIES.rewriting,
  features: ONE_LEVEL,
  keepsOwnPace: true,

  load(program, { order }, { notation }): Engine<BubbleState> {
    const design = { ...layered(1, BUBBLE_RULES), phrases: REWRITING_PHRASES, substitutes: true };
    const { contexts, picture } = design;
    const ck = termEngine(design, order);
    const decomposer = new Decomposer(contexts, order);
    const substitution = new Substitution(contexts);
    const local = new LocalRules(program, notation, contexts, decomposer, substitution);

    function step(state: BubbleState, world: World): BubbleState {
      switch (state.holds) {
        case 'term':
        case 'contractum':
          return decompose(state, world);
        case 'redex':
          return contract(state.configuration, state.term, world);
        case 'operator':
          return local.step(state.rising, state, world);
      }
    }

    function decompose(state: BubbleState, world: World): BubbleState {
      const { term, K, site, ready, hasDelimited } = decomposer.decompose(state, world);
      const rule: Rule = BUBBLE_RULES[hasDelimited ? 'decompose-reset' : 'decompose'];
      if (!ready) return { rule, holds: 'term', term, K, site };
      if (term.kind !== 'capture' && term.kind !== 'abort')
        return { rule, holds: 'redex', term, K, site, configuration: ready };
      const rising = { written: term, operator: term, origin: K.C1, swallowed: null };
      return { rule, holds: 'operator', term, K, site, rising };
    }

    function contract(ready: TermState<Layers>, redex: Term, world: World): BubbleState {
      const configuration = substitution.close(ck.step(ready, world), world);
      const { rule, K, contraction } = configuration;
      const term = configuration.term ?? constant(configuration.value, redex.span);
      const site = configuration.term ? (siteOf(contraction) ?? configuration.site) : null;
      return { rule, holds: 'contractum', term, K, site, configuration };
    }

    function termOf(state: BubbleState): Term {
      return state.holds === 'operator' ? local.shown(state.rising).term : state.term;
    }

    function risingIn(state: BubbleState): View['rising'] {
      const isRising = state.holds === 'operator';
      const risen = isRising ? local.shown(state.rising) : state.holds === 'term' && state.risen;
      if (!risen) return undefined;
      const { swallowed, binding } = risen;
      return {
        isOver: !isRising,
        binding,
        swallowed: sizeOf(swallowed),
        *frames() {
          for (const frame of elements(swallowed)) yield printable(frame);
        },
      };
    }

    return {
      ...ck,
      keywords: ['control', 'control0', 'ccontrol', 'receive'],
      start: (term) => ({ rule: null, holds: 'term', term, K: contexts.empty, site: null }),
      step,
      result: ({ holds, term, K }) =>
        holds !== 'redex' && !K.C1 && !nearestPrompt(K) ? valueOf(term, null) : undefined,
      depth: ({ K }) => picture.depth(K, 1),
      focus: (state) => ({ term: termOf(state), environment: null }),
      subject: (state) => (state.holds === 'redex' ? ck.subject(state.configuration) : state.term),
      view(state) {
        const { holds, K } = state;
        const term = termOf(state);
        const focus = { kind: 'term', label: holds, gloss: GLOSSES[holds], term } as const;
        const view = termView([focus], picture.bands(K), {});
        return { ...view, isRootFirst: true, rising: risingIn(state) };
      },
      narrate(before, after, words) {
        if (before.holds === 'operator')
          return toldRising(before.rising, before.K, after.rule, risingIn(after), words);
        if (before.holds !== 'redex') return foundRedex(after, words);
        return after.holds === 'contractum'
          ? ck.narrate(before.configuration, after.configuration, words)
          : impossible('a contraction gives a contractum');
      },
    };
  },
};
