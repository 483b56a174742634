// Felleisen's machine for control and prompt (Biernacki 2005, Figures 4.5 and 4.6).
//
// A state is a term, its environment and one context E: a stack of frames, in which a delimiter is
// a mark. ↑E is the part above the nearest mark, ↓E is the rest, and ⋆ concatenates two contexts.
// Both ↑ and ⋆ copy frames.

import { impossible } from '../../base/errors';
import type { Prompt } from '../../runtime/prompts';
import type { World } from '../../runtime/world';
import { OPERATORS } from '../../terms/operators';
import { cons, sizeOf, type Link, type List } from '../../base/list';
import { count, text } from '../../base/text';
import { FAMILIES } from '../common/families';
import type { Machine, SegmentView } from '../machine';
import { ONE_LEVEL } from '../../terms/features';
import { termEngine } from '../common/term/engine';
import type { TermFrame } from '../common/term/frame';
import type { ControlPhrases } from '../common/control-phrases';
import { termRules, withArithmetic } from '../common/term/rules';
import type { Contexts } from '../common/term/state';
import { segmentOf, type ContextPicture } from '../common/term/view';

interface Marked {
  /** Its `size` is in frames. */
  readonly E: List<TermFrame | Mark>;
  /** ↓E, kept at hand so that drawing the marks needs no walk. */
  readonly down: Link<Mark> | null;
}

interface Mark {
  readonly prompt: Prompt;
  /** ↓ of what lies under it. */
  readonly down: Link<Mark> | null;
}

/** A copy of ↑E, top first. An array takes a fraction of a list's memory, and a run may keep many. */
type Saved = readonly TermFrame[];

const contexts: Contexts<Marked, Saved> = {
  empty: { E: null, down: null },
  push: (frame, { E, down }) => ({ E: cons(frame, E), down }),
  top: ({ E }) => (E && 'position' in E.head ? E.head : undefined),
  pop: ({ E, down }) => ({ E: E?.tail ?? null, down }),
  isFinal: ({ E }) => E === null,
  unwind: (K) => ['pop-mark', leave(K)],

  delimit({ E, down }, prompt) {
    const marked = cons<TermFrame | Mark>({ prompt, down }, E, 0) as Link<Mark>;
    return { E: marked, down: marked };
  },
  save(K, _, world) {
    const length = sizeOf(K.E) - sizeOf(K.down);
    world.copy(length, 1);
    world.allocated += length;
    const frames = new Array<TermFrame>(length);
    let i = 0;
    for (const frame of up(K)) frames[i++] = frame;
    return frames;
  },
  clear: ({ down }) => ({ E: down, down }),
  leave: (K) => K.down && leave(K),
  reinstate: concatenate,
  compose: concatenate,
};

/** ↑E */
function* up({ E }: Marked): Generator<TermFrame> {
  for (let link = E; link && 'position' in link.head; link = link.tail) yield link.head;
}

/** E′ ⋆ E */
function concatenate(saved: Saved, { E, down }: Marked, world: World): Marked {
  world.copy(saved.length);
  return { E: saved.reduceRight((rest, frame) => cons(frame, rest), E), down };
}

function leave({ down }: Marked): Marked {
  const { head: mark, tail } = down ?? impossible('no mark');
  return { E: tail, down: mark.down };
}

export const CEK_MARKS_RULES = termRules({
  figure: {
    tags: { eval: 'eval', continue: 'cont' },
    regions: ['stack'],
    K: ['E'],
    saved: () => ['↑E', 'E′'],
    cleared: ['↓E'],
    delimited: ['MARK(E)'],
    removal: [['E ⋆ MARK(E₀)'], ['E₀']],
    resumed: { delimited: ['E′ ⋆ MARK(E)'], composed: ['E′ ⋆ E'], abortive: ['E′ ⋆ ↓E'] },
  },
  operators: Object.values(OPERATORS),
  aborts: true,
  unwinding: {
    'pop-mark': { event: 'leave', formula: '⟨{stack MARK(E)}, v⟩cont ⇒ ⟨{stack E}, v⟩cont' },
  },
  sources: withArithmetic('Biernacki 2005, Figure 4.6', [
    'reset',
    'control',
    'resume-composed',
    'pop-mark',
  ]),
});

const picture: ContextPicture<Marked, Saved> = {
  bands: (K) => [
    { region: 'stack', label: 'context', size: sizeOf(K.E), segments: () => segmentsOf(K) },
  ],
  depth: ({ E }, registers) => ({ stack: sizeOf(E) + registers, trail: 0, meta: 0 }),
  saved: (frames) => ({ size: frames.length, segments: () => [segmentOf(() => frames)] }),
  continuing: () => 'cont',
};

function* segmentsOf(whole: Marked): Generator<SegmentView> {
  yield segmentOf(() => up(whole));
  for (let K = whole; K.down; K = leave(K)) {
    const under = leave(K);
    yield { ...segmentOf(() => up(under)), delimiter: K.down.head.prompt.level };
  }
}

const phrases: ControlPhrases<Marked> = {
  delimit: ({ before, context }) =>
    text`A mark is pushed on the context, on top of ${context(before, 'stack')}. Nothing is copied, and the body's frames will go above the mark.`,
  capture: ({ before, copied }) =>
    text`copies ${before.down ? 'the context above the nearest mark' : 'the whole context'} (${count(copied, 'frame')})`,
  resume: {
    delimited: ({ before, copied, context }) =>
      text`pushes a mark on the caller ${context(before, 'stack')}, then copies ${count(copied, 'frame')} on top. The mark keeps the caller out of reach of the next capture.`,
    composed: ({ before, copied, context }) =>
      text`concatenates its context onto the caller ${context(before, 'stack')}, which copies ${count(copied, 'frame')}. No mark comes between them, so the next capture takes both.`,
    abortive: ({ before, copied, context }) =>
      text`throws away the caller ${context(before, 'stack')} and copies ${count(copied, 'frame')} into its place: this call never returns.`,
  },
  unwind: ({ after, context }, value) =>
    text`The body of the delimiter has ended with ${value}. The mark is popped, and ${context(after, 'stack')} receives the value.`,
};

export const cekMarks: Machine = {
  id: 'cek-marks',
  name: 'CEK with marks',
  summary: 'A delimiter is a mark in the one context; capturing and resuming both copy frames',
  source: 'Biernacki 2005, Figures 4.5 and 4.6',
  family: FAMILIES.environments,
  features: ONE_LEVEL,
  // Its context stands for a stack, so only a capture's copy is in the heap.
  load: (_, { order }) =>
    termEngine({ contexts, rules: CEK_MARKS_RULES, picture, phrases, frameCells: 0 }, order),
};
