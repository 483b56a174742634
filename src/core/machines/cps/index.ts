// Danvy's four machines for programs in continuation-passing style, or CPS (1999), and the two
// more that he outlines.
//
// In CPS every function takes its continuation as one more argument, written ⋆, and returns by
// calling it. A state is a CPS expression and what ⋆ stands for. The machines share their
// transitions, and differ in where they keep ⋆: on the heap, on a stack, or on both.

import { WITHOUT_CONTROL } from '../../terms/features';
import { sizeOf } from '../../base/list';
import { numeral } from '../../base/text';
import { FAMILIES } from '../common/families';
import type { Machine, Settings } from '../machine';
import { cpsEngine, type CpsDesign } from './engine';
import { ONE_SHOT } from './one-shot';
import { ONE_SHOT_PHRASES, RECYCLING_PHRASES } from './phrases';
import { HEAP_PHRASES, SEGMENT_PHRASES, STACK_PHRASES } from './phrases';
import { recycling } from './recycling';
import { CPS_ONE_SHOT_RULES, CPS_RECYCLE_RULES } from './rules';
import { CPS_COPY_RULES, CPS_HEAP_RULES, CPS_SEGMENTS_RULES, CPS_STACK_RULES } from './rules';
import { HEAP, segmented, STACK } from './strategies';
import { CpsProgram } from './program';

function withCallcc(
  design: (settings: Settings) => CpsDesign,
): Pick<Machine, 'family' | 'features' | 'load'> {
  return {
    family: FAMILIES.cps,
    features: [...WITHOUT_CONTROL, 'callcc'],
    load: (program, settings, world) =>
      cpsEngine(design(settings), new CpsProgram(program, settings.order), world),
  };
}

export const CPS_MACHINES: readonly Machine[] = [
  {
    id: 'cps-heap',
    name: 'CPS, on the heap',
    summary: 'No stack: continuations are linked closures, so call/cc copies nothing',
    source: 'Danvy 1999, Figure 4',
    ...withCallcc(() => ({ strategy: HEAP, rules: CPS_HEAP_RULES, phrases: HEAP_PHRASES })),
  },
  {
    id: 'cps-stack',
    name: 'CPS, on a stack',
    summary: 'Without call/cc, continuations are used last in, first out, so a stack holds them',
    source: 'Danvy 1999, §3',
    ...withCallcc(() => ({ strategy: STACK, rules: CPS_STACK_RULES, phrases: STACK_PHRASES })),
    features: WITHOUT_CONTROL,
  },
  {
    id: 'cps-copy',
    name: 'CPS, copying the stack',
    summary: 'call/cc copies the whole stack to the heap, and a throw copies it back',
    source: 'Danvy 1999, §4',
    ...withCallcc(() => ({ strategy: STACK, rules: CPS_COPY_RULES, phrases: STACK_PHRASES })),
  },
  {
    id: 'cps-segments',
    name: 'CPS, on a segmented stack',
    summary: 'A small cache over shared segments: a capture or a throw copies one segment at most',
    source: 'Danvy 1999, §5',
    heeds: ['cacheSize'],
    ...withCallcc(({ cacheSize }) => ({
      strategy: segmented(cacheSize),
      rules: CPS_SEGMENTS_RULES,
      phrases: SEGMENT_PHRASES,
      status: cacheStatus(cacheSize),
    })),
  },
  {
    id: 'cps-recycle',
    name: 'CPS, recycling segments',
    summary: 'A segment that no continuation shares goes on a free list, to be used again',
    source: 'After Danvy 1999, §5',
    heeds: ['cacheSize'],
    ...withCallcc(({ cacheSize }) => ({
      strategy: recycling(cacheSize),
      rules: CPS_RECYCLE_RULES,
      phrases: RECYCLING_PHRASES,
      status: cacheStatus(cacheSize),
    })),
  },
  {
    id: 'cps-one-shot',
    name: 'CPS, one-shot',
    summary: 'call/cc moves the stack and copies nothing, so a continuation can be used only once',
    source: 'After Danvy 1999, §5',
    ...withCallcc(() => ({
      strategy: ONE_SHOT,
      rules: CPS_ONE_SHOT_RULES,
      phrases: ONE_SHOT_PHRASES,
    })),
  },
];

function cacheStatus(cacheSize: number): NonNullable<CpsDesign['status']> {
  return ({ φ }) => ({
    status: `cache: ${numeral(sizeOf(φ))} of ${numeral(cacheSize)}`,
    statusGloss: {
      words: 'Frames on the stack',
      definition:
        'The stack is a cache of the newest frames. When it is full, they move to the heap as a segment.',
    },
  });
}
