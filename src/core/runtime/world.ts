// The world is all that a run has besides its machine's state: the store, the output and the counts
// of what has been done. No continuation captures it, so calling one undoes no assignment.

import type { TaggedReach } from './control/jumps';
import type { Raising } from './control/stage';
import { impossible, ProgramError, SecondUseError, type Warning } from '../base/errors';
import { byteLength, LimitError, LIMITS } from '../base/limits';
import type { List } from '../base/list';
import { clipped } from '../base/text';
import { stringWords, WORDS } from './footprint';
import { Store } from './store';
import type { Notation } from '../printing/notation';
import type { Environment } from './environment';
import type { Capture, Global, Lambda, Program } from '../terms/terms';
import { IMMUTABLE } from './values';
import type { Box, Closure, Continuation, Pair, Slots, Struct, Value, Vector } from './values';
import { sketchValue } from './write';

export type Mutable = Box | Vector | Struct | Global;

export interface Write {
  readonly owner: Mutable;
  readonly index: number;
  readonly previous: Value | undefined;
  readonly step: number;
  /** The variable that was assigned, if it was one. */
  readonly variable: string | undefined;
}

/** How many of the latest writes and captures are remembered for the diagram. */
const RECENT = 6;
const SKETCH_WIDTH = 60;

/**
 * A step replaces these fields but never changes what they point to. So `fork` is a complete
 * checkpoint, and going back to one undoes everything.
 */
export class World {
  /** The step being taken, or the last one taken. */
  step = 0;
  output = '';
  captures = 0;
  resumptions = 0;
  /** Cells copied by captures and resumptions. */
  copied = 0;
  /** Cells of the machine's heap taken for continuations, frames and stacks. Freeing takes none off. */
  allocated = 0;
  /** How many shared blocks of frames have been made. It numbers them. */
  blocks = 0;
  /** Where blocks are recycled: those that wait to be used again, and those that never will be. */
  freeBlocks: List<number> = null;
  sharedBlocks = new Store<true>();
  /** How many fibers or stack segments have been made. It numbers them. */
  stacks = 0;
  /** Newest first. */
  recentContinuations: readonly Continuation[] = [];
  /** Newest first, one for each slot. */
  recentWrites: readonly Write[] = [];
  /** The continuation last captured or resumed. */
  lastTransferred: Continuation | null = null;
  /** The capture that removed this form's outermost delimiter, if one did. */
  lastDelimiterTakenBy: Pick<Continuation, 'capture' | 'step'> | null = null;
  /** The total that has been passed to `charge`. */
  work = 0;
  maxWork: number = LIMITS.work;
  /** The words of memory that have been allocated, and how many of them were strings and integers. */
  wordsSpent = 0;
  atomsMade = 0;
  /** When `wordsSpent` passes this, `takeCensus` is called. It throws if memory is really full. */
  nextCensus = Infinity;
  takeCensus: ((pending: number) => void) | null = null;
  /** The likeness of each value that the run finds identical to another, at any step. Forks share it. */
  readonly compared = new Set<string>();
  /** What the run makes, at any step. Until it has, no operand is checked for it. Forks share this. */
  readonly seen = {
    multipleValues: false,
    keywordArguments: false,
    sharedCells: false,
    changedPairs: null as WeakMap<Pair, Struct> | null,
  };
  /** Where a primitive prints that is given no port. It is set only while one runs. */
  outputPort: Struct | null = null;
  /** The state of `random`. */
  seed = 0n;
  /** The first of each kind, with the step that gave it. */
  warnings: readonly (Omit<Warning, 'span'> & { readonly step: number })[] = [];
  /** Set while OCaml's `Format` would be holding back some of the output. */
  hasUnflushed = false;
  /** Set if the program receives multiple values. Then `(k)` passes none, and otherwise void. */
  countsValues = false;
  /** Set if the program has labelled arguments. Until then no call looks for them. */
  hasLabels = false;
  /** Set if an effect's continuation may be resumed any number of times. */
  isMultiShot = false;
  /** Set if the program runs as a Racket module. */
  module: Program['module'];
  /** Set once the program has called `exit`. No step follows. */
  hasExited = false;

  /** Set if the program can handle a failure. */
  raising: Raising | undefined;

