// What `split` and `fibers` have in common. Both keep the trail and the metacontinuation of `vm`, and
// take its transitions. Each segment also has a `place`, which says where in memory its cells lie.
//
// The cells themselves stay one persistent list, so that states share them. To move cells is to give
// them another place, and to count them as copied.

import { impossible } from '../../base/errors';
import { cons } from '../../base/list';
import type { Rule } from '../../base/snapshot';
import type { Prompt } from '../../runtime/prompts';
import type { World } from '../../runtime/world';
import type { Term } from '../../terms/terms';
import { VM_CONTEXTS, type Meta } from '../compiling/vm/contexts';
import type { VmSegment } from '../compiling/vm/stack';
import type { CodeContexts, CodeContinuation, CodeState } from '../compiling/vm/state';
import { context, joinTrails, opened } from '../compiling/vm/trail';
import type { VmContext, VmTrail } from '../compiling/vm/trail';

export interface HousedSegment<Place> extends VmSegment {
  readonly place: Place;
}

/** (c, s) :: t */
export type HousedContext<Place> = VmContext<HousedSegment<Place>>;

/** `place` is that of the running segment. `memory` is what no continuation captures. */
export interface HousedRegisters<Place, Memory> {
  readonly place: Place;
  readonly memory: Memory;
  readonly t: VmTrail<HousedSegment<Place>>;
  readonly m: Meta<HousedSegment<Place>>;
}

export type HousedContinuation<Place, Memory> = CodeContinuation<HousedRegisters<Place, Memory>>;

export interface HousedState<Registers, Upkeep extends object> extends CodeState<Registers> {
  readonly upkeep?: Upkeep | undefined;
  /** Set if the step copied cells into place. They lie `under` so many on top. */
  readonly copies?: { readonly cells: number; readonly under: number } | undefined;
}

/** What sets one runtime apart. */
export interface Housing<Place, Memory, K = HousedContinuation<Place, Memory>> {
  /** How a top-level form starts. */
  readonly place: Place;
  readonly memory: Memory;
  /** K's top segment is about to wait: in the continuation that `captor` makes, or else for other code. */
  readonly setAside: (K: K, captor: Term | null, world: World) => K;
  /** The place of the code that runs inside a new prompt on top of K. */
  readonly inside: (K: K, prompt: Prompt) => Place;
  /** The place of the code that runs once all above K's prompt is dropped. */
  readonly cleared: (K: K) => Place;
  /** What a call puts on top of K, if that is not the continuation's own context. */
  readonly resumed?: (saved: HousedContext<Place>, K: K, world: World) => HousedContext<Place>;
}

export function housedContexts<Place, Memory>(
  housing: Housing<Place, Memory>,
): CodeContexts<HousedRegisters<Place, Memory>, HousedContext<Place>> {
  type K = HousedContinuation<Place, Memory>;
  type Entries = Meta<HousedSegment<Place>>;
  const { place, memory, setAside } = housing;
  const resumed = (saved: HousedContext<Place>, K: K, world: World): HousedContext<Place> =>
    housing.resumed?.(saved, K, world) ?? saved;
  const running = ({ head, tail: t }: HousedContext<Place>, m: Entries, K: K): K => ({
    c: head.c,
    s: head.s,
    registers: { place: head.place, memory: K.registers.memory, t, m },
  });
  const empty = (place: Place, m: Entries, K: K): K => ({
    c: null,
    s: null,
    registers: { place, memory: K.registers.memory, t: null, m },
  });
  const leave = (K: K): K | null => {
    const { m } = K.registers;
    return m && running(m.head.context, m.tail, K);
  };

  return {
    ...VM_CONTEXTS,
    empty: { place, memory, t: null, m: null },
    unwind(K, world) {
      const { t, m } = K.registers;
      if (t === null) return ['pop-meta', leave(K) ?? impossible('a final state has no step')];
      const caller = opened<HousedSegment<Place>>(t, () => world.charge(1));
      return ['pop-trail', running(caller, m, K)];
    },

    setAside,
    delimit(K, prompt) {
      const context = housedAbovePrompt(K);
      const m = cons({ prompt, context }, K.registers.m, context.size);
      return empty(housing.inside(K, prompt), m, K);
    },
    save: housedAbovePrompt,
    clear: (K) => empty(housing.cleared(K), K.registers.m, K),
    leave,
    reinstate: (saved, K, world) => running(resumed(saved, K, world), K.registers.m, K),
    compose(saved, K, world) {
      const caller = setAside(K, null, world);
      const { head, tail } = resumed(saved, caller, world);
      const whole = context(head, joinTrails(tail, housedAbovePrompt(caller)));
      return running(whole, caller.registers.m, caller);
    },
  };
}

export function housedAbovePrompt<Place>({
  c,
  s,
  registers: { place, t },
}: HousedContinuation<Place, unknown>): HousedContext<Place> {
  return context({ c, s, place }, t);
}

export function rehoused<Place, Memory>(
  { t, m }: HousedRegisters<Place, Memory>,
  place: Place,
  memory: Memory,
): HousedRegisters<Place, Memory> {
  return { place, memory, t, m };
}

/** The state after a step that only manages memory. */
export function afterUpkeep<Registers, Upkeep extends object>(
  rule: Rule,
  { c, s }: CodeState<Registers>,
  registers: Registers,
  upkeep: Upkeep,
): HousedState<Registers, Upkeep> {
  return { rule, contraction: undefined, c, s, registers, upkeep };
}
