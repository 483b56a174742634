// What a machine must provide. A `Machine` describes itself, and loads a program to make an
// `Engine`. The engine takes steps, says each step in words, and shows a state as a `View`.
//
// A view is a set of bands, such as the stack or the trail. A band is a list of segments, and a
// segment gives both its cells, to draw, and its frames, to read back as a program. Everything
// outside machines/ works on views, and never asks which machine it has.

import type { Environment } from '../runtime/environment';
import type { Feature } from '../terms/features';
import type { Options } from '../settings/options';
import type { Program, Term } from '../terms/terms';
import type { Continuation, Value } from '../runtime/values';
import type { World } from '../runtime/world';
import type {
  Chunk,
  CopyUnit,
  Depth,
  Gloss,
  Group,
  ListingLine,
  Mark,
  Register,
  Rule,
} from '../base/snapshot';
import type { BlockState, Holding, TowerRegion, Transfer, TranslatedLine } from '../base/snapshot';
import type { Text } from '../base/text';
import type { Contraction } from './common/contract';
import type { Moved } from './common/moves';
import type { Prompt } from '../runtime/prompts';

export interface Machine {
  /** Permanent: links hold it. */
  readonly id: string;
  readonly name: string;
  /** One line that says what the machine shows, for the menu. */
  readonly summary: string;
  /** The paper and the figure that it comes from. */
  readonly source: string;
  /** The heading under which the menu lists it. */
  readonly family: string;
  /** The settings besides the order that make a difference to it. */
  readonly heeds?: readonly Exclude<keyof Settings, 'order'>[];
  /** Set if the order of operands makes no difference to it. */
  readonly ignoresOrder?: true;
  /** What it can run. It refuses a program that uses any other feature. */
  readonly features: readonly Feature[];
  /** Set if its reductions differ from the other machines', so a comparison cannot align them. */
  readonly keepsOwnPace?: true;
  readonly load: (program: Program, settings: Settings, world: World) => Engine;
}

/** The options of a run, with defaults in place of those that were absent. */
export type Settings = Required<Omit<Options, 'syntax' | 'machine' | 'rules'>>;

export interface MachineState {
  /** The rule that led here; null in an initial state. */
  readonly rule: Rule | null;
  /** Set if that rule contracted a redex. The step's sentence is made from it. */
  readonly contraction?: Contraction | undefined;
  /** Set instead if that rule was a control primitive's. */
  readonly move?: Moved | undefined;
}

/** A machine loaded with one program. Its states are immutable. */
export interface Engine<State extends MachineState = MachineState> {
  /** Empty unless the machine runs compiled code. */
  readonly listing: readonly ListingLine[];
  /** The program that it really runs, for the page to show, if that is a translation such as CPS. */
  readonly translation?: () => readonly TranslatedLine[];
  /** Set if it substitutes values into terms, and so has no environments. */
  readonly substitutes?: boolean;
  /** The keywords that its rules write into terms. The read-back keeps them from the program's names. */
  readonly keywords?: readonly string[];
  /** What `copied` counts. */
  readonly copies: CopyUnit;
  /** The initial state for one top-level form. */
  start(term: Term): State;
  /** Takes one transition. It throws a `ProgramError` if a failure or a limit ends the run. */
  step(state: State, world: World): State;
  /**
   * Takes as many transitions as it can do quicker than `step`, or none. They have no event, copy
   * nothing, cannot fail, change no depth but the stack's, and do not end in a final state.
   */
  takeStretch?(state: State, world: World, stretch: QuietStretch): State;
  /** Undefined unless the state is final. */
  result(state: State): Value | undefined;
  /** For a search: how many solutions its query has had so far. */
  solutions?(state: State): number;
  /** How many cells each region has. This is called at every step, so it must not walk them. */
  depth(state: State): Depth;
  /** How many of those cells the setting `tailCalls` would have saved. It may walk them all. */
  tailCallCells?(state: State): number;
  focus(state: State): Focus;
  /** Whether only its cells wait for its value. Needed where a value in focus does not mean that. */
  isReturning?(state: State): boolean;
  /** The term that the next step works on, where one does. */
  subject(state: State): Term | null;
  view(state: State): View;
  /** Shows what a continuation value holds. */
  viewSaved(continuation: Continuation): SavedView;
  /** What has become of a block by now, on a machine whose blocks can change. */
  readonly stateOfBlock?: (id: number, world: World) => BlockState;
  /** Set if it keeps the blocks that it has done with in the world's `freeBlocks`. */
  readonly hasFreeList?: true;
  /** The sentence for step 0, for a machine that does not evaluate its term, as Prolog proves it. */
  readonly introduce?: (term: Text) => Text;
  /** What the step from `before` to `after` did, in plain words. */
  narrate(before: State, after: State, words: Words): Text;
  /** Whether the step that led here only managed memory, and left the next instruction still to run. */
  isAfterUpkeep?(state: MachineState): boolean;
  /** `narrate`, for a control primitive's move, where the machine has more to say than all others. */
  narrateMove?(before: MachineState, after: MachineState, words: Words): Text | null;
}

