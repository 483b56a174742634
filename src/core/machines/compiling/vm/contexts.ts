// The registers t and m of Fujii and Asai's virtual machine ⟨c, s, t, m⟩ (Figure 2).
//
// Calling a continuation that brings no delimiter sets the caller's code and stack (c, s) aside on
// the trail t. A delimiter sets the whole list (c, s) :: t aside on the metacontinuation m. That
// same list is what an operator captures.

import { impossible } from '../../../base/errors';
import { cons, type List, elements } from '../../../base/list';
import type { Prompt } from '../../../runtime/prompts';
import { onlyReturns, type VmSegment } from './stack';
import type { CodeContexts, CodeContinuation } from './state';
import { context, joinTrails, opened, type VmContext, type VmTrail, segmentsOf } from './trail';

export interface VmRegisters {
  readonly t: VmTrail;
  readonly m: Meta;
}

/** Its `size` is in cells, as a trail's is. */
export type Meta<S = VmSegment> = List<{ readonly prompt: Prompt; readonly context: VmContext<S> }>;

export type VmContinuation = CodeContinuation<VmRegisters>;

// States share their cells, but the paper's §6 copies them. So the cells count as copied, though
// not as work.
export const VM_CONTEXTS: CodeContexts<VmRegisters, VmContext> = {
  empty: { t: null, m: null },
  isFinal: ({ registers: { t, m } }) => t === null && m === null,
  *stacks(K) {
    for (const { s } of segmentsOf(abovePrompt(K))) yield s;
    for (const { context } of elements(K.registers.m))
      for (const { s } of segmentsOf(context)) yield s;
  },
  unwind({ registers: { t, m } }, world) {
    if (t !== null)
      return [
        'pop-trail',
        running(
          opened(t, () => world.charge(1)),
          m,
        ),
      ];
    const { head, tail } = m ?? impossible('a final state has no step');
    return ['pop-meta', running(head.context, tail)];
  },

  delimit(K, prompt) {
    const context = abovePrompt(K);
    return cleared(cons({ prompt, context }, K.registers.m, context.size));
  },
  save(K, _, world) {
    const saved = abovePrompt(K);
    world.copied += contextCells(saved);
    world.allocated += contextCells(saved);
    return saved;
  },
  clear: ({ registers: { m } }) => cleared(m),
  leave: ({ registers: { m } }) => m && running(m.head.context, m.tail),
  reinstate(saved, { registers: { m } }, world) {
    world.copied += contextCells(saved);
    return running(saved, m);
  },
  tags: {
    nearest: ({ registers: { m } }) => m?.head.prompt ?? null,
    onlyReturns(K, world) {
      for (const segment of segmentsOf(abovePrompt(K)))
        if (!onlyReturns(segment, null, world)) return false;
      return true;
    },
  },
  // t′ @ (c, s) :: t
  compose(saved, K, world) {
    world.copied += contextCells(saved);
    const { c, s } = saved.head;
    return { c, s, registers: { t: joinTrails(saved.tail, abovePrompt(K)), m: K.registers.m } };
  },
};

/** (c, s) :: t */
export function abovePrompt({ c, s, registers: { t } }: VmContinuation): VmContext {
  return context({ c, s }, t);
}

/** The code of a context's first segment goes in a register, so it takes no cell. */
export function contextCells({ size }: VmContext): number {
  return size - 1;
}

/** Takes (c, s) :: t apart again. */
function running({ head: { c, s }, tail: t }: VmContext, m: Meta): VmContinuation {
  return { c, s, registers: { t, m } };
}

function cleared(m: Meta): VmContinuation {
  return { c: null, s: null, registers: { t: null, m } };
}
