// What the page and its worker say to each other, all of it plain data. The page sends `Request`s:
// it opens a run, then moves about in it. The worker sends `Reply`s, which need not match the
// requests one to one. Runs are numbered, so the page can drop a reply about one that it has left.

import type { ErrorKind, Span, Warning } from '../../core/base/errors';
import type { SyntaxId } from '../../core/syntax/syntax';
import type { Order } from '../../core/terms/terms';
import type { SettingName } from '../../core/settings/options';
import type { Reach } from '../../core/recording/asking/finishing';
import type { ComparisonOptions, Moment, Parting } from '../../core/recording/comparison';
import type { TopLevelInteger } from '../../core/recording/experiment';
import type { Prediction } from '../../core/recording/prediction';
import type { ReadBackExtent } from '../../core/recording/read-back/extent';
import type { Interruption, Totals } from '../../core/recording/recording';
import type { Direction, Grain, Target } from '../../core/recording/search';
import type {
  Detail,
  ListingLine,
  RunNeeds,
  Snapshot,
  TranslatedLine,
  Unfolded,
} from '../../core/base/snapshot';
import type { Text } from '../../core/base/text';
import type { Question } from './questions';

/** All that decides a run. */
export interface Setup extends Pick<ComparisonOptions, SettingName | 'earlier'> {
  readonly source: string;
  readonly machine: string;
  readonly order: Order;
  /** Operators or machine ids; empty for a single run. */
  readonly compare: readonly string[];
  /** Whether moving forwards stops before each capture and resumption, to ask what comes next. */
  readonly asks: boolean;
}

/** Where in a run to go. */
export type Place =
  | { readonly step: number }
  | { readonly moment: Moment }
  /** The next stop from wherever the worker is by then, so that fast presses add up. */
  | { readonly direction: Direction; readonly target: Target }
  /** The end of the current call or frame, from there too. */
  | { readonly reach: Reach; readonly breakpoints: readonly number[] };

export type Request =
  | {
      readonly kind: 'open';
      readonly run: number;
      readonly setup: Setup;
      readonly place: Place;
      readonly detail: Detail;
    }
  | { readonly kind: 'go'; readonly place: Place }
  /** The page has moved to one of the `neighbours`, and needs no picture of it. */
  | { readonly kind: 'went'; readonly step: number }
  | { readonly kind: 'stop' }
  | { readonly kind: 'unfold'; readonly unfolded: readonly Unfolded[] }
  | { readonly kind: 'detail'; readonly detail: Detail }
  /** It is answered by a reply with the same `id`. */
  | {
      readonly kind: 'ask';
      readonly id: number;
      readonly question: Question;
      readonly given: readonly unknown[];
    };

/** The program as the machine holds it: compiled code, or a translation into CPS. */
export interface Compiled {
  readonly listing: readonly ListingLine[];
  readonly translation: readonly TranslatedLine[];
}

/** A part is sent only when it has changed, and `compiled` only in a run's first reply. */
export interface Reply {
  readonly run: number;
  /** How many requests the worker has had. */
  readonly heard: number;
  readonly compiled?: Compiled | undefined;
  readonly progress?: Progress | undefined;
  /** Never comes if nothing got as far as running. */
  readonly shown?: Shown | undefined;
  /** Where one more move would go, each way. They come alone, a moment later. */
  readonly neighbours?: Neighbours;
  /** It comes alone, as soon as it is found. */
  readonly answer?: { readonly id: number; readonly value: unknown };
}

export interface Neighbours extends Readonly<Partial<Record<Direction, Shown | undefined>>> {
  /** The size of the move that leads to them. */
  readonly grain?: Grain;
}

/** What is known so far of the run as a whole. */
export interface Progress {
  readonly syntax: SyntaxId;
  readonly steps: number;
  readonly isComplete: boolean;
  /** One for each pane. */
  readonly lanes: readonly Lane[];
  readonly warnings: readonly Warning[];
  readonly parting: Parting | null;
  readonly dependsOnOrder: boolean;
  readonly integers: readonly TopLevelInteger[];
  /** The ids of the machines that run the program. */
  readonly able: readonly string[];
}

/** The totals and the result of one pane's run. */
export interface Lane extends Totals {
  /** The operator or the machine's id. */
  readonly name: string;
  /** What it is called, where the panes run different programs. */
  readonly title?: string | undefined;
  /** The end of all its output; null while it is being recorded. */
  readonly result: string | null;
  readonly fault: Fault | null;
  readonly extent: ReadBackExtent;
  readonly needs: RunNeeds;
}

export interface Fault {
  readonly kind: ErrorKind;
  readonly message: string;
  readonly span: Span | null;
  /** False if it came before running. */
  readonly hasRun: boolean;
  /** Set if the run can continue. */
  readonly interruption: Interruption | null;
  readonly lacksTailCalls: boolean;
  /** For `wrong-machine`: the ids of those that run the program. */
  readonly able: readonly string[];
}

/** All that the page needs to draw one step. */
export interface Shown {
  readonly step: number;
  readonly moment: Moment;
  readonly isBreakpoint: boolean;
  /** Why Over or Out stopped here, or that it is still looking. */
  readonly remark?: Text;
  /** False while the place that was asked for is not yet recorded. */
  readonly hasArrived: boolean;
  /** One for each pane; null where the program could not start. */
  readonly snapshots: readonly (Snapshot | null)[];
  /** While asking: the choices for the next step, and for this one. */
  readonly question: Prediction | null;
  readonly answer: Prediction | null;
}
