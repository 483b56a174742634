import { cons } from '../../list';
import { FAMILIES } from '../families';
import type { Engine, Machine } from '../machine';
import { levelOf } from '../support';
import { compile, type Compiled } from './compile';
import { listingOf, type Listing } from './listing';
import { narrate } from './narrate';
import { focusOf } from './segments';
import { env, goTo, valueOn } from './stack';
import { to, type State } from './state';
import { step } from './step';
import { depthOf, LABELS, viewOf, viewOfSaved, type Labels } from './view';

export const vm: Machine = {
  id: 'vm',
  name: 'Virtual machine',
  summary: 'Compiled code with a stack, a trail and a metacontinuation',
  source: 'Fujii & Asai 2021, Figures 2 and 3',
  family: FAMILIES.compiling,
  heeds: ['tailCalls'],
  runs: (term) => levelOf(term) === 1,

  load(program, settings, world) {
    const compiled = compile(program, settings);
    return engineOf(compiled, listingOf(compiled, world), LABELS);
  },
};

export function engineOf(compiled: Compiled, listing: Listing, labels: Labels): Engine<State> {
  return {
    listing,
    copies: 'cell',
    start: (term) => to(null, goTo(compiled.forms.get(term)), cons(env(null), null), null, null),
    step: (state, world) => step(state, world, compiled),
    result: ({ c, s, t, m }) => (c === null && t === null && m === null ? valueOn(s) : undefined),
    depth: depthOf,
    focus: focusOf,
    subject: ({ c }) => c?.head.term ?? null,
    view: (state) => viewOf(state, listing, labels),
    viewSaved: (continuation) => viewOfSaved(continuation, listing),
    narrate: (before, after, words) => narrate(before, after, words, listing, labels),
  };
}
