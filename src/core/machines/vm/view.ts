// A state as cells to draw and as a context to read back.

import type { Environment } from '../../language/environment';
import type { Frame } from '../../language/print';
import type { Continuation } from '../../language/values';
import { elements, sizeOf, take } from '../../list';
import type { ListingLine } from '../../snapshot';
import { frameAt } from '../frames';
import type { Activation, CellView, Focus, SavedView, SegmentView, View } from '../machine';
import { cellsIn, environmentOn, isEnv, isRet, popValues, savedIn, under, valueOn } from './state';
import type { Cell, Code, Meta, Ret, Stack, State, Trail } from './state';

type Listing = readonly ListingLine[];

const POINTERS_SHOWN = 4;

export function focusOf({ c, s }: State): Focus {
  const term = c?.head.evaluates;
  return term ? { term, environment: environmentOn(s) } : { value: valueOn(s) };
}

export function viewOf({ c, s, t, m }: State, listing: Listing): View {
  const stack: SegmentView = {
    size: s.size,
    cells: () => cellsOf(s, listing),
    frames: () => framesOf(c, s.tail, isEnv(s.head) ? s.head.environment : null),
  };
  return {
    bands: [
      { region: 'stack', size: s.size, segments: () => [stack] },
      { region: 'trail', size: sizeOf(t), segments: () => trailSegments(t, listing) },
      { region: 'meta', size: sizeOf(m), segments: () => metaSegments(m, listing) },
    ],
    focusCells: 1,
    *codePointers() {
      for (const { address } of elements(c)) yield address;
    },
  };
}

export function viewOfSaved(continuation: Continuation, listing: Listing): SavedView {
  const K = savedIn(continuation);
  const { c, s } = K.head;
  return {
    size: cellsIn(K),
    ...(c && { note: `resumes at ${c.head.address}` }),
    *segments() {
      yield {
        size: sizeOf(s),
        cells: () => cellsOf(s, listing),
        frames: () => framesOf(c, s, null),
      };
      yield* trailSegments(K.tail, listing);
    },
  };
}

/** A segment that was set aside has its code on top, as a return address. */
export function* trailSegments(t: Trail, listing: Listing): Generator<SegmentView> {
  for (const { c, s } of elements(t))
    yield {
      size: sizeOf(s) + 1,
      *cells() {
        yield returnCell({ c, from: undefined }, listing);
        yield* cellsOf(s, listing);
      },
      frames: () => framesOf(c, s, null),
    };
}

function* metaSegments(m: Meta, listing: Listing): Generator<SegmentView> {
  for (const K of elements(m)) {
    let isFirst = true;
    for (const segment of trailSegments(K, listing)) {
      yield isFirst ? { ...segment, delimiter: 1 } : segment;
      isFirst = false;
    }
  }
}

function* cellsOf(s: Stack, listing: Listing): Generator<CellView> {
  for (const cell of elements<Cell>(s)) {
    if (isEnv(cell)) yield cell;
    else yield isRet(cell) ? returnCell(cell, listing) : { kind: 'value', value: cell };
  }
}

function returnCell({ c, from }: Pick<Ret, 'c' | 'from'>, listing: Listing): CellView {
  const addresses = take(elements(c), POINTERS_SHOWN).map(({ address }) => address);
  const [first, ...later] = addresses;
  const pointers =
    first === undefined ? ['end of code'] : [`${first}: ${listing[first]?.text ?? ''}`, ...later];
  if (sizeOf(c) > POINTERS_SHOWN) pointers.push('…');
  return {
    kind: 'return',
    text: pointers.join(' ▸ '),
    from,
    term: c?.head.term ?? null,
    addresses,
  };
}

/**
 * Each code pointer knows which terms wait for it, and the stack holds their values and
 * environments in the same order. Where the pointers run out, a return address gives the next ones.
 */
function* framesOf(code: Code, stack: Stack, current: Environment): Generator<Frame | Activation> {
  let [c, s] = [code, stack];
  for (;;) {
    for (const { context } of elements(c)) {
      for (const pending of elements(context)) {
        const environment = pending.keepsEnvironment ? environmentOn(s) : current;
        const popped = popValues(pending.keepsEnvironment ? under(s) : s, pending.index);
        s = popped.s;
        yield frameAt(pending, popped.values, environment);
      }
    }
    if (!isRet(s?.head)) return;
    yield { term: s.head.call };
    [c, s] = [s.head.c, s.tail];
  }
}
