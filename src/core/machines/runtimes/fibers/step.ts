// The transitions of `fibers`: those of `vm`, and those that come before one of them if a fiber must
// be copied, or an effect must pass a handler.

import type { Rule } from '../../../base/snapshot';
import { continuationName, plain } from '../../../base/text';
import type { Continuation } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import type { Engine } from '../../machine';
import { afterUpkeep, rehoused, type HousedState } from '../housing';
import { cellsPushed, continuationCalled } from '../lookahead';
import { marksFiber, type Clone, type FiberRegisters, type FiberStore } from './memory';
import { firstOffer, type Offer } from './offers';
import { FIBER_RULES } from './rules';

/** The cells of the heap that a continuation takes: its first fiber and its last. */
const CONTINUATION_CELLS = 2;

export type FiberUpkeep =
  | { readonly rule: 'grow'; readonly capacity: number }
  | { readonly rule: 'clone'; readonly clone: Clone }
  | Offer;

export type FiberState = HousedState<FiberRegisters, FiberUpkeep>;

export class FiberTransitions {
  constructor(
    private readonly code: Engine<FiberState>,
    private readonly store: FiberStore,
    private readonly tailCalls: boolean,
  ) {}

  step(given: FiberState, world: World): FiberState {
    const state = given.registers.place === this.store.place ? onRootFiber(given, world) : given;
    const upkeep = this.grow(state, world) ?? this.clone(state, world) ?? offered(state, world);
    if (upkeep) return upkeep;
    const after = this.code.step(state, world);
    return after.registers === state.registers ? after : this.finish(state, after, world);
  }

  /** Null unless the next instruction pushes on a full fiber. */
  private grow(state: FiberState, world: World): FiberState | null {
    const { store } = this;
    const { fiber, below } = state.registers.place;
    const cells = below + state.s.size;
    if (cells < store.fiberSize) return null;
    if (cells + cellsPushed(state, this.tailCalls) <= store.capacityOf(fiber, world)) return null;
    const upkeep = { rule: 'grow', capacity: store.grow(fiber, cells, world) } as const;
    return {
      ...afterUpkeep(FIBER_RULES.grow, state, state.registers, upkeep),
      copies: { cells, under: 0 },
    };
  }

  /** Null unless the next instruction resumes a continuation that must outlast the call. */
  private clone(state: FiberState, world: World): FiberState | null {
    const { registers } = state;
    const k = this.store.isMultiShot && !registers.memory.clone && continuationCalled(state, world);
    if (!k) return null;
    const clone = this.store.clone(k, world);
    const memory = { isTaken: false, clone };
    return afterUpkeep(FIBER_RULES.clone, state, { ...registers, memory }, {
      rule: 'clone',
      clone,
    } as const);
  }

  /** Ends a control step: a call spends its continuation, and a body that has no fiber gets one. */
  private finish(before: FiberState, after: FiberState, world: World): FiberState {
    const { store } = this;
    const k = after.rule?.event === 'resume' && world.lastTransferred;
    // An effect's continuation is spent on every machine.
    if (k && !k.reach?.depth && !store.isMultiShot) spendContinuation(k, world);
    const rule = ownRule(before, after) ?? after.rule;
    // A `reperform` adds to the chain of a continuation that exists already.
    if (rule?.event === 'capture' && rule !== FIBER_RULES.reperform)
      world.allocated += CONTINUATION_CELLS;
    const place = store.made(after.registers.place, world);
    const { contraction, c, s, move } = after;
    return {
      rule,
      contraction,
      c,
      s,
      registers: rehoused(after.registers, place, store.memory),
      move,
    };
  }
}

/** Null unless a mark declines the effect that the next instruction performs. */
function offered(state: FiberState, world: World): FiberState | null {
  const { upkeep, registers } = state;
  if (upkeep?.rule === 'offer')
    return (
      upkeep.next && afterUpkeep(FIBER_RULES['reperform-declined'], state, registers, upkeep.next)
    );
  const offer = world.raising && firstOffer(state, world);
  if (!offer) return null;
  world.allocated += CONTINUATION_CELLS;
  return afterUpkeep(FIBER_RULES['perform-declined'], state, registers, offer);
}

/** Each form starts on a fiber of its own, which is not counted as allocated. */
function onRootFiber(state: FiberState, world: World): FiberState {
  return {
    ...state,
    registers: { ...state.registers, place: { fiber: ++world.stacks, below: 0 } },
  };
}

function spendContinuation({ id }: Continuation, world: World): void {
  world.useOnce(
    id,
    (firstUse) =>
      `${plain(continuationName(id))} is called, but it was already used ${firstUse}, which took its fibers. A continuation here is one-shot. Turn on the setting multiShot to call it again.`,
  );
}

/** The rule of this machine for a step that others take under a rule that they share. */
function ownRule(before: FiberState, { rule, move }: FiberState): Rule | null {
  switch (move?.rule) {
    case undefined: {
      const left = rule === FIBER_RULES['pop-meta'] && before.registers.m?.head.prompt;
      return left && !marksFiber(left) ? FIBER_RULES['pop-trap'] : null;
    }
    case 'set-prompt': {
      const role = move.prompt.payload?.role;
      return role === 'effects' ? FIBER_RULES.handle : role === 'handler' ? FIBER_RULES.try : null;
    }
    case 'perform':
      return before.upkeep?.rule === 'offer' ? FIBER_RULES.reperform : FIBER_RULES.perform;
    case 'value-case':
      return FIBER_RULES[marksFiber(move.prompt) ? 'pop-handler' : 'pop-trap'];
    case 'reperform':
    case 'continue':
    case 'discontinue':
    case 'exception-case':
      return FIBER_RULES[move.rule];
    default:
      return null;
  }
}