  private store = new Store<Value>();
  private calls = new Store<number>();
  private firstUses = new Store<number>();
  private amendments = new Store<number>();
  private outputBytes = 0;
  /** How many closures and locations have been made under each name. */
  private made = new Map<string, number>();
  private anonymous = 0;
  /** The total that the step `reservedBy` has passed to `reserve`. */
  private reserved = 0;
  private reservedBy = 0;

  constructor(
    readonly notation: Notation,
    private nextAddress: number,
  ) {}

  fork(): World {
    const copy = Object.assign(new World(this.notation, this.nextAddress), this);
    // A copy replays steps that were within the limits, even if those have been raised since.
    copy.maxWork = copy.nextCensus = Infinity;
    copy.takeCensus = null;
    copy.made = new Map(this.made);
    return copy;
  }

  /** The memory that a fork takes for itself. */
  get forkWords(): number {
    return WORDS.entry * this.made.size;
  }

  /** Lets go of the program's data, for a run that has failed. */
  release(): void {
    [this.store, this.recentWrites, this.recentContinuations] = [new Store(), [], []];
    this.lastTransferred = this.lastDelimiterTakenBy = null;
  }

  /** Accounts for work that grows with the data, so that no single step can run away. */
  charge(units: number): void {
    this.work += units;
    if (this.work > this.maxWork) throw new LimitError('work', null, this.maxWork);
  }

  /** Call it before allocating a small amount of memory, in words. */
  spend(words: number): void {
    this.wordsSpent += words;
    if (this.wordsSpent > this.nextCensus)
      this.takeCensus?.(this.reservedBy === this.step ? this.reserved : 0);
  }

  /** `spend`, for a string or an integer. */
  spendOnAtom(words: number): void {
    this.atomsMade += words;
    this.spend(words);
  }

  /** `spend`, for an amount that grows with the data. It counts as in use until the step ends. */
  reserve(words: number): void {
    this.reserved = words + (this.reservedBy === this.step ? this.reserved : 0);
    this.reservedBy = this.step;
    this.spend(words);
  }

  /** `reserve`, for strings or integers. */
  reserveAtoms(words: number): void {
    this.reserve(words);
    this.atomsMade += words;
  }

  /** Makes the run's next closure. Only a step may call this, so that a replay numbers alike. */
  closure(lambda: Lambda, environment: Environment): Closure {
    this.spend(WORDS.closure);
    const id = lambda.name === undefined ? ++this.anonymous : this.next(lambda.name);
    return { kind: 'closure', id, lambda, environment };
  }

  noteIdentity(likeness: string): void {
    if (likeness === '') return;
    this.spendOnAtom(WORDS.entry + stringWords(likeness.length));
    this.compared.add(likeness);
  }

  /** `name` is what the slots are called: a variable's name, or a kind such as `ref`. */
  allocate(initial: readonly Value[], name: string): Slots {
    this.spend(WORDS.location);
    const address = this.nextAddress;
    this.nextAddress += Math.max(1, initial.length);
    return { address, id: this.next(name), initial };
  }

  /** Undefined for a variable whose definition has not run. */
  peek({ address, initial }: Slots, index = 0): Value | undefined {
    return (address === IMMUTABLE ? undefined : this.store.get(address + index)) ?? initial[index];
  }

  read(owner: Box | Vector | Struct, index = 0): Value {
    return this.peek(owner, index) ?? impossible('a slot out of range was read');
  }

  /** Where the pair's parts are, if it has been changed by now. */
  slotsOf(pair: Pair): Struct | undefined {
    const slots = this.seen.changedPairs?.get(pair);
    return slots && slots.address < this.nextAddress ? slots : undefined;
  }

  /** A pair with the parts that this one has now. */
  now(pair: Pair): Pair {
    const slots = this.slotsOf(pair);
    return slots ? { kind: 'pair', car: this.read(slots, 0), cdr: this.read(slots, 1) } : pair;
  }

  write(owner: Mutable, index: number, value: Value, variable?: string): void {
    if (owner.address === IMMUTABLE)
      throw new ProgramError('type', 'A literal cannot be changed. Build a fresh one instead.');
    const write = { owner, index, previous: this.peek(owner, index), step: this.step, variable };
    const others = this.recentWrites.filter(
      (other) => other.owner !== owner || other.index !== index,
    );
    this.recentWrites = [write, ...others.slice(0, RECENT - 1)];
    this.initialise(owner, index, value);
  }

