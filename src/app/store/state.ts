// All that the page knows. Components read it with `useApp`, and change it through the actions beside it.

import { create } from 'zustand';
import type { Span } from '../../core/base/errors';
import { SYNTAX_FACTS, type SyntaxFacts } from '../../core/syntax/facts';
import { isOneOfFour } from '../../core/terms/operators';
import type { LinkState } from '../../core/settings/link';
import { aboutMachine } from '../../core/machines/about';
import { DEFAULT_ORDER, machineFor } from '../../core/settings/options';
import type { Experiment, Side, TranslationId } from '../../core/settings/studies';
import type { Result, Translated } from '../../core/translate';
import type { Moment } from '../../core/recording/comparison';
import type { Grain } from '../../core/recording/search';
import type { Detail, Meter, Unfolded } from '../../core/base/snapshot';
import type { Compiled, Fault, Lane, Progress, Setup, Shown } from '../worker/protocol';

/** What is drawn: a step of the last text that ran. It stays, greyed, while the text has an error. */
interface Picture {
  readonly setup: Setup;
  readonly opened: number;
  readonly compiled: Compiled;
  readonly progress: Progress;
  readonly shown: Shown;
}

/** The place that the user last chose. A changed text or machine is opened there again. */
interface Anchor {
  readonly machine: string;
  readonly step: number;
  readonly moment: Moment;
  readonly isEnd: boolean;
}

/** What the mouse is on. Everything that stands for the same thing lights up. */
export interface Pointed {
  readonly span: Span | null;
  readonly continuation: number | null;
  /** The pane that it is in. Under other operators, the same number names another continuation. */
  readonly pane: number;
}

/** What can be shown under the editor. */
export type Tab = 'Output' | 'Code' | 'Cost' | 'Types' | 'Reductions';

export interface OpenLecture {
  /** Its Markdown. */
  readonly text: string;
  /** The name of the beat that is shown. */
  readonly place: string;
}

/** A translation that is shown beside the program. */
export interface OpenTranslation {
  readonly to: TranslationId;
  readonly side: Side;
  /** Where the run of the other side was left. */
  readonly otherAnchor: Anchor;
  /** The worker's latest answer, and what it was asked. */
  readonly made: {
    readonly setup: Setup;
    readonly to: TranslationId;
    readonly result: Result;
  } | null;
  /** The latest text. It stays, greyed, while the program has no translation. */
  readonly shown: Translated | null;
  /** Lines of that text. */
  readonly breakpoints: readonly number[];
}

export interface AppState {
  /** The user's program and its settings. */
  readonly setup: Setup;
  /** What is run: `setup` itself, or its translation. Null while that is being made. */
  readonly running: Setup | null;
  readonly translation: OpenTranslation | null;
  /** Counts the programs opened, so that the editor can tell a new one from an edit. */
  readonly opened: number;
  /** The draft that holds this text, if one does. */
  readonly draft: string | null;
  /** The name of the file that it came from. */
  readonly file: string | null;
  /** True until the user does anything. Until then the address stays as it was typed. */
  readonly isAsOpened: boolean;
  /** Whether this is the program that greets a newcomer, with a line that names what they see. */
  readonly isFirstVisit: boolean;

  /** What the worker last said, and of which setup. */
  readonly report: (Progress & { readonly setup: Setup }) | null;
  readonly picture: Picture | null;
  /** Why the worker stopped, if it did. */
  readonly crash: string | null;

  readonly anchor: Anchor;
  /** Whether the user has moved since this setup began to run. */
  readonly hasMoved: boolean;
  readonly detail: Detail;
  readonly unfolded: readonly Unfolded[];
  /** With null, a move goes on to a breakpoint. */
  readonly grain: Grain | null;
  /** Whether the reader has chosen the detail or the grain since this program was opened. */
  readonly hasChosenStepping: boolean;
  readonly breakpoints: readonly number[];
  /** A remark beside the picture, which links carry. */
  readonly note: string | null;
  readonly isPlaying: boolean;
  readonly isScrubbing: boolean;
  readonly stepsPerSecond: number;
  readonly pointed: Pointed | null;
  readonly meters: readonly Meter[];
  /** Null until the reader chooses one. */
  readonly tab: Tab | null;

  /** While there is one, it takes the place of the machine's picture. */
  readonly experiment: Experiment | null;
  readonly lecture: OpenLecture | null;
  readonly isEditingLecture: boolean;
  /** The choice that was made at the lecture's question. */
  readonly chosen: number | null;

  readonly view: NonNullable<LinkState['view']> | null;
  /** While presenting: whether the result and the rest of the timeline are shown, and the source. */
  readonly isRevealed: boolean;
  readonly showsSource: boolean;
  readonly showsQrCode: boolean;
  /** The step that the user is predicting or has just predicted, and their choice for each operator so far. */
  readonly guess: { readonly step: number; readonly picks: readonly number[] } | null;

