// The transitions of `split`: those of `vm`, and the three that come before one of them if memory
// is not ready for it.

import type { World } from '../../../runtime/world';
import type { Engine } from '../../machine';
import { opened } from '../../compiling/vm/trail';
import { afterUpkeep, type HousedContext, type HousedSegment, type HousedState } from '../housing';
import { cellsPushed, continuationCalled, reachesUnderTop } from '../lookahead';
import {
  freeCells,
  isCallOnce,
  liveCells,
  type SegmentedStack,
  type SplitRegisters,
} from './memory';
import { isMoreThanTop, lengthOfRecord, recordNow, splitRecord, type StackRecord } from './records';
import { SPLIT_RULES } from './rules';

/** The record is as the step left it. */
export type SplitUpkeep =
  | { readonly rule: 'split' | 'underflow'; readonly record: StackRecord }
  | { readonly rule: 'overflow'; readonly isSpare: boolean };

export type SplitState = HousedState<SplitRegisters, SplitUpkeep>;

export class SplitTransitions {
  constructor(
    private readonly code: Engine<SplitState>,
    private readonly stack: SegmentedStack,
    private readonly tailCalls: boolean,
  ) {}

  step(given: SplitState, world: World): SplitState {
    const state =
      given.registers.memory === this.stack.memory ? inFirstSegment(given, world) : given;
    const upkeep = this.upkeep(state, world);
    if (upkeep) return upkeep;
    const after = this.code.step(state, world);
    return after.registers === state.registers && !after.rule?.event
      ? after
      : this.finish(state, after, world);
  }

  /** Null if the next instruction can run. */
  private upkeep(state: SplitState, world: World): SplitState | null {
    const { s, registers } = state;
    const free = freeCells(s, registers);
    if (free <= 0 && free < cellsPushed(state, this.tailCalls)) return this.overflow(state, world);

    const { place: link } = registers;
    const underflows = link !== null && liveCells(s, registers) === 1 && reachesUnderTop(state);
    const entered = underflows ? link : recordEntered(state, world);
    if (!entered) return null;
    const { bound } = this.stack;
    const record = recordNow(entered, bound, world);
    if (isMoreThanTop(record, bound)) {
      splitRecord(record, world);
      const upkeep = { rule: 'split', record: recordNow(entered, bound, world) } as const;
      return afterUpkeep(SPLIT_RULES.split, state, registers, upkeep);
    }
    if (!underflows) return null;
    const upkeep = { rule: 'underflow', record } as const;
    return this.reinstated(
      afterUpkeep(SPLIT_RULES.underflow, state, registers, upkeep),
      record,
      world,
    );
  }

  private overflow(state: SplitState, world: World): SplitState {
    const [registers, cells] = this.stack.overflow(state.s, state.registers, world);
    const isSpare = registers.memory.segment === state.registers.memory.spare?.segment;
    const upkeep = { rule: 'overflow', isSpare } as const;
    return {
      ...afterUpkeep(SPLIT_RULES.overflow, state, registers, upkeep),
      copies: { cells, under: 0 },
    };
  }

  /** A control step only sets the link. One that passes a value to that record reinstates it too. */
  private finish(before: SplitState, after: SplitState, world: World): SplitState {
    const { rule, s, registers, move } = after;
    if (rule === SPLIT_RULES.callcc && isCallOnce(before.c?.head.term ?? null))
      return { ...after, rule: SPLIT_RULES['call/1cc'] };
    const passesValue = rule?.event === 'resume' || (before.c === null && !move);
    if (!passesValue || !registers.place || liveCells(s, registers) > 1) return after;
    const record = recordNow(registers.place, this.stack.bound, world);
    // A call that was not foreseen has had no `split`, so it leaves its record to an underflow.
    return isMoreThanTop(record, this.stack.bound) ? after : this.reinstated(after, record, world);
  }

  private reinstated(state: SplitState, record: StackRecord, world: World): SplitState {
    const { rule, contraction, move, c, s, upkeep } = state;
    const called = rule?.event === 'resume' ? (world.lastTransferred?.id ?? null) : null;
    const registers = this.stack.reinstate(record, state.registers, called, world);
    const cells = record.isOneShot ? 0 : lengthOfRecord(record);
    const copies = cells > 0 ? { cells, under: 1 } : undefined;
    return { rule, contraction, c, s, registers, move, upkeep, copies };
  }
}

/** Each form starts in a segment of its own, which is not counted as allocated. */
function inFirstSegment(state: SplitState, world: World): SplitState {
  const { registers } = state;
  const segment = { ...registers.memory.segment, id: ++world.stacks };
  return { ...state, registers: { ...registers, memory: { ...registers.memory, segment } } };
}

/** The record to which the next step passes a value: a continuation's, or that of an entry of m. */
function recordEntered(state: SplitState, world: World): StackRecord | null {
  if (state.c !== null) {
    const saved = continuationCalled(state, world)?.saved;
    return saved ? (saved as HousedContext<StackRecord | null>).head.place : null;
  }
  const { t, m } = state.registers;
  if (t) return opened<HousedSegment<StackRecord | null>>(t).head.place;
  // A wind, say, has work of its own to do first.
  return m && !m.head.prompt.payload?.returned ? m.head.context.head.place : null;
}
