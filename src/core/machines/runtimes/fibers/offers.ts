// An effect is offered to the mark of each fiber in turn, from the current one outwards. `vm` finds
// the handler in one step, but here each mark that has no case for the effect takes a step.

import { elements } from '../../../base/list';
import { routeToCase } from '../../../runtime/control/cases';
import type { Prompt } from '../../../runtime/prompts';
import type { Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import type { CodeState } from '../../compiling/vm/state';
import { effectPerformed } from '../lookahead';
import { marksFiber, type FiberRegisters } from './memory';

/** One mark that declines an effect. */
export interface Offer {
  readonly rule: 'offer';
  readonly effect: Value;
  readonly mark: Prompt;
  /** The parent of the fiber that has the mark. */
  readonly parent: number;
  /** The next mark out, if that declines too. */
  readonly next: Offer | null;
}

/** Null unless the next instruction performs an effect that the nearest mark declines, and another takes. */
export function firstOffer(state: CodeState<FiberRegisters>, world: World): Offer | null {
  const { m } = state.registers;
  const effect = m?.tail ? effectPerformed(state, world) : undefined;
  if (effect === undefined) return null;
  const declining: Omit<Offer, 'next'>[] = [];
  // The search asks for the next prompt only when it has passed this one.
  function* prompts(): Generator<Prompt> {
    for (const { prompt: mark, context } of elements(m)) {
      yield mark;
      const parent = context.head.place.fiber;
      if (marksFiber(mark))
        declining.push({ rule: 'offer', effect: effect ?? false, mark, parent });
    }
  }
  if (!routeToCase('effect', effect, { prompts, world })) return null;
  return declining.reduceRight<Offer | null>((next, offer) => ({ ...offer, next }), null);
}
