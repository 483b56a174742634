// Makes an engine for a term machine: one that evaluates terms directly, without compiling them.
// The eight from `reduce` to `am` share their transitions, and each supplies a `TermDesign`.

import type { Order } from '../../../terms/terms';
import type { CopyUnit } from '../../../base/snapshot';
import type { CellView, Engine } from '../../machine';
import { LINKED_CELLS } from '../allocation';
import type { ControlPhrases } from '../control-phrases';
import { CONTROL_GLOSS, stateStatus } from '../glosses';
import { placed } from '../position';
import { withPromptsPassed } from '../segments';
import { narrateTerm, type NarratedTerms } from './narrate';
import type { TermRules } from './rules';
import type { Contexts, TermState } from './state';
import { TermTransitions } from './step';
import { termView, type ContextPicture } from './view';

/** All that sets one term machine apart. */
export interface TermDesign<K, Saved> {
  readonly contexts: Contexts<K, Saved>;
  readonly rules: TermRules;
  readonly picture: ContextPicture<K, Saved>;
  readonly phrases: ControlPhrases<K>;
  /** What `copied` counts, where that is not frames. */
  readonly copies?: CopyUnit;
  /** What each frame adds to `allocated`, if frames are not a linked list in the heap. */
  readonly frameCells?: number;
  /** Set if no state that it shows has an environment. */
  readonly substitutes?: boolean;
  /** Set if a frame lies half on a control stack and half on a data stack. */
  readonly splitsFrames?: boolean;
}

export function termEngine<K, Saved>(
  design: TermDesign<K, Saved>,
  order: Order,
): Omit<Engine<TermState<K>>, 'tailCallCells' | 'isReturning' | 'solutions' | 'takeStretch'> {
  const { contexts, rules, picture, phrases } = design;
  const { copies = 'frame', substitutes = false, splitsFrames = false } = design;
  const transitions = new TermTransitions(
    contexts,
    rules,
    order,
    design.frameCells ?? LINKED_CELLS,
  );
  const narrated: NarratedTerms<K> = {
    contexts,
    phrases,
    substitutes,
    splitsFrames,
    *segments(K) {
      for (const band of picture.bands(K)) yield* band.segments();
    },
    savedSegments: ({ saved }) => picture.saved(saved as Saved).segments(),
  };

  const registersOf = (state: TermState<K>): CellView[] => {
    if (!state.term) return [{ kind: 'value', value: state.value }];
    const control: CellView = {
      kind: 'term',
      label: 'control',
      gloss: CONTROL_GLOSS,
      term: state.term,
    };
    return substitutes ? [control] : [control, { kind: 'env', environment: state.environment }];
  };

  return {
    listing: [],
    copies,
    substitutes,
    start: (term) => ({ rule: null, term, environment: null, K: contexts.empty, site: null }),
    step: (state, world) => transitions.step(state, world),
    result: (state) => (!state.term && contexts.isFinal(state.K) ? state.value : undefined),
    depth: ({ term, K }) => picture.depth(K, term && !substitutes ? 2 : 1),
    focus: (state) => state,
    subject(state) {
      if (state.term) return placed(state.term, state.site);
      const frame = contexts.top(state.K);
      return frame ? placed(frame.position.term, frame.site) : null;
    },
    view: (state) =>
      termView(
        registersOf(state),
        picture.bands(state.K),
        stateStatus(state.term ? 'eval' : picture.continuing(state.K)),
      ),
    viewSaved: (k) => withPromptsPassed(k, (saved) => picture.saved(saved as Saved)),
    narrate: (before, after, words) => narrateTerm(before, after, words, narrated),
  };
}
