// What a machine shows at one step: plain data, of a size that does not depend on the state's.

import type { Span } from './errors';
import type { Region, Text } from './text';

/** `cells` are the machine's own. `frames` are a row for each piece of waiting work, in the user's code. */
export const DETAILS = ['frames', 'cells'] as const;
export type Detail = (typeof DETAILS)[number];

export interface Snapshot {
  readonly step: number;
  /** The library's snapshots are in `cells`. In `frames` a size counts only the rows that are here. */
  readonly detail: Detail;
  /** How many reductions have been made. Machines in lock step agree on the program at each. */
  readonly moment: number;
  /** The state, read back as an expression. */
  readonly program: Text;
  /** The definitions of the first few local functions and locations that it names. */
  readonly where: readonly Text[];
  readonly sentence: Text;
  /** The rule that this step took; null at step 0. */
  readonly rule: Rule | null;
  /** Top first. A band with no segments is left out, unless it stands apart. */
  readonly tower: readonly Band[];
  /** Whether the bands are separate stacks, each with heights from 0. There is then no heap. */
  readonly standApart: boolean;
  /** Set if the context is drawn with its root at the top. There is then no heap. */
  readonly isRootFirst?: true;
  readonly rise?: Rise;
  /** The cells that this step threw away, on a machine that shows them. */
  readonly dropped: Band | null;
  /** Set if this step took an effect or an exception to a handler. */
  readonly way?: Way;
  /** The addresses of the code still to run, the next instruction first. */
  readonly codePointers: readonly number[];
  /** The line of the translation that is about to run, on a machine that runs one. */
  readonly line: number | null;
  /** Empty unless the tower is addressed memory, where a cell's height is its address. */
  readonly registers: readonly Register[];
  /** The block in which the continuation goes on, under the tower's lowest cell. */
  readonly continuesIn: number | null;
  readonly cost: Cost;
  /** A few words on the state as a whole, where the machine has any. */
  readonly status: string | null;
  readonly statusGloss?: Gloss;
  readonly heap: Heap;
  /** What this step copied to or from the heap. */
  readonly transfer: Transfer | null;
  /** The cells of the tower that this step copied into place, where no continuation was called. */
  readonly recopied?: Pick<Transfer, 'base' | 'cells'>;
  /** The slots written most recently. */
  readonly store: readonly Slot[];
  readonly highlights: readonly Highlight[];
  /** The end of what has been printed so far. */
  readonly output: { readonly text: string; readonly hidden: number };
}

/** An operator that takes its context a frame at a time. Until that is over, it is the focus. */
export interface Rise {
  readonly isOver: boolean;
  /** How many frames it has swallowed, and the last few of them, the latest first. */
  readonly swallowed: number;
  readonly frames: readonly Cell[];
  /** Its variable, and the λ that has taken the place of that. */
  readonly binding: { readonly name: string; readonly text: Text } | null;
}

/** How much room a whole run's pictures want, in characters and lines. */
export interface RunNeeds {
  /** The longest cell of each band, with its label, by the band's label. */
  readonly cells: Readonly<Record<string, number>>;
  /** The longest context of a segment. */
  readonly context: number;
  /** The longest row of `frames`, and the lines of the tallest tower of them. */
  readonly frame: number;
  readonly frameLines: number;
  /** The longest context of a card or slot of the store, and the lines of the tallest card. 0 if there is none. */
  readonly card: number;
  readonly cardLines: number;
}

/** What the run has cost up to a step. */
export interface Cost {
  readonly captures: number;
  readonly resumptions: number;
  readonly copied: number;
  /** Cells of the heap, for continuations, frames and stacks. */
  readonly allocated: number;
}

/** The two costs that are counted in cells. */
export const METERS = ['copied', 'allocated'] as const;
export type Meter = (typeof METERS)[number];

export interface Register {
  readonly name: string;
  readonly address: number;
}

export type TowerRegion = Exclude<Region, 'heap'>;
export type Depth = Readonly<Record<TowerRegion, number>>;
/** A rising operator has a `lift` for each frame, and then its `top`. The last four are Prolog's. */
// prettier-ignore
export const CONTROL_EVENTS = [
  'delimit', 'capture', 'resume', 'leave', 'abort', 'lift', 'top', 'choose', 'fail', 'cut', 'solve',
] as const;
export type ControlEvent = (typeof CONTROL_EVENTS)[number];

export function cellsAt({ stack, trail, meta }: Depth): number {
  return stack + trail + meta;
}