  /** The link or snippet that the user last asked to copy. */
  readonly copied: {
    readonly what: string;
    readonly text: string;
    readonly isOnClipboard: boolean;
  } | null;
  readonly notice: string | null;
  readonly knowsStorageFails: boolean;
  readonly isHelpOpen: boolean;
}

export const BEGINNING: Moment = { reductions: 0, share: 0 };

export const BLANK: Setup = {
  source: '',
  machine: machineFor('', {}),
  order: DEFAULT_ORDER,
  compare: [],
  asks: false,
};

export const useApp = create<AppState>(() => ({
  setup: BLANK,
  running: null,
  translation: null,
  opened: 0,
  draft: null,
  file: null,
  isAsOpened: true,
  isFirstVisit: false,
  report: null,
  picture: null,
  crash: null,
  anchor: { machine: BLANK.machine, step: 0, moment: BEGINNING, isEnd: false },
  hasMoved: false,
  detail: 'cells',
  unfolded: [],
  grain: 'transition',
  hasChosenStepping: false,
  breakpoints: [],
  note: null,
  isPlaying: false,
  isScrubbing: false,
  stepsPerSecond: 1,
  pointed: null,
  meters: [],
  tab: null,
  experiment: null,
  lecture: null,
  isEditingLecture: false,
  chosen: null,
  view: null,
  isRevealed: false,
  showsSource: false,
  showsQrCode: false,
  guess: null,
  copied: null,
  notice: null,
  knowsStorageFails: false,
  isHelpOpen: false,
}));

/** Whether the picture is of an earlier text, because the present one does not run. */
export function isStale({ report, picture, crash }: AppState): boolean {
  return crash !== null || picture?.setup !== report?.setup;
}

/** Whether the order of operands makes a difference to any machine in view. */
export function heedsOrder({ setup, experiment }: AppState): boolean {
  const compared = setup.compare.filter((name) => !isOneOfFour(name));
  const inView = experiment?.machines ?? (compared.length > 0 ? compared : [setup.machine]);
  return inView.some((id) => !aboutMachine(id).ignoresOrder);
}

/** Whether there are several panes. */
export function hasPanes({ compare, earlier }: Setup): boolean {
  return compare.length > 0 || earlier !== undefined;
}

/** Whether the pane runs another text than the editor's, so that its spans mean nothing there. */
export function runsEarlier({ earlier, compare }: Setup, pane: number): boolean {
  return earlier !== undefined && compare.length === 0 && pane > 0;
}

/** The lanes with their panes' numbers, from left to right. An earlier program stands first. */
export function inShownOrder({ lanes }: Progress): [pane: number, lane: Lane][] {
  return lanes[0]?.title === undefined ? [...lanes.entries()] : [...lanes.entries()].reverse();
}

export function comparesOperators({ compare }: Setup): boolean {
  return compare.some(isOneOfFour);
}

/** The syntax that the worker last read the text as. */
export function syntaxInUse({ report }: AppState): SyntaxFacts {
  return SYNTAX_FACTS[report?.syntax ?? 'ml'];
}

/** A logic program has no operators to compare, and copies nothing. */
export function isLogic(state: AppState): boolean {
  return syntaxInUse(state).isLogic ?? false;
}

/** The program's own fault: one that every pane has. A fault of some panes is shown in those. */
export function sharedFault({ report }: AppState): Fault | null {
  const lanes = report?.lanes.filter((_, pane) => !runsEarlier(report.setup, pane)) ?? [];
  const faults = lanes.map(({ fault }) => fault);
  return faults.every((fault) => fault?.kind === faults[0]?.kind) ? (faults[0] ?? null) : null;
}

const FOLDED: Unfolded = {};

export function unfoldedIn({ unfolded }: AppState, pane: number): Unfolded {
  return unfolded[pane] ?? FOLDED;
}

export function isAnswerShown({ guess, picture }: AppState): boolean {
  return !!picture?.shown.answer && guess?.step === picture.shown.step;
}

const NO_PICKS: readonly number[] = [];

/** At the question that is shown, or at the one whose answer is. */
export function picksMade(state: AppState): readonly number[] {
  const step = (state.picture?.shown.step ?? 0) + (isAnswerShown(state) ? 0 : 1);
  return state.guess?.step === step ? state.guess.picks : NO_PICKS;
}

export function canMove(state: AppState, direction: 1 | -1): boolean {
  if (!state.picture || isStale(state)) return false;
  const { shown, progress } = state.picture;
  return direction === -1 ? shown.step > 0 : shown.step < progress.steps || !progress.isComplete;
}
