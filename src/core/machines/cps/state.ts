// The states of the CPS machines. A state either runs an expression, or has a value for the current
// continuation ⋆. In both, K is what ⋆ stands for: a chain of frames, each a λv.e that waits for a
// value.

import type { Environment } from '../../runtime/environment';
import type { Value } from '../../runtime/values';
import { sizeOf, type List } from '../../base/list';
import type { MachineState, View } from '../machine';
import type { Site } from '../common/position';
import type { Abstraction, CpsCode, Serious } from './syntax';

/** The values of a piece of code's variables. They stand in for the paper's substitutions. */
export interface CpsScope {
  readonly environment: Environment;
  /** The parameters of continuations that are still to be used, the latest first. */
  readonly parameters: Environment;
  readonly site: Site;
}

/** A continuation λv.e at run time. It is one frame of φ. */
export interface CpsFrame extends CpsScope {
  readonly code: Abstraction;
}

/** What ⋆ stands for: a stack, and under it a chain of blocks in the heap. A strategy may use either. */
export interface CpsContinuation {
  readonly φ: List<CpsFrame>;
  readonly Φ: HeapBlock | null;
}

/** Frames in the heap. They never change, so any number of continuations can share them. */
export interface HeapBlock {
  readonly id: number;
  /** Its own frames, and the block under it. */
  readonly contents: CpsContinuation;
  /** How many frames it and all those under it hold. */
  readonly depth: number;
}

/** The paper's `swap φ`: a saved stack. The copy is an array, since a run may keep thousands. */
export interface Swap {
  readonly copy: readonly CpsFrame[];
  readonly Φ: HeapBlock | null;
}

/** What a captured continuation holds. */
export interface CpsSaved extends Swap {
  /** Where its `λx.λ⋆.k x` is written. */
  readonly from: Serious;
}

export type CpsState = CpsRunning | CpsReturning;

interface Reached extends MachineState {
  readonly K: CpsContinuation;
  readonly moved?: View['moved'];
  /** Set if the block that was moved came off the free list, or went on it. */
  readonly isRecycled?: true | undefined;
}

/** φ ⊢ e: run the expression e with the stack φ. */
export interface CpsRunning extends Reached, CpsScope {
  readonly code: CpsCode;
}

/** φ ⊢ ⋆ v, where a step has just made v. */
interface CpsReturning extends Reached {
  readonly code?: undefined;
  readonly value: Value;
  /** The expression that passes it to ⋆. */
  readonly from: Serious;
}

export const NO_FRAMES: CpsContinuation = { φ: null, Φ: null };

export function frameCount({ φ, Φ }: CpsContinuation): number {
  return sizeOf(φ) + (Φ?.depth ?? 0);
}

export function* cpsFrames(K: CpsContinuation): Generator<CpsFrame> {
  for (let part: CpsContinuation | undefined = K; part; part = part.Φ?.contents)
    for (let link = part.φ; link; link = link.tail) yield link.head;
}

export function expressionOf(state: CpsState): Serious {
  return state.code ? state.code.expression : state.from;
}