/** How far a stretch of steps may go and, if it takes any, what they did. It counts them in the world. */
export interface QuietStretch {
  /** The last step that it may take. */
  last: number;
  /** By how many cells the stack may grow. */
  room: number;
  /** By how many it had grown at its deepest. */
  growth: number;
  reductions: number;
}

/** What the continuation is waiting for: the term being evaluated, or the value being returned. */
export type Focus =
  | { readonly term: Term; readonly environment: Environment }
  | { readonly term?: undefined; readonly value: Value };

/** A state in terms that every machine shares. It is lazy, so only what is shown is ever walked. */
export interface View {
  /** Top first, or from the left. */
  readonly bands: readonly BandView[];
  /** Set if the bands are drawn side by side, not stacked as one tower. There is then no heap. */
  readonly standApart?: true;
  /** Set if the context is drawn with its root at the top. There is then no heap. */
  readonly isRootFirst?: true;
  readonly rising?: RisingView | undefined;
  /** The cells that the next step throws away, which that step's picture shows struck out. */
  readonly dropping?: BandView | undefined;
  /** How many cells on top hold the focus, and so are no part of any continuation. */
  readonly focusCells: number;
  /** The addresses of the code still to run, the next instruction first. */
  readonly codePointers?: () => Iterable<number>;
  /** A caption for the state, such as "eval state" or "cache: 2 of 4". */
  readonly status?: string;
  readonly statusGloss?: Gloss;
  /** Set if its cells are the user's own code already, so that `frames` shows them too. */
  readonly isInUsersTerms?: true;
  /** The index of the translation's line that is about to run. */
  readonly line?: number | undefined;
  /** Set where the cells are addressed memory. A cell's address is the number of cells under it. */
  readonly registers?: readonly Register[];
  /** Where the continuation goes on in the heap, under the lowest cell. Absent if it never does. */
  readonly continuesIn?: BlockView | null;
  /** Set if the step that led here moved frames from the tower to a block, or back. */
  readonly moved?:
    { readonly direction: Transfer['direction']; readonly block: number } | undefined;
  /**
   * Set if the step that led here copied only some cells into place, which lie `under` so many on
   * top. They hold so many frames.
   */
  readonly copiedOnTop?: {
    readonly cells: number;
    readonly under: number;
    readonly frames: number;
  };
  /** Set if the step that led here copied all of this continuation, for the next step to use up. */
  readonly cloned?: { readonly original: Continuation; readonly copy: Continuation };
}

/** An operator that takes its context a frame at a time. Until that is over, it is the focus. */
export interface RisingView {
  readonly isOver: boolean;
  /** How many frames it has swallowed, and those frames, the latest first. */
  readonly swallowed: number;
  readonly frames: () => Iterable<Frame>;
  /** Its variable, and the λ that has taken the place of that. */
  readonly binding: { readonly name: string; readonly term: Term } | null;
}

/** Frames in the heap that any number of continuations can share. */
export interface BlockView {
  /** Blocks are numbered from 1, and `next` always has a smaller id, even where they are reused. */
  readonly id: number;
  readonly size: number;
  /** Top first. */
  readonly cells: () => Iterable<CellView>;
  readonly next: () => BlockView | null;
}

/** One register that holds cells, such as the stack or the trail. */
export interface BandView {
  readonly region: TowerRegion;
  /** What this machine's paper calls it. */
  readonly label: string;
  /** The text of its tooltip, if the usual text for its region does not fit. */
  readonly definition?: string;
  readonly holds?: Holding;
  readonly mark?: Mark;
  readonly isSplit?: true;
  readonly size: number;
  readonly segments: () => Iterable<SegmentView>;
}