export interface Rule<Id extends string = string> {
  readonly id: Id;
  readonly formula: Text;
  /** Where a paper gives it; null for an extension to the rest of the language. */
  readonly source: string | null;
  readonly event: ControlEvent | null;
  /** Whether it changes the program as read back. */
  readonly reduction: boolean;
}

/** The top of a run of cells. */
export interface Window {
  /** All the cells, shown or not. */
  readonly size: number;
  readonly segments: readonly Segment[];
  /** Whether other segments lie under these. They may have no cells. */
  readonly hasMoreSegments: boolean;
}

export interface Band extends Window {
  readonly region: TowerRegion;
  readonly label: string;
  /** What it is, in the machine's own words. */
  readonly definition?: string;
  readonly holds?: Holding;
  readonly mark?: Mark;
  /** Set if its frames lie half on a control stack and half on a data stack. */
  readonly isSplit?: true;
  /** Set in `frames` if it has more rows than `size`, which were not counted. */
  readonly isUncounted?: true;
}

/** What a band has if it means no context: at most one cell, or a stack of another band's data. */
export type Holding = 'register' | 'data';

/** A register that holds the lower part of a band, as a cut continuation does. */
export interface Mark {
  readonly label: string;
  /** How many of the band's cells it holds. */
  readonly height: number;
}

/** Neighbouring segments with the same key at the same depth are bracketed together. */
export interface Group {
  readonly key: string;
  readonly label: string;
  readonly definition?: string;
}

// prettier-ignore
export type PromptRole = 'prompt' | 'escape' | 'wind' | 'handler' | 'effects' | 'mask' | 'parameters' | 'mark';

/** What a delimiter is, in a program with tags. The label is code, such as `reset-at done`. */
export interface PromptLabel {
  readonly role: PromptRole;
  readonly label: Text;
}

/** What lay between a `perform` or a `raise` and the handler that took it. */
export interface Way {
  readonly signal: 'effect' | 'exception';
  readonly value: Text;
  /** Innermost first, and whether others follow. An effect has no frames here, since its card has them. */
  readonly rows: readonly WayRow[];
  readonly hasMore: boolean;
  readonly handler: PromptLabel;
}

export type WayRow = { readonly frame: Text } | { readonly prompt: PromptLabel };

export interface Segment {
  /** The nested structures that it lies in, outermost first. */
  readonly groups: readonly Group[];
  /** The level of the delimiter that lies on top of it, if one does. */
  readonly delimiter: number | null;
  readonly prompt?: PromptLabel;
  /** The context that it means, such as `2 * □`. */
  readonly context: Text;
  /** Top first. */
  readonly cells: readonly Cell[];
  /** Where those cells lie in memory, top first, on a machine that has several stacks. */
  readonly chunks?: readonly Chunk[];
}

/** Cells that lie together in one stack of a runtime: a fiber, or a part of a stack segment. */
export interface Chunk {
  readonly kind: 'fiber' | 'live' | 'record';
  /** The number of the fiber or the segment, and how many cells that has room for. */
  readonly stack: number;
  readonly capacity: number;
  /** Its addresses there: the lowest, and the first that is above it. */
  readonly from: number;
  readonly to: number;
  /** How many cells of its `Segment` lie above it. */
  readonly at: number;
  /** A record's number, and whether entering it will use it up, or has. */
  readonly record?: number;
  readonly shots?: 'one-shot' | 'spent';
}

export interface Cell {
  /** How many cells lie under it, in the tower or in its card. */
  readonly height: number;
  readonly kind: 'value' | 'env' | 'return' | 'frame' | 'term' | 'pointer' | 'saved';
  readonly label: string;
  readonly text: Text;
  /** Set on a saved entry: its text again, band by band. */
  readonly parts?: readonly Pick<Cell, 'label' | 'text'>[];
  /** The static frame in its row, where a control stack stands beside the data. */
  readonly beside: Text | null;
  /** The library function whose call it belongs to, such as `List.map`. Null in the user's code. */
  readonly library: string | null;
  /** In `frames`: its line of the source, the variables that it still needs, and a fold that it opens. */
  readonly line?: number;
  readonly variables?: Text;
  readonly opens?: Fold;
  /** For a library call's row: the inner call that it has got to. */
  readonly reached?: Text;
  /** For a return address that will be drawn: what waits there, as code or in words. */
  readonly waits?: { readonly text: Text; readonly isWords: boolean };
  readonly gloss?: Gloss;
  /** Whether this step wrote it. */
  readonly fresh: boolean;
  readonly span: Span | null;
  /** The code that it points at. */
  readonly addresses: readonly number[];
  /** The address in memory that it points at. */
  readonly target: number | null;
}

