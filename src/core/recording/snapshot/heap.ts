// What a snapshot shows beside the tower: a card for each captured continuation, the blocks that
// continuations share, and the slots of the store that were written lately.

import { captureName } from '../../runtime/prompts';
import type { Continuation } from '../../runtime/values';
import type { Binder } from '../../terms/terms';
import type { World, Write } from '../../runtime/world';
import { elements, sizeOf, take } from '../../base/list';
import type { BlockView, Engine, View } from '../../machines/machine';
import type { Block, Card, Heap, Slot } from '../../base/snapshot';
import type { Things } from '../read-back/things';
import type { References } from './references';
import { printCell, printerOf, roomOf } from './cell';
import { labelled } from './prompt-label';
import { topOf } from './top';
import { windowOf, type Framing } from './window';

const CARDS = 5;
const BLOCKS = 12;
const FREE_BLOCKS = 6;
const DEAD_CARDS = 3;
const CARD_CELLS = 8;
const CARD_DELIMITERS = 3;
const CARD_WIDTH = 52;
const SLOT_WIDTH = 40;

/**
 * The card that this step captured or resumed comes first, then live ones, then dead or spent ones.
 * Without `hasCells` there are no blocks, and a card has only its context.
 */
export function heapOf(
  references: References,
  views: readonly [View, ...View[]],
  engine: Engine,
  framing: Framing,
  hasCells: boolean,
): Heap {
  const { readBack, transfer, widen } = framing;
  const { world } = readBack;
  const room = roomOf(readBack);
  const { cloned } = views[0];
  const active = transfer?.continuation ? world.lastTransferred : cloned?.original;
  const unproven = references.isComplete ? [] : world.recentContinuations;
  const live = new Set([...(active ? [active] : []), ...references.continuations, ...unproven]);
  const dead = world.recentContinuations
    .filter((continuation) => !live.has(continuation))
    .slice(0, DEAD_CARDS);
  const rank = (k: Continuation): number => Number(k !== active && world.isSpent(k));
  const shown = [...live, ...dead]
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, widen('heap', CARDS * room))
    .sort((a, b) => a.id - b.id);

  const isCopied =
    transfer?.direction === 'capture' && transfer.unit !== 'link' && transfer.cells > 0;
  const cardOf = (continuation: Continuation): Card => {
    const isCopy = continuation === cloned?.copy;
    const { id, capture, step } = continuation;
    const saved = engine.viewSaved(continuation);
    const { address } = saved;
    const spends = continuation.reach?.depth ? id : saved.spends;
    const spentAt = spends === undefined ? undefined : world.spentAt(spends);
    const depth = continuation.reach?.depth;
    // The cells of a spent continuation have become the machine's own.
    const placed =
      hasCells && spentAt === undefined ? topOf(saved, 0, widen(id, CARD_CELLS * room)) : [];
    return {
      ...windowOf(
        saved.size,
        placed,
        'heap',
        printerOf(framing, id),
        () => isCopy || (isCopied && id === transfer.continuation),
      ),
      id,
      origin: captureName(capture),
      span: capture.span,
      step,
      context: readBack.context('heap', saved.segments(), widen(id, CARD_WIDTH * room)),
      note: address === undefined ? null : `resumes at ${address}`,
      ...(address !== undefined && { address }),
      ...(depth && { depth }),
      ...delimitersOf(continuation, framing),
      calls: world.timesResumed(continuation),
      ...(spentAt !== undefined && { spentAt }),
      continuesIn: (hasCells ? saved.continuesIn?.id : null) ?? null,
      ...(isCopy && { isCopy }),
      live: isCopy || live.has(continuation),
    };
  };
  const cards = shown
    .flatMap((each) => (each === cloned?.original ? [each, cloned.copy] : each))
    .map(cardOf);
  const roots = [
    ...views,
    ...shown.filter((each) => live.has(each)).map((each) => engine.viewSaved(each)),
  ];
  const blocks = blocksOf(
    roots.flatMap(({ continuesIn }) => (hasCells ? (continuesIn ?? []) : [])),
    engine,
    framing,
  );
  const hasMore =
    live.size > shown.length ||
    blocks.some(({ next }) => next !== null && !blocks.some(({ id }) => id === next));
  return {
    cards,
    others: world.captures - shown.length,
    hasMore,
    blocks: !hasCells || views[0].continuesIn === undefined ? null : blocks,
    ...(hasCells && engine.hasFreeList && { free: freeList(world) }),
  };
}