  /** Fills a slot without listing it among the recent writes. */
  initialise(owner: Slots, index: number, value: Value): void {
    this.spend(this.store.pathWords);
    this.store = this.store.with(owner.address + index, value);
  }

  print(text: string): void {
    this.outputBytes += byteLength(text);
    if (this.outputBytes > LIMITS.outputBytes) throw new LimitError('outputBytes');
    this.output += text;
  }

  /** Notes that this step may do something else in the language's own implementation. */
  warn(kind: string, message: string): void {
    if (!this.warnings.some((each) => each.kind === kind))
      this.warnings = [...this.warnings, { kind, message, step: this.step }];
  }

  /** Counts cells that a step really copies, which is also work. Each copy takes so many words. */
  copy(cells: number, words: number = WORDS.link): void {
    this.copied += cells;
    this.charge(cells);
    this.reserve(cells * words);
  }

  /** Makes the run's next continuation. */
  capture<Saved>(capture: Capture, saved: Saved, reach?: TaggedReach): Continuation<Saved> {
    const id = ++this.captures;
    const plain = { kind: 'continuation', id, capture, step: this.step, saved } as const;
    const continuation = reach ? { ...plain, reach } : plain;
    this.recentContinuations = [continuation, ...this.recentContinuations.slice(0, RECENT - 1)];
    this.lastTransferred = continuation;
    return continuation;
  }

  /** Notes a call of the continuation. */
  resume(continuation: Continuation): void {
    this.spend(this.calls.pathWords);
    this.resumptions++;
    if (continuation.reach?.depth && !this.isMultiShot) this.noteUse(continuation.id);
    this.calls = this.calls.with(continuation.id, this.timesResumed(continuation) + 1);
    this.lastTransferred = continuation;
  }

  timesResumed(continuation: Continuation): number {
    return this.calls.get(continuation.id) ?? 0;
  }

  /** Whether it is an effect's continuation that has been resumed, and cannot be again. */
  isSpent(k: Continuation): boolean {
    return k.reach?.depth !== undefined && !this.isMultiShot && this.timesResumed(k) > 0;
  }

  /**
   * Spends what can be used only once, or fails if it is spent. The machine chooses how such things
   * are numbered. `complain` words the error, given where the first use was: "at step 9, on line 2".
   */
  useOnce(id: number, complain: (firstUse: string) => string): void {
    const firstUse = this.spentAt(id);
    if (firstUse !== undefined) throw new SecondUseError(firstUse, complain);
    this.noteUse(id);
  }

  /** The step that passed this number to `useOnce`, or resumed the effect's continuation that has it. */
  spentAt(id: number): number | undefined {
    return this.firstUses.get(id);
  }

  /**
   * Notes a change that a real runtime makes in place, to something that states and continuations
   * share, such as the capacity of a fiber. The machine chooses what both numbers mean.
   */
  amend(id: number, amendment: number): void {
    this.spend(this.amendments.pathWords);
    this.amendments = this.amendments.with(id, amendment);
  }

  amendmentOf(id: number): number | undefined {
    return this.amendments.get(id);
  }

  /** How many closures and locations have been made under the name. */
  countMade(name: string): number {
    return this.made.get(name) ?? 0;
  }

  /** Whether the run has made the value by now. Null for a value that runs do not number. */
  hasMade(value: Value): boolean | null {
    if (typeof value !== 'object') return null;
    if (value.kind === 'continuation') return value.id <= this.captures;
    if ('address' in value)
      return value.address === IMMUTABLE ? null : value.address < this.nextAddress;
    if (value.kind !== 'closure' || value.id === 0) return null;
    const { name } = value.lambda;
    return value.id <= (name === undefined ? this.anonymous : (this.made.get(name) ?? 0));
  }

  /** A short form of the value in the user's syntax, for an error message. */
  describe(value: Value): string {
    const sketch = sketchValue(value, this, SKETCH_WIDTH);
    return clipped(this.notation.asExpression?.(value, sketch) ?? sketch, SKETCH_WIDTH);
  }

  private noteUse(id: number): void {
    this.spend(this.firstUses.pathWords);
    this.firstUses = this.firstUses.with(id, this.step);
  }

  private next(name: string): number {
    const id = (this.made.get(name) ?? 0) + 1;
    this.made.set(name, id);
    return id;
  }
}
