// The code of `vm`, run on a stack in segments, as in Chez Scheme and Racket CS.
//
// A capture copies nothing: it names the live cells in a record, and the stack goes on above them. A
// resumption copies only the top of its record, and the rest follows as the code returns into it.
// memory.ts has the stack, records.ts the records, and step.ts says when each rule applies.

import type { Chunk } from '../../../base/snapshot';
import type { World } from '../../../runtime/world';
import { WITH_TAGS } from '../../../terms/features';
import { FAMILIES } from '../../common/families';
import { compile } from '../../compiling/vm/compile';
import { codeEngine } from '../../compiling/vm/engine';
import { listingOf } from '../../compiling/vm/listing';
import { takeStretch } from '../../compiling/vm/stretch';
import type { Engine, Machine } from '../../machine';
import { housedContexts, type HousedContext } from '../housing';
import { housedPicture, type Chunks } from '../picture';
import { freeCells, liveCells, SegmentedStack, type SplitRegisters } from './memory';
import { SPLIT_PHRASES, toldSplitUpkeep } from './phrases';
import {
  heightOfRecord,
  isRecordSpent,
  lengthOfRecord,
  recordNow,
  type StackRecord,
} from './records';
import { SPLIT_RULES } from './rules';
import { SplitTransitions, type SplitState } from './step';

export const split: Machine = {
  id: 'split',
  name: 'Split segments',
  summary: 'As in Chez and Racket: a capture copies nothing, and a call copies only the top',
  source: 'Hieb, Dybvig & Bruggeman 1990; Bruggeman, Waddell & Dybvig 1996',
  family: FAMILIES.runtimes,
  heeds: ['tailCalls', 'segmentSize', 'copyBound'],
  features: WITH_TAGS,

  load(program, settings, world): Engine<SplitState> {
    const compiled = compile(program, settings);
    const listing = listingOf(compiled, world);
    const stack = new SegmentedStack(settings.segmentSize, settings.copyBound);
    const contexts = housedContexts(stack);
    const picture = housedPicture(splitChunks(stack.bound), listing);
    const design = { contexts, rules: SPLIT_RULES, picture, phrases: SPLIT_PHRASES };
    const code: Engine<SplitState> = codeEngine(design, compiled, listing);
    const transitions = new SplitTransitions(code, stack, settings.tailCalls);
    return {
      ...code,
      step: (state, world) => transitions.step(state, world),
      takeStretch(state, world, stretch) {
        const { s, registers } = state;
        const [free, floor] = [freeCells(s, registers), heightOfRecord(registers.place)];
        return free < 0 ? state : takeStretch(state, world, stretch, compiled, free, floor);
      },
      // A one-shot record may have no cell, and must still be entered.
      result: (state) =>
        state.c === null && !state.registers.place ? code.result(state) : undefined,
      viewSaved(k) {
        const { place: record } = (k.saved as HousedContext<StackRecord | null>).head;
        return {
          ...code.viewSaved(k),
          ...(record?.continuation && { spends: record.continuation }),
        };
      },
      isAfterUpkeep: ({ upkeep }: SplitState) => upkeep !== undefined,
      narrate: (before, after, words) =>
        after.upkeep
          ? toldSplitUpkeep(after.upkeep, before, after, words)
          : code.narrate(before, after, words),
    };
  },
};

function splitChunks(bound: number): Chunks<StackRecord | null, SplitRegisters> {
  function* records(link: StackRecord | null, above: number, world: World): Generator<Chunk> {
    for (let next = link, at = above; next;) {
      const record = recordNow(next, bound, world);
      const { id, segment, start } = record;
      const length = lengthOfRecord(record);
      const place = { stack: segment.id, capacity: segment.size, from: start, to: start + length };
      const shots = isRecordSpent(record, world) ? 'spent' : 'one-shot';
      yield { kind: 'record', record: id, ...place, at, ...(record.isOneShot && { shots }) };
      [next, at] = [record.next, at + length];
    }
  }
  return {
    *running({ s, registers }, world) {
      const { segment, base } = registers.memory;
      const live = liveCells(s, registers);
      yield {
        kind: 'live',
        stack: segment.id,
        capacity: segment.size,
        from: base,
        to: base + live,
        at: 0,
      };
      yield* records(registers.place, live, world);
    },
    // Its code is in an entry of m, and so in no segment.
    waiting: ({ place }, returns, world) => records(place, returns, world),
  };
}
