// The rules of `split`, written as what they do to memory. c is the code after the instruction.
// "capture" makes the live cells a record where they lie, and "reinstate r" makes r's cells live.

import { ruleTable } from '../../common/rule';
import { FLAT_RULES } from '../../compiling/flat/rules';

const SEGMENTS = 'Hieb, Dybvig & Bruggeman 1990';
const ONE_SHOT = 'Bruggeman, Waddell & Dybvig 1996';
const RACKET = 'Racket CS';

const CAPTURE = 'link := {heap Rec(base..sp, link)}; base := sp';
const capturing = (instruction: string, effects: string): string =>
  `${instruction} c′: ${CAPTURE}; k := {heap (c, link)}; ${effects}`;
const clearing = (instruction: string): string => capturing(instruction, 'link := nil; go to c′');
const removing = (instruction: string): string =>
  capturing(instruction, 'pop {meta (c₀, link)}; go to c′ @ c₀');
const resuming = (caller: string): string =>
  `Call: pop v, {heap (c′, r)}; ${caller}; reinstate {heap r}; push v; go to c′`;
const ending = (entry: string): string =>
  `End of code: pop v; pop ${entry} from m; reinstate r; push {stack v}; go to c₀`;

// prettier-ignore
export const SPLIT_RULES = {
  ...FLAT_RULES,
  ...ruleTable({
    split:     { source: SEGMENTS, formula: '{heap Rec(a..b, r)} becomes {heap Rec(top..b, Rec(a..top, r))}, in place' },
    underflow: { source: SEGMENTS, formula: 'pop v; {stack M[base..]} := {heap cells of link}, unless it is one-shot; link := its next; push v' },
    overflow:  { source: ONE_SHOT, formula: 'link := {heap one-shot Rec(base..top, link)}; {stack new segment} := M[top..sp]; base := 0' },

    callcc:     { source: SEGMENTS, event: 'capture', formula: capturing('Callcc', 'go to c′ @ c') },
    'call/1cc': { source: ONE_SHOT, event: 'capture', formula: 'Callcc c′: link := {heap one-shot Rec(base..sp, link)}; k := {heap (c, link)}; take a new segment; go to c′ @ c' },
    'resume-abortive': { source: SEGMENTS, event: 'resume', formula: resuming('sp := base') },

    reset:    { source: RACKET, event: 'delimit', formula: `Reset c′: ${CAPTURE}; push {meta (prompt, c, link)} on m; link := nil; go to c′` },
    callcomp: { source: RACKET, event: 'capture', formula: capturing('Callcomp', 'go to c′ @ c') },
    shift:    { source: RACKET, event: 'capture', formula: clearing('Shift') },
    control:  { source: RACKET, event: 'capture', formula: clearing('Control') },
    shift0:   { source: RACKET, event: 'capture', formula: removing('Shift0') },
    control0: { source: RACKET, event: 'capture', formula: removing('Control0') },
    'resume-delimited': { source: RACKET, event: 'resume', formula: resuming('capture; push {meta (prompt, c, link)} on m') },
    'resume-composed':  { source: RACKET, event: 'resume', formula: resuming('capture; push {trail (c, link)} on m') },
    'pop-trail': { source: RACKET, formula: ending('{trail (c₀, r)}') },
    'pop-meta':  { source: RACKET, event: 'leave', formula: ending('{meta (prompt, c₀, r)}') },

    // Extensions
    ccontrol: { event: 'capture', formula: clearing('Ccontrol') },
    abort:    { event: 'abort', formula: 'Abort: pop v; sp := base; link := nil; push {stack v}; go to the end of the code' },
  }),
};