/** Plain words for one of a machine's terms. The picture says them first, and the term second. */
export interface Gloss {
  readonly words: string;
  /** What follows the words, if that is not the label or the status that is glossed. */
  readonly term?: string;
  readonly definition: string;
}

export interface Heap {
  /** Oldest first. */
  readonly cards: readonly Card[];
  /** How many other continuations were captured so far. */
  readonly others: number;
  /** Whether unfolding would show some of those. */
  readonly hasMore: boolean;
  /** The shared blocks nearest to the tower and to the cards, newest first. Null on a machine that has none. */
  readonly blocks: readonly Block[] | null;
  /** On a machine that recycles blocks: the first few that wait to be reused, and how many do. */
  readonly free?: { readonly first: readonly number[]; readonly count: number };
}

/** What has become of a block, on a machine whose blocks can change. */
export interface BlockState {
  /** Its bit, on a machine that recycles the blocks that no continuation shares. */
  readonly isShared?: boolean;
  readonly isFree?: true;
  /** The step that entered it, if that can be done only once. Its cells are gone. */
  readonly spentAt?: number;
}

export interface Block extends BlockState {
  readonly id: number;
  readonly size: number;
  /** Its top cells. */
  readonly cells: readonly Cell[];
  /** The block under it, which may be one that is left out. */
  readonly next: number | null;
}

export interface Card extends Window {
  readonly id: number;
  /** Who captured it, as in `control c`, and where and when. */
  readonly origin: string;
  readonly span: Span | null;
  readonly step: number;
  readonly context: Text;
  readonly note: string | null;
  /** On the page: the type that k has at its capture. */
  readonly type?: string;
  /** The instruction at which it goes on, in compiled code. */
  readonly address?: number;
  /** Set if it is an effect's. A deep one holds its handler, which is then the last of its delimiters. */
  readonly depth?: 'deep' | 'shallow';
  /** The first few delimiters that its capture passed, innermost first, and how many there are. */
  readonly delimiters?: { readonly first: readonly PromptLabel[]; readonly count: number };
  readonly calls: number;
  /** The step that used it up, if it is one-shot. */
  readonly spentAt?: number;
  /** The values of its latest calls, as far as they are known, and whether the last has yet to end. */
  readonly passed?: readonly Text[];
  readonly isRunning?: boolean;
  /** The block that it points at, where it has no cells of its own. */
  readonly continuesIn: number | null;
  /** Set if this step made it as a copy of the card with the same id. */
  readonly isCopy?: true;
  /** False only if it is certain that nothing refers to it. */
  readonly live: boolean;
}

/** A frame is one cell of the tower. A link of a trail is none: its frames are shared. */
export type CopyUnit = 'cell' | 'frame' | 'link';

export interface Transfer {
  /** To the heap, or from it. */
  readonly direction: 'capture' | 'resume';
  /** Null where a cache overflows or runs empty, with no continuation involved. */
  readonly continuation: number | null;
  /** The block that holds the copy, if no card does. */
  readonly block: number | null;
  /** How many were copied, of what `unit` names. */
  readonly cells: number;
  readonly unit: CopyUnit;
  /** The height in the tower of the lowest cell copied: before a capture, after a resumption. */
  readonly base: number;
  /** Set if a resumption copied only the top of its continuation: so many frames, over so many cells. */
  readonly top?: { readonly frames: number; readonly over: number };
}

export interface Slot {
  readonly address: number;
  readonly name: string;
  /** On the page: the key by which the inspector opens its location. */
  readonly key?: string;
  readonly text: Text;
  /** What it held before, if this step wrote it and it held anything. */
  readonly previous: Text | null;
  readonly fresh: boolean;
}

/** A piece of the source: what the step worked on, or a part of a pending frame. */
export interface Highlight {
  readonly span: Span;
  readonly role: TowerRegion | 'current';
}

export interface ListingLine {
  /** The name of the block of code that it belongs to. */
  readonly block: string;
  readonly text: string;
  readonly note: string | null;
  readonly span: Span | null;
}

/** A line of a program's translation. A first-class continuation's name has the heap's colour. */
export interface TranslatedLine {
  readonly indent: number;
  readonly text: Text;
  readonly span: Span | null;
}

/** A part of the picture that can show more: a region, a card by its number, or a text. */
export type Fold = Region | number | 'program' | 'output' | 'library' | 'store';

/** How many times each fold has been opened. */
export type Unfolded = Readonly<Partial<Record<Fold, number>>>;