/** The contents of a continuation value. */
export interface SavedView {
  readonly size: number;
  readonly segments: () => Iterable<SegmentView>;
  /** The instruction at which it goes on, in compiled code. */
  readonly address?: number;
  /** Set if it has no cells of its own, and points at shared ones. Its segments still give its frames. */
  readonly continuesIn?: BlockView | null;
  /** If a call of it is one-shot, the number that the call passes to the world's `useOnce`. */
  readonly spends?: number;
}

/** A run of cells with no delimiter inside it, such as one caller on the trail. */
export interface SegmentView {
  /** The brackets to draw around it, outermost first. There are at most `MOST_GROUPS`. */
  readonly groups?: readonly Group[];
  /** The level of the delimiter that lies on top of this segment, if one does. */
  readonly delimiter?: number;
  /** That delimiter's prompt, on a machine that has tags. */
  readonly prompt?: Prompt;
  /** Where its cells lie in memory by now, top first, on a machine that has several stacks. */
  readonly chunks?: (world: World) => Iterable<Chunk>;
  readonly cells: () => Iterable<CellView>;
  /** Its context, innermost first. */
  readonly frames: () => Iterable<Frame | Activation>;
}

/** One layer of an evaluation context: a term with a hole, and values for the operands before it. */
export interface Frame {
  readonly term: Term;
  readonly hole: Term;
  readonly evaluated: ReadonlyMap<Term, Value>;
  /** In the library's code: the user's call that led here, on a machine that keeps it in the frame. */
  readonly site?: Term | null;
  readonly environment: Environment;
}

/** A pending return from a call. It adds nothing to the context, but says who made the call. */
export interface Activation {
  readonly term: Term;
  readonly hole?: undefined;
}

export type CellView = CellContent & {
  /** The waiting term that it belongs to. A comparison matches cells across machines by this. */
  readonly term?: Term | undefined;
  /** On a machine with a control stack and a data stack, the frame to draw beside this cell. */
  readonly beside?: Frame;
  /**
   * The object that the machine made for it, such as a link of a stack. States share these, so a
   * step wrote the cell only if its node is new. A register has none.
   */
  readonly node?: object;
  /** The bands that it keeps for later without drawing them, as a choice point keeps its goals. */
  readonly keeps?: () => readonly BandView[];
  /** The label to show in place of its kind. */
  readonly label?: string;
  readonly gloss?: Gloss | undefined;
};

type CellContent =
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'env'; readonly environment: Environment }
  /** One cell that holds any number of values, and perhaps an environment too. */
  | { readonly kind: 'data'; readonly values: readonly Value[]; readonly environment?: Environment }
  | { readonly kind: 'frame'; readonly frame: Frame }
  /** Other bands as they once were, kept together as one entry of a dump. */
  | { readonly kind: 'saved'; readonly bands: readonly BandView[] }
  /** A register's earlier value, saved in memory. */
  | { readonly kind: 'pointer'; readonly register: string; readonly address: number }
  /** A term in a register, under a label such as `control` or `redex`. */
  | { readonly kind: 'term'; readonly label: string; readonly term: Term }
  | {
      readonly kind: 'return';
      readonly text: string;
      /** The function that will return through it, if that has a name. */
      readonly from: string | undefined;
      readonly addresses: readonly number[];
      /** The innermost frame that waits there, if any does. */
      readonly waiting: () => Frame | undefined;
    };

/** Short phrases in the user's syntax, for a step's sentence. */
export interface Words {
  /** A location comes with what it held before the step. A value that goes by `name` is described instead. */
  value(value: Value, name?: Text): Text;
  term(term: Term, environment?: Environment): Text;
  code(text: string): Text;
  /** The segments read back as a term with a hole, such as `1 + □`, in the region's colour. */
  context(segments: Iterable<SegmentView>, region: TowerRegion | 'heap'): Text;
  /** What a prompt is, such as `reset-at done`. */
  prompt(prompt: Prompt): Text;
  /** The continuation that this step captured or resumed. */
  transferred(): Continuation;
  /** The cells that this step copied. */
  readonly copied: number;
}
