import { captureName } from '../../language/reductions';
import type { Continuation } from '../../language/values';
import type { World, Write } from '../../language/world';
import type { Engine } from '../../machines/machine';
import type { Card, Fold, Heap, Slot } from '../../snapshot';
import { printAlone, printContext } from './read-back';
import type { References } from './references';
import { topOf, windowOf } from './window';

const CARDS = 5;
const DEAD_CARDS = 3;
const CARD_CELLS = 8;
const CARD_WIDTH = 52;
const SLOT_WIDTH = 40;

/** `active` is the continuation that this step captured or resumed. Live cards come before dead ones. */
export function heapOf(
  references: References,
  active: Continuation | null,
  engine: Engine,
  world: World,
  widen: (fold: Fold, size: number) => number,
): Heap {
  const unproven = references.isComplete ? [] : world.recentContinuations;
  const live = new Set([...(active ? [active] : []), ...references.continuations, ...unproven]);
  const dead = world.recentContinuations
    .filter((continuation) => !live.has(continuation))
    .slice(0, DEAD_CARDS);
  const shown = [...live, ...dead].slice(0, widen('heap', CARDS)).sort((a, b) => a.id - b.id);

  const cards = shown.map((continuation): Card => {
    const { id, capture, step } = continuation;
    const saved = engine.viewSaved(continuation);
    const placed = topOf(saved, 0, widen(id, CARD_CELLS));
    return {
      ...windowOf(saved.size, placed, 'heap', world, () => step === world.step),
      id,
      origin: captureName(capture),
      span: capture.span,
      step,
      context: printContext('heap', saved.segments(), world, CARD_WIDTH),
      note: saved.note ?? null,
      calls: world.timesResumed(continuation),
      live: live.has(continuation),
    };
  });
  return { cards, others: world.captures - cards.length, hasMore: live.size > cards.length };
}

/** In the order of their addresses, so that a write moves nothing. */
export function slotsOf({ names }: References, world: World): Slot[] {
  const slots = world.recentWrites.flatMap((write): Slot[] => {
    const { owner, index, previous, step } = write;
    const value = world.peek(owner, index);
    if (value === undefined) return [];
    const fresh = step === world.step;
    return [
      {
        address: owner.address + index,
        name: slotName(write, names.get(owner.address)),
        text: printAlone({ value }, world, SLOT_WIDTH),
        previous:
          fresh && previous !== undefined
            ? printAlone({ value: previous }, world, SLOT_WIDTH)
            : null,
        fresh,
      },
    ];
  });
  return slots.sort((a, b) => a.address - b.address);
}

function slotName({ owner, index, variable }: Write, holder: string | undefined): string {
  switch (owner.kind) {
    case 'global':
      return owner.name;
    case 'box':
      return variable ?? holder ?? 'a box';
    case 'vector':
      return `${holder ?? 'a vector'}[${index}]`;
    case 'struct':
      return `${holder ?? owner.type.name}.${owner.type.fields[index] ?? index}`;
  }
}
