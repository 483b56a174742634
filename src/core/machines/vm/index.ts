import { cons, sizeOf } from '../../list';
import { FAMILIES } from '../families';
import type { Engine, Machine } from '../machine';
import { levelOf } from '../support';
import { compile } from './compile';
import { listingOf } from './listing';
import { narrate } from './narrate';
import { env, goTo, valueOn, type State } from './state';
import { step } from './step';
import { focusOf, viewOf, viewOfSaved } from './view';

export const vm: Machine = {
  id: 'vm',
  name: 'Virtual machine',
  summary: 'Compiled code with a stack, a trail and a metacontinuation',
  source: 'Fujii & Asai 2021, Figures 2 and 3',
  family: FAMILIES.compiling,
  runs: (term) => levelOf(term) === 1,

  load(program, { order }, world): Engine<State> {
    const compiled = compile(program, order);
    const listing = listingOf(compiled, (value) => world.describe(value));
    return {
      listing,
      copies: 'cell',
      start: (term) => ({
        rule: null,
        c: goTo(compiled.forms.get(term)),
        s: cons(env(null), null),
        t: null,
        m: null,
      }),
      step: (state, world) => step(state, world, compiled),
      result: ({ c, s, t, m }) => (c === null && t === null && m === null ? valueOn(s) : undefined),
      depth: ({ s, t, m }) => ({ stack: s.size, trail: sizeOf(t), meta: sizeOf(m) }),
      focus: focusOf,
      subject: ({ c }) => c?.head.term ?? null,
      view: (state) => viewOf(state, listing),
      viewSaved: (continuation) => viewOfSaved(continuation, listing),
      narrate: (before, after, words) => narrate(before, after, words, listing),
    };
  },
};
