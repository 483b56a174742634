// Makes an engine for a CPS machine from its strategy, its rules and its phrases.

import { impossible } from '../../base/errors';
import type { Value } from '../../runtime/values';
import type { World } from '../../runtime/world';
import type { Status } from '../common/glosses';
import type { Engine, View } from '../machine';
import type { CpsText } from './lines';
import { CpsNarrator } from './narrate';
import type { CpsPhrases } from './phrases';
import { fixedValue, cpsFocus } from './read-back';
import type { CpsRules } from './rules';
import {
  frameCount,
  NO_FRAMES,
  expressionOf,
  type CpsContinuation,
  type CpsState,
  type Swap,
} from './state';
import { CpsTransitions } from './step';
import type { Strategy } from './strategies';
import type { CpsProgram } from './program';
import { writeTranslation } from './translation';
import { blockView, focusCellsOf, savedView, cpsView } from './view';

/** All that sets one of the CPS machines apart. */
export interface CpsDesign {
  readonly strategy: Strategy;
  readonly rules: CpsRules;
  readonly phrases: CpsPhrases;
  readonly status?: (K: CpsContinuation) => Status;
}

export function cpsEngine(design: CpsDesign, program: CpsProgram, world: World): Engine<CpsState> {
  const { strategy, rules, phrases, status } = design;
  const transitions = new CpsTransitions(program, strategy, rules);
  let written: CpsText | undefined;
  const translation = (): CpsText => (written ??= writeTranslation(program, world));
  const below = ({ Φ }: CpsContinuation | Swap): Pick<View, 'continuesIn'> =>
    strategy.hasBlocks ? { continuesIn: blockView(Φ) } : {};

  return {
    listing: [],
    copies: 'frame',
    translation: () => translation().lines,
    start: (term) => ({
      rule: null,
      code: program.ofExpression(term),
      environment: null,
      parameters: null,
      site: null,
      K: NO_FRAMES,
    }),
    step: (state, world) => transitions.step(state, world),
    result: answerOf,
    depth: (state) => ({ stack: frameCount(state.K) + focusCellsOf(state), trail: 0, meta: 0 }),
    focus: cpsFocus,
    subject(state) {
      const { source } = expressionOf(state);
      return source.span || !state.code ? source : (state.site ?? source);
    },
    view: (state) => ({
      ...cpsView(state, phrases.label, program.order),
      ...below(state.K),
      ...(status && status(state.K)),
      // A view that is only read back need not write the translation.
      get line() {
        return translation().lineOf.get(expressionOf(state));
      },
    }),
    viewSaved({ saved }) {
      const swap = saved as Swap;
      const spent = strategy.isOneShot && swap.Φ;
      return { ...savedView(swap), ...below(swap), ...(spent && { spends: spent.id }) };
    },
    ...(strategy.stateOf && { stateOfBlock: strategy.stateOf }),
    ...(strategy.hasFreeList && { hasFreeList: true }),
    narrate: (before, after, words) => new CpsNarrator(after, words, phrases).tell(before),
  };
}

/** A final state, • ⊢ ⋆ t, gives a value to ⋆ when no frame is left. */
function answerOf(state: CpsState): Value | undefined {
  if (state.K.φ || state.K.Φ) return undefined;
  if (!state.code) return state.value;
  const { kind, operands } = state.code.expression;
  if (kind !== 'return') return undefined;
  return fixedValue(operands[0] ?? impossible('nothing is returned'), state.environment);
}
