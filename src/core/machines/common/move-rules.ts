// The rules of the control primitives. They are the same on every machine, so they are written on
// terms. E is a context, which may hold other prompts. W is one that holds no wind.

import type { Deed } from '../../runtime/control/stage';
import { ruleTable } from './rule';

const [E, W] = ['{stack E}', '{stack W}'];
const prompt = (body: string): string => `{meta ⟨}${body}{meta ⟩ₜ}`;
const wind = (body: string): string => `{meta wind(pre,} ${body}{meta , post)}`;
const handler = (body: string): string => `{meta handle(h,} ${body}{meta )}`;

// prettier-ignore
export const MOVE_RULES = ruleTable<Deed['rule']>({
  'set-prompt':      { event: 'delimit', reduction: true, formula: `${E}[form e] → ${E}[${prompt('e')}], where the prompt keeps the form’s values` },
  'wind-in':         { reduction: true, formula: `dynamic-wind pre body post → pre (); ${wind('body ()')}` },
  'wind-out':        { event: 'leave', formula: `${wind('v')} → post (); v` },
  unwind:            { event: 'leave', formula: `${wind(`${W}[jump]`)} → post (); jump` },
  rewind:            { event: 'delimit', reduction: true, formula: `${wind('{heap W}[e]')} is put back; if e is a wind, its pre () comes first` },
  'capture-to':      { event: 'capture', formula: `${prompt(`${E}[capture t k.e]`)} → e{{heap E}/k}, in what the operator leaves` },
  'resume-with':     { event: 'resume', formula: `{heap E} v → ${E}[v], put back as far as its first wind` },
  'abort-to':        { event: 'abort', formula: `${prompt(`${W}[abort t v]`)} → h v, where h is the prompt’s handler` },
  'raise-to':        { event: 'abort', formula: `${handler(`${W}[raise v]`)} → h v if its test holds of v, else raise v` },
  perform:           { event: 'capture', formula: `${handler(`${E}[perform v]`)} → h v {heap k}, where k is ${E}, inside h if that is deep` },
  reperform:         { event: 'capture', formula: `${handler(`${E}[reperform v {heap k}]`)} → h v {heap k′}, where k′ is ${E} around k` },
  continue:          { event: 'resume', formula: `continue {heap k} v → ${handler('{heap E}[v]')}, and k is spent` },
  discontinue:       { event: 'resume', formula: `discontinue {heap k} x → ${handler('{heap E}[raise x]')}, and k is spent` },
  suspend:           { event: 'capture', formula: `{meta suspend(}${E}[hole ()]{meta )} → {heap k}, where k is ${E}` },
  'value-case':      { event: 'leave', formula: `${handler('v')} → h v, by its cases for a value` },
  'exception-case':  { event: 'abort', formula: `${handler(`${E}[raise x]`)} → h x, where no handler in ${E} has a case for x` },
  'raise-here':      { event: 'delimit', reduction: true, formula: `${handler(`${E}[raise v]`)} → ${handler(`${E}[h v]`)}, with h hidden while it runs` },
  handle:            { reduction: true, formula: `${E}[h v] → ${E}[e{v/x}] where h = λx.e` },
  'go-on':           { formula: `${E}[(λ().e) ()] → ${E}[e] for what a control primitive left to do` },
  finish:            { event: 'leave', formula: `${prompt('v')} → v, and the generator t gives v from now on` },
  fail:              { reduction: true, formula: `${E}[r] → ${E}[raise exn] where the redex r goes wrong` },
  convert:           { reduction: true, formula: `${E}[p := v] → ${E}[p := guard v]` },
  'read-parameter':  { reduction: true, formula: `${E}[p ()] → ${E}[σ(c)] where c is the cell of p in E` },
  'write-parameter': { reduction: true, formula: `${E}[p v] → ${E}[()] and σ(c) := v, where c is the cell of p in E` },
  inspect:           { reduction: true, formula: `${E}[f ()] → ${E}[v] where v is read from the prompts of E` },
});
