// A state as cells to draw and as a context to read back.

import { impossible } from '../../errors';
import type { Environment } from '../../language/environment';
import type { Frame } from '../../language/print';
import type { Continuation } from '../../language/values';
import { elements, sizeOf, take } from '../../list';
import type { ListingLine } from '../../snapshot';
import { frameAt } from '../frames';
import type { Activation, CellView, Focus, SavedView, SegmentView, View } from '../machine';
import { underDelimiter } from '../segments';
import type { Pending } from './instruction';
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
    *cells() {
      yield dataCell(s.head);
      yield* cellsOf(c, s.tail, listing);
    },
    frames: () => framesOf(c, s.tail, isEnv(s.head) ? s.head.environment : null),
  };
  return {
    bands: [
      { region: 'stack', label: 'stack', size: s.size, segments: () => [stack] },
      {
        region: 'trail',
        label: 'trail',
        size: sizeOf(t),
        segments: () => trailSegments(t, listing),
      },
      {
        region: 'meta',
        label: 'metacontinuation',
        size: sizeOf(m),
        segments: () => metaSegments(m, listing),
      },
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
        cells: () => cellsOf(c, s, listing),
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
      *cells() {
        yield returnCell({ c, from: undefined }, listing);
        yield* cellsOf(c, s, listing);
      },
      frames: () => framesOf(c, s, null),
    };
}

function* metaSegments(m: Meta, listing: Listing): Generator<SegmentView> {
  for (const K of elements(m)) yield* underDelimiter(trailSegments(K, listing));
}

/** The cells of a stack that this code waits on, each with the term that it belongs to. */
function* cellsOf(code: Code, stack: Stack, listing: Listing): Generator<CellView> {
  for (const waiting of unwind(code, stack)) {
    if ('call' in waiting) yield returnCell(waiting, listing);
    else
      for (const cell of take(elements(waiting.s), cellsHeldBy(waiting.pending)))
        yield { ...dataCell(cell), term: waiting.pending.term };
  }
}

function dataCell(cell: Cell): CellView {
  if (isRet(cell)) return impossible('a return address among the data');
  return isEnv(cell) ? cell : { kind: 'value', value: cell };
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
    term: c?.head.term,
    addresses,
  };
}

function* framesOf(c: Code, stack: Stack, current: Environment): Generator<Frame | Activation> {
  for (const waiting of unwind(c, stack)) {
    if ('call' in waiting) {
      yield { term: waiting.call };
      continue;
    }
    const { pending, s } = waiting;
    const { values } = popValues(pending.keepsEnvironment ? under(s) : s, pending.index);
    yield frameAt(pending, values, pending.keepsEnvironment ? environmentOn(s) : current);
  }
}

/**
 * Each code pointer knows which terms wait for it, and the stack holds their values and
 * environments in the same order. Where the pointers run out, a return address gives the next ones.
 */
function* unwind(code: Code, stack: Stack): Generator<{ pending: Pending; s: Stack } | Ret> {
  let [c, s] = [code, stack];
  for (;;) {
    for (const { context } of elements(c)) {
      for (const pending of elements(context)) {
        yield { pending, s };
        for (let held = cellsHeldBy(pending); held > 0; held--) s = under(s);
      }
    }
    if (!isRet(s?.head)) return;
    yield s.head;
    [c, s] = [s.head.c, s.tail];
  }
}

function cellsHeldBy({ index, keepsEnvironment }: Pending): number {
  return index + Number(keepsEnvironment);
}
