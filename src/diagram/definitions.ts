// What each region and each kind of cell is, in words. The tooltips and the help's legend show these.

import type { Band, Cell, Chunk, PromptRole, Snapshot } from '../core/base/snapshot';
import { numeral, plain, toText } from '../core/base/text';
import type { Code } from '../core/printing/code';

export const DEFINITIONS = {
  stack: 'What is left to do with the value being computed. It grows upwards.',
  trail:
    'The callers of continuations that return but bring no delimiter, as control’s do. They wait here, where the next capture can still take them.',
  delimiter:
    'Set by reset or prompt, and by calling a continuation of shift or shift0. A capture takes everything above the nearest one, or with levels the nearest of its own level or more.',
  meta: 'All that waits outside the nearest delimiter.',
  heap: 'The captured continuations k₁, k₂, …, each with the cells that it holds. Some machines copy those cells, and others share them.',
  store: 'The variables and boxes that were written last. No continuation captures them.',
} as const;

export const BLOCK_DEFINITIONS = {
  shared: 'Its bit is set: a continuation may come back to it, so it is never reused.',
  unshared:
    'Its bit is clear. Unless a shared segment above it sets the bit first, it is freed when control returns to it.',
  free: 'Its frames are back in the cache, and it is on the free list.',
  freeList: 'Segments that nothing uses any more. A flush takes the first, and allocates nothing.',
  spent: 'It has become the stack again, so nothing may enter it a second time.',
} as const;

export const PROMPT_DEFINITIONS: Readonly<Record<PromptRole, string>> = {
  prompt: 'A prompt. An operator with its tag stops here, and all others pass it.',
  escape: 'A prompt with a tag of its own, for an escape or for a generator’s yield.',
  wind: 'A wind. Its first thunk runs whenever control comes in, and its last whenever control goes out.',
  handler: 'A handler. A raise finds the nearest, and a capture that passes it takes it along.',
  effects:
    'A handler of effects. A perform stops at the nearest one that has a case for its effect, and captures all above it.',
  mask: 'A handler is running at the raise. Until it ends, only the handlers outside it are in force.',
  parameters: 'A table of parameters. A parameter looks only in the nearest one.',
  mark: 'A continuation mark: a key and a value on the frame under it.',
};

export function definitionOf({ label, definition, region }: Band): string {
  return `${label}: ${definition ?? DEFINITIONS[region]}`;
}

const CELL_DEFINITIONS: Readonly<Record<Cell['kind'], string>> = {
  value: 'A value that has been computed, and that waits to be used.',
  env: 'An environment: the variables in scope, with their values.',
  return: 'A return address: where the code goes on when the work above it has a value.',
  frame: 'A frame: code that waits for a value in its □. Its variables follow it in [ ].',
  term: 'What the machine is working on.',
  pointer: 'A saved pointer: the address of the next delimiter down, for when this one has gone.',
  saved: 'What a call set aside, to be put back when it returns.',
};

/** What a cell says, in the order in which it is read. */
export interface Wording {
  readonly name: string;
  readonly text: Code;
  /** Set if the text is words, and not code. */
  readonly isWords?: boolean;
  /** The machine's own term, or an address. */
  readonly term: string;
  readonly definition?: string;
}

/** Says first what waits or happens, and then the machine's term for it. */
export function wordingOf(cell: Cell): Wording {
  const { kind, label, text, library, waits, gloss, addresses } = cell;
  const definition = CELL_DEFINITIONS[kind];
  if (kind === 'pointer') return { name: 'next delimiter at', text, term: label, definition };
  if (gloss)
    return { name: gloss.words, text, term: gloss.term ?? label, definition: gloss.definition };
  if (!waits)
    return {
      name: library && kind === 'frame' ? `in ${library}` : label,
      text,
      term: '',
      definition,
    };
  const [address] = addresses;
  if (address === undefined)
    return {
      name: label,
      text: toText('nothing waits'),
      isWords: true,
      term: '',
      definition: `${definition} No instruction is left here, so the value is passed straight on.`,
    };
  const [first = '', ...later] = plain(text).split(' ▸ ');
  const then = later.length > 0 ? `, and afterwards at ${later.join(' and ')}` : '';
  return {
    name: 'return to',
    text: waits.text,
    isWords: waits.isWords,
    term: `at ${numeral(address)}`,
    definition: `${definition} This ${label} goes on at instruction ${first.replace(/: (.*)/, ' ($1)')}${then}.`,
  };
}

const CHUNK_DEFINITIONS: Readonly<Record<Chunk['kind'] | NonNullable<Chunk['shots']>, string>> = {
  fiber:
    'A fiber: a stack of its own. When its code ends, its parent gets the value. The bar shows how full it is.',
  live: 'The live part of the current segment, from base up to sp. The bar is the whole segment, and what lies left of the line was captured.',
  record:
    'A record: captured cells, which stay where they lie. To go on with them, the machine copies their top. The bar is the whole segment.',
  'one-shot':
    'A one-shot record. It owns its segment, so the machine goes on there and copies nothing.',
  spent: 'A one-shot record that has been entered already. Entering it again is an error.',
};

/** `places` say where it lies, each in fewer words than the last. */
export function chunkWording(chunk: Chunk): { name: string; places: string[]; definition: string } {
  const { kind, stack, capacity, from, to, record = 0, shots } = chunk;
  const [number, size] = [numeral(stack), numeral(capacity)];
  const definition = CHUNK_DEFINITIONS[shots ?? kind];
  if (kind === 'fiber') {
    const used = `${numeral(to)} of ${size}`;
    return { name: `fiber ${number}`, places: [`${used} cells`, used], definition };
  }
  const last = to - from > 1 ? `–${numeral(to - 1)}` : '';
  const range = to > from ? `${numeral(from)}${last}` : 'none';
  const place = `segment ${number}`;
  return {
    name: kind === 'live' ? 'live' : `${shots ?? 'record'} ${numeral(record)}`,
    places: [
      `${place}: ${range} of ${size}`,
      `${place}: ${range}`,
      `seg. ${number}: ${range}`,
      `seg. ${number}`,
    ],
    definition,
  };
}

/** The machine's status, after its plain words. */
export function statusWords({ status, statusGloss }: Snapshot): string | null {
  return statusGloss && status ? `${statusGloss.words} · ${status}` : status;
}
