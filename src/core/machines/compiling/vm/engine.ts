// Makes an engine for compiled code from the parts that set one such machine apart.

import { cons, elements } from '../../../base/list';
import type { ControlPhrases } from '../../common/control-phrases';
import { withPromptsPassed } from '../../common/segments';
import type { Engine, SegmentView } from '../../machine';
import type { CompiledProgram } from './compile';
import { isTailPosition } from './instruction';
import type { CodeListing } from './listing';
import { narrateCode } from './narrate';
import type { VmRules } from './rules';
import { vmFocus } from './segments';
import { codeAt, env, valueOn, isRet } from './stack';
import type { CodeContexts, CodeContinuation, CodeState } from './state';
import { CodeTransitions, to } from './step';
import { takeStretch } from './stretch';

/** How one machine's registers are drawn. */
export interface CodePicture<R> extends Pick<Engine<CodeState<R>>, 'depth' | 'view' | 'viewSaved'> {
  /** The segments of K above its nearest prompt, top first. */
  readonly segments: (K: CodeContinuation<R>) => Iterable<SegmentView>;
}

interface CodeDesign<R> {
  readonly contexts: CodeContexts<R>;
  readonly rules: VmRules;
  readonly picture: CodePicture<R>;
  readonly phrases: ControlPhrases<CodeContinuation<R>>;
}

/** The same engine with stretches, for a machine whose stack never needs a step of its own to grow. */
export function withStretches<R>(
  engine: Engine<CodeState<R>>,
  compiled: CompiledProgram,
): Engine<CodeState<R>> {
  return {
    ...engine,
    takeStretch: (state, world, stretch) => takeStretch(state, world, stretch, compiled),
  };
}

export function codeEngine<R>(
  { contexts, rules, picture, phrases }: CodeDesign<R>,
  compiled: CompiledProgram,
  listing: CodeListing,
): Engine<CodeState<R>> {
  const transitions = new CodeTransitions(compiled, contexts, rules);
  return {
    listing,
    copies: 'cell',
    start: (term) =>
      to(null, codeAt(compiled.forms.get(term)), cons(env(null), null), contexts.empty),
    step: compiled.hasTags
      ? (state, world) => transitions.stepOrRaise(state, world)
      : (state, world) => transitions.step(state, world),
    result: (state) => (state.c === null && contexts.isFinal(state) ? valueOn(state.s) : undefined),
    depth: picture.depth,
    tailCallCells(state) {
      let cells = 0;
      for (const stack of contexts.stacks(state))
        for (const cell of elements(stack))
          if (isRet(cell) && cell.call && isTailPosition(cell.c?.head)) cells++;
      return cells;
    },
    focus: vmFocus,
    isReturning: ({ c }) => c === null,
    subject: ({ c }) => c?.head.term ?? null,
    view: picture.view,
    viewSaved: (k) => withPromptsPassed(k, (saved) => picture.viewSaved({ ...k, saved })),
    narrate: (before, after, words) =>
      narrateCode(before, after, words, listing, {
        contexts,
        phrases,
        segments: picture.segments,
        savedSegments: (k) => picture.viewSaved(k).segments(),
      }),
  };
}
