// The rules of `fibers`, written as what they do to the fibers. f is the current one, and c is the
// code after the instruction. A continuation (c, f, l) names the first and the last of a chain.

import { ruleTable } from '../../common/rule';
import { FLAT_RULES } from '../../compiling/flat/rules';

const OCAML = 'Sivaramakrishnan et al. 2021';

const detaching = (instruction: string, then: string): string =>
  `${instruction} c′: l := the delimiter’s fiber; k := {heap (c, f, l)}; f := l.parent; l.parent := nil; ${then}`;
const clearing = (instruction: string): string => detaching(instruction, 'start a fiber for c′');
const removing = (instruction: string): string => detaching(instruction, 'run c′ on f');
const resuming = (region: string, mark: string): string =>
  `Call: pop v, {heap (c′, f′, l)}; push {${region} Ret c}; spend k; l.parent := f; l.mark := ${mark}; f := f′; push v; go to c′`;
const continuing = (then: string): string =>
  `k = {heap (c′, f′, l)}: push {meta Ret c}; spend k; l.parent := f; f := f′; go to c′; ${then}`;
const ending = (region: string): string =>
  `End of code: pop v; free f; f := f.parent; pop {${region} Ret c₀}; push {stack v}; go to c₀`;

// prettier-ignore
export const FIBER_RULES = {
  ...FLAT_RULES,
  ...ruleTable({
    grow: { source: OCAML, formula: 'f is full: move {stack its cells} to a stack of twice the capacity' },
    try:  { source: OCAML, event: 'delimit', reduction: true, formula: 'push {meta Trap(h, c)} on f, and run the body above it' },
    'pop-trap':  { source: OCAML, event: 'leave', formula: 'End of code: pop v, {meta Trap(h, c₀)}; push {stack v}; go to c₀' },
    'pop-meta':  { id: 'pop-fiber', source: OCAML, event: 'leave', formula: ending('meta') },

    handle:      { source: OCAML, event: 'delimit', reduction: true, formula: 'push {meta Ret c}; f := a new fiber with parent f, marked with the handler; run the body' },
    perform:     { source: OCAML, event: 'capture', formula: 'k := {heap (c, f, f)}; h := f.mark; f := f.parent, and that pointer is cut; run h’s case on f' },
    reperform:   { source: OCAML, event: 'capture', formula: 'the next fiber l joins the chain of {heap k}; h := l.mark; f := l.parent, and that pointer is cut; run h’s case on f' },
    'perform-declined':   { id: 'perform', source: OCAML, formula: 'k := {heap (c, f, f)}; f.mark has no case for the effect, so it goes on to f.parent' },
    'reperform-declined': { id: 'reperform', source: OCAML, formula: 'the next fiber l joins the chain of {heap k}; l.mark has no case for the effect, so it goes on to l.parent' },
    continue:    { source: OCAML, event: 'resume', formula: continuing('push v') },
    discontinue: { source: OCAML, event: 'resume', formula: continuing('raise v') },
    'pop-handler':    { id: 'pop-fiber', source: OCAML, event: 'leave', formula: 'End of code: pop v; h := f.mark; free f; f := f.parent; run h’s case for {stack v} on f' },
    'exception-case': { source: OCAML, event: 'abort', formula: 'pop to the nearest {meta trap or mark} with a case for x, freeing each fiber that is left; run that case' },

    // Extensions
    clone:    { formula: 'k is about to be called: copy {heap each of its fibers}, and call the copy' },
    reset:    { event: 'delimit', formula: 'Reset c′: pop Env ρ; push {meta Ret c}; f := a new fiber with parent f, marked as a delimiter; push Env ρ; go to c′' },
    shift:    { event: 'capture', formula: clearing('Shift') },
    control:  { event: 'capture', formula: clearing('Control') },
    shift0:   { event: 'capture', formula: removing('Shift0') },
    control0: { event: 'capture', formula: removing('Control0') },
    'resume-delimited': { event: 'resume', formula: resuming('meta', 'delimiter') },
    'resume-composed':  { event: 'resume', formula: resuming('trail', 'none') },
    'pop-trail': { id: 'pop-fiber', formula: ending('trail') },
    abort:    { event: 'abort', formula: 'Abort: pop v; free the fibers above the delimiter’s; empty that; push {stack v}; go to the end of the code' },
  }),
};
