// The reduction semantics (Biernacki 2005, §7.4.4 and §7.5.4), which rewrites a program as one
// would on paper.
//
// Between reductions the state is just the whole term. A reduction takes three steps: decompose the
// term into a redex and the context around it, contract the redex, and plug the result back into
// the context. `holds` says which of the three the state's term is. A plugged term is kept in its
// two parts until it is shown; see decompose.ts.

import type { Gloss } from '../../base/snapshot';
import { WITH_TAGS } from '../../terms/features';
import { impossible } from '../../base/errors';
import type { World } from '../../runtime/world';
import type { Text } from '../../base/text';
import { constant } from '../../terms/builders';
import { FAMILIES } from '../common/families';
import { framesIn, levelsIn, type Layers, nearestPrompt } from '../common/layers/contexts';
import { layered } from '../common/layers/design';
import type { Engine, Machine, MachineState, Words } from '../machine';
import { termEngine } from '../common/term/engine';
import type { TermState } from '../common/term/state';
import { walkedStatus } from '../common/glosses';
import { termView } from '../common/term/view';
import { Decomposer, valueOf, type Decomposition, roundTrip } from './decompose';
import { contracted, decomposed, plugged, REWRITING_PHRASES } from './phrases';
import { REDUCE_HIERARCHY_RULES, REDUCE_RULES } from './rules';
import { Substitution } from './substitute';

type State = Shown | (Walk & { readonly holds: 'plugged' });

type Walk = MachineState &
  Decomposition & {
    /** How many frames it has gone through so far, down or up. */
    readonly walked: number;
  };

type Shown = Walk &
  (
    | { readonly holds: 'term' }
    /** `configuration` is the CK machine's state just before it contracts, or just after. */
    | { readonly holds: 'redex' | 'contractum'; readonly configuration: TermState<Layers> }
  );

const GLOSSES: Partial<Record<Shown['holds'], Gloss>> = {
  redex: {
    words: 'to rewrite',
    definition: 'The redex: the part of the term that the next reduction rewrites.',
  },
  contractum: {
    words: 'rewritten to',
    definition:
      'The contractum: what the redex has become. It is plugged back into its context next.',
  },
};

export const reduce: Machine = {
  id: 'reduce',
  name: 'Reduction semantics',
  summary: 'Rewriting as on paper: find the redex from the root, contract it, rebuild the term',
  source: 'Biernacki 2005, §7.4.4 and §7.5.4',
  family: FAMILIES.rewriting,
  features: [...WITH_TAGS, 'levels'],

  load(program, { order }): Engine<State> {
    const n = levelsIn(program);
    const rules = n === 1 ? REDUCE_RULES : REDUCE_HIERARCHY_RULES;
    const design = { ...layered(n, rules), phrases: REWRITING_PHRASES, substitutes: true };
    const { contexts, picture } = design;
    // Rewriting says nothing of memory.
    const ck = termEngine({ ...design, frameCells: 0 }, order);
    const decomposer = new Decomposer(contexts, order);
    const substitution = new Substitution(contexts);

    let last: { state: State; shown: Shown } | undefined;

    function step(state: State, world: World): State {
      switch (state.holds) {
        case 'term':
        case 'plugged': {
          const search = decomposer.decompose(state, world);
          const { term, K, site, ready: configuration } = search;
          const rule = search.hasDelimited ? rules['decompose-reset'] : rules.decompose;
          const retraced = state.holds === 'plugged' ? framesIn(state.K) : 0;
          const walked = state.walked + retraced + search.walked;
          return configuration
            ? { rule, holds: 'redex', term, K, site, walked, configuration }
            : { rule, holds: 'term', term, K, site, walked };
        }
        case 'redex': {
          const configuration = substitution.close(ck.step(state.configuration, world), world);
          const { term, site } = configuration.term
            ? configuration
            : { term: constant(configuration.value, state.term.span), site: null };
          const [{ rule, move, K }, { walked }] = [configuration, state];
          return { rule, move, holds: 'contractum', term, K, site, walked, configuration };
        }
        case 'contractum': {
          const { term, K, site } = state;
          world.charge(roundTrip(K));
          const walked = state.walked + framesIn(K);
          return { rule: rules.plug, holds: 'plugged', term, K, site, walked };
        }
      }
    }

    /** The state as it is shown. A snapshot asks for one several times, so the last is kept. */
    function shown(state: State): Shown {
      if (state.holds !== 'plugged') return state;
      if (last?.state !== state) {
        const term = decomposer.plug(state);
        last = { state, shown: { ...state, holds: 'term', term, K: contexts.empty, site: null } };
      }
      return last.shown;
    }

    function narrate(before: Shown, after: Shown, words: Words): Text {
      if (before.holds === 'contractum') return plugged(before, after.term, words);
      if (before.holds === 'redex')
        return after.holds === 'term'
          ? impossible('a contraction gives a contractum')
          : contracted(ck.narrate(before.configuration, after.configuration, words));
      const search = {
        isResumed: before.rule?.event === 'delimit',
        hasDelimited: after.rule?.event === 'delimit',
        isRedex: after.holds === 'redex',
      };
      return decomposed(search, after, words);
    }

    return {
      ...ck,
      start: (term) => ({
        rule: null,
        holds: 'term',
        term,
        K: contexts.empty,
        site: null,
        walked: 0,
      }),
      step,
      result: ({ holds, term, K }) =>
        holds === 'term' || (holds === 'plugged' && !K.C1 && !nearestPrompt(K))
          ? valueOf(term, null)
          : undefined,
      depth: ({ holds, K }) => picture.depth(holds === 'plugged' ? contexts.empty : K, 1),
      focus: (state) => ({ term: shown(state).term, environment: null }),
      isReturning: ({ holds, term }) =>
        holds === 'contractum' && (term.kind === 'global' || valueOf(term, null) !== undefined),
      subject: (state) =>
        state.holds === 'redex' ? ck.subject(state.configuration) : shown(state).term,
      view(state) {
        const { holds, term, K, walked } = shown(state);
        return termView(
          [{ kind: 'term', label: holds, gloss: GLOSSES[holds], term }],
          picture.bands(K),
          walkedStatus(walked),
        );
      },
      narrate: (before, after, words) => narrate(shown(before), shown(after), words),
    };
  },
};
