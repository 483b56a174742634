import type { LinkState } from '../core/link';
import controlCaptures from './control-captures.ml?raw';
import controlReaches from './control-reaches-its-caller.ml?raw';
import copyOrReverse from './copy-or-reverse.ml?raw';
import earlyExit from './early-exit.ml?raw';
import fourAnswers from './four-answers.ml?raw';
import generator from './generator.rkt?raw';
import reEntry from './re-entry.rkt?raw';
import shiftCaptures from './shift-captures.ml?raw';
import shiftStays from './shift-stays-in.ml?raw';
import shift0Reaches from './shift0-reaches-out.ml?raw';
import twice from './twice.ml?raw';
import twoLevels from './two-levels.ml?raw';

export interface Example extends Pick<LinkState, 'source' | 'machine' | 'compare'> {
  readonly title: string;
  readonly group: string;
}

const PAPER = 'From Fujii and Asai, §2 and appendix';
const USES = 'Continuations at work';
const SIDE_BY_SIDE = 'Side by side';

/** The first is what a first visit opens. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
  { group: PAPER, title: 'control reaches its caller', source: controlReaches },
  { group: PAPER, title: 'shift captures a context', source: shiftCaptures },
  { group: PAPER, title: 'control captures a context', source: controlCaptures },
  { group: PAPER, title: 'shift0 reaches past a reset', source: shift0Reaches },
  { group: PAPER, title: 'shift stays inside it', source: shiftStays },
  { group: USES, title: 'calling k twice', source: twice },
  { group: USES, title: 'an early exit', source: earlyExit },
  { group: USES, title: 'a generator, in Scheme', source: generator },
  { group: USES, title: 'call/cc and set!, in Scheme', source: reEntry },
  { group: USES, title: 'two levels of control', source: twoLevels, machine: 'hierarchy' },
  {
    group: SIDE_BY_SIDE,
    title: 'four operators, four answers',
    source: fourAnswers,
    compare: ['shift', 'control', 'shift0', 'control0'],
  },
  {
    group: SIDE_BY_SIDE,
    title: 'copy or reverse',
    source: copyOrReverse,
    compare: ['shift', 'control'],
  },
];

export function exampleWith(source: string): Example | undefined {
  return EXAMPLES.find((example) => example.source === source);
}
