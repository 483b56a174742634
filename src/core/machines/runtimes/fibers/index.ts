// The code of `vm`, run on linked fibers, as in OCaml 5.
//
// Each delimiter or effect handler runs its body on a stack of its own. A continuation is a chain of
// those, cut from its parent. Calling it links the chain back, so it can be called only once.
// memory.ts has the fibers, and step.ts says when they are copied.

import { sizeOf } from '../../../base/list';
import type { Chunk, Gloss } from '../../../base/snapshot';
import type { World } from '../../../runtime/world';
import { WITH_TAGS, type Feature } from '../../../terms/features';
import { FAMILIES } from '../../common/families';
import { compile } from '../../compiling/vm/compile';
import { codeEngine } from '../../compiling/vm/engine';
import { listingOf } from '../../compiling/vm/listing';
import { takeStretch } from '../../compiling/vm/stretch';
import type { Engine, Machine } from '../../machine';
import { housedContexts } from '../housing';
import { housedPicture, type Chunks } from '../picture';
import { FiberStore, type FiberPlace, type FiberRegisters } from './memory';
import { toldFiberMove } from './moves';
import { fiberPhrases, toldFiberUpkeep } from './phrases';
import { FIBER_RULES } from './rules';
import { FiberTransitions, type FiberState } from './step';

/** Each would need its fibers in two places at once, or would drop those of its caller. */
const REFUSED: readonly Feature[] = ['callcc', 'ccontrol', 'callcomp', 'winds'];

const TRAP: Gloss = {
  words: 'trap',
  term: '',
  definition:
    'A trap: the one cell that a handler of exceptions pushes. It holds the handler, and the code that follows it.',
};

export const fibers: Machine = {
  id: 'fibers',
  name: 'Fibers',
  summary: 'As in OCaml 5: linked stacks, which a capture cuts apart and one call joins again',
  source: 'Sivaramakrishnan et al. 2021',
  family: FAMILIES.runtimes,
  heeds: ['tailCalls', 'multiShot', 'fiberSize'],
  features: WITH_TAGS.filter((feature) => !REFUSED.includes(feature)),

  load(program, settings, world): Engine<FiberState> {
    const { fiberSize, multiShot, tailCalls } = settings;
    const compiled = compile(program, settings);
    const listing = listingOf(compiled, world);
    world.isMultiShot = multiShot;
    const store = new FiberStore(fiberSize, multiShot);
    const [contexts, picture] = [housedContexts(store), housedPicture(fiberChunks(store), listing)];
    const design = { contexts, rules: FIBER_RULES, picture, phrases: fiberPhrases(multiShot) };
    const code: Engine<FiberState> = codeEngine(design, compiled, listing);
    const transitions = new FiberTransitions(code, store, tailCalls);
    return {
      ...code,
      step: (state, world) => transitions.step(state, world),
      takeStretch(state, world, stretch) {
        const { fiber, below } = state.registers.place;
        const free = store.capacityOf(fiber, world) - below - state.s.size;
        return free < 0 ? state : takeStretch(state, world, stretch, compiled, free);
      },
      view: (state) => ({
        ...code.view(state),
        ...(state.upkeep?.rule === 'clone' && { cloned: state.upkeep.clone }),
      }),
      viewSaved: (k) => ({ ...code.viewSaved(k), spends: k.id }),
      isAfterUpkeep: ({ upkeep }: FiberState) => upkeep !== undefined,
      narrate: (before, after, words) =>
        after.upkeep
          ? toldFiberUpkeep(after.upkeep, after, words)
          : code.narrate(before, after, words),
      narrateMove: toldFiberMove,
    };
  },
};

function fiberChunks(store: FiberStore): Chunks<FiberPlace, FiberRegisters> {
  const chunk = ({ fiber, below }: FiberPlace, cells: number, world: World): Chunk[] => {
    const capacity = store.capacityOf(fiber, world);
    return [{ kind: 'fiber', stack: fiber, capacity, from: below, to: below + cells, at: 0 }];
  };
  return {
    running: ({ s, registers }, world) => chunk(registers.place, s.size, world),
    waiting: ({ s, place }, returns, world) => chunk(place, sizeOf(s) + returns, world),
    glossUnder: ({ payload }) => (payload?.role === 'handler' ? TRAP : undefined),
  };
}