function delimitersOf({ reach }: Continuation, { readBack }: Framing): Pick<Card, 'delimiters'> {
  const { passed = [], prompt, depth } = reach ?? {};
  const hasHandler = prompt && depth === 'deep' && passed.length <= CARD_DELIMITERS;
  const shown = passed.slice(0, CARD_DELIMITERS).map((each) => each.prompt);
  const first = (hasHandler ? [...shown, prompt] : shown).map((each) => labelled(each, readBack));
  return first.length > 0 ? { delimiters: { first, count: passed.length } } : {};
}

/** The blocks fewest links away from the roots, each once. */
function blocksOf(roots: readonly BlockView[], engine: Engine, framing: Framing): Block[] {
  const { widen, readBack } = framing;
  const [most, printer] = [widen('heap', BLOCKS), printerOf(framing, 'heap')];
  // A map visits what is added to it while it is iterated, so it is also the queue.
  const found = new Map(roots.map((block) => [block.id, block]));
  const blocks: Block[] = [];
  for (const block of found.values()) {
    const { id, size } = block;
    const state = engine.stateOfBlock?.(id, readBack.world);
    // A spent block's cells and its link have become the machine's own.
    const isSpent = state?.spentAt !== undefined;
    const next = isSpent || state?.isFree ? null : block.next();
    if (next && found.size < most) found.set(next.id, next);
    const cells = take(block.cells(), isSpent ? 0 : widen('heap', CARD_CELLS)).map((cell, i) => ({
      ...printCell(cell, printer),
      height: size - 1 - i,
      fresh: false,
    }));
    blocks.push({ id, size, cells, next: next?.id ?? null, ...state });
  }
  return blocks.sort((a, b) => b.id - a.id);
}

function freeList({ freeBlocks }: World): NonNullable<Heap['free']> {
  return { first: take(elements(freeBlocks), FREE_BLOCKS), count: sizeOf(freeBlocks) };
}

/** In the order of their addresses, so that a write moves nothing. */
export function slotsOf({ readBack, widen }: Framing): Slot[] {
  const width = widen('store', SLOT_WIDTH);
  const { world, things } = readBack;
  const slots = world.recentWrites.flatMap((write): Slot | [] => {
    const { owner, index, previous, step } = write;
    const value = world.peek(owner, index);
    if (value === undefined) return [];
    const fresh = step === world.step;
    // A name and the box that it holds would be two rows under one name.
    const isRepeat = owner.kind === 'global' && world.recentWrites.some((w) => w.owner === value);
    if (isRepeat && !fresh) return [];
    const isNamedBySlot = things.holderOf(value) === owner;
    const location = locationOf(write, things);
    const key = location && readBack.name(location)[0]?.value;
    return {
      address: owner.address + index,
      name: slotName(write, location?.name ?? ''),
      ...(key && { key }),
      text: isNamedBySlot ? readBack.contents(value, width) : readBack.value(value, width),
      previous: fresh && previous !== undefined ? readBack.value(previous, SLOT_WIDTH) : null,
      fresh,
    };
  });
  return slots.sort((a, b) => a.address - b.address);
}

function locationOf({ owner, variable }: Write, things: Things): Binder | null {
  if (owner.kind === 'global') return things.ofGlobal(owner);
  if (owner.kind === 'struct' && owner.pair) return things.ofValue(owner.pair);
  return variable ? things.ofVariable(variable, owner) : things.ofValue(owner);
}

function slotName({ owner, index }: Write, name: string): string {
  if (owner.kind === 'struct') return `${name}.${owner.type.fields[index] ?? index}`;
  return owner.kind === 'vector' ? `${name}[${index}]` : name;
}
