// The control operators, as rows of a table. Each captures the context, which is the work that is
// waiting for the current value, up to the nearest delimiter. A machine reads the row to learn what
// else the operator does, so it needs no case for each operator.

import type { Abort, Capture, Delimiter } from './terms';

/** What calling a captured continuation does with the caller's context. */
export type Resumption =
  /** It runs under a new delimiter. */
  | 'delimited'
  /** It runs on top of the caller, with no delimiter between them. */
  | 'composed'
  /** It replaces the caller's context, up to the nearest delimiter. */
  | 'abortive';

export interface Operator {
  readonly name: OperatorName;
  /** Whether the operator's body runs without the context that was captured. */
  readonly clearsContext: boolean;
  /** Whether the body runs outside the delimiter. */
  readonly removesDelimiter: boolean;
  readonly resumes: Resumption;
}

export type OperatorName =
  'shift' | 'control' | 'shift0' | 'control0' | 'callcc' | 'ccontrol' | 'callcomp';

// prettier-ignore
export const OPERATORS: Readonly<Record<OperatorName, Operator>> = {
  shift:    { name: 'shift',    clearsContext: true,  removesDelimiter: false, resumes: 'delimited' },
  control:  { name: 'control',  clearsContext: true,  removesDelimiter: false, resumes: 'composed' },
  shift0:   { name: 'shift0',   clearsContext: true,  removesDelimiter: true,  resumes: 'delimited' },
  control0: { name: 'control0', clearsContext: true,  removesDelimiter: true,  resumes: 'composed' },
  callcc:   { name: 'callcc',   clearsContext: false, removesDelimiter: false, resumes: 'abortive' },
  // Felleisen's C
  ccontrol: { name: 'ccontrol', clearsContext: true,  removesDelimiter: false, resumes: 'abortive' },
  // Racket's call-with-composable-continuation
  callcomp: { name: 'callcomp', clearsContext: false, removesDelimiter: false, resumes: 'composed' },
};

/** Chez Scheme's name for a callcc whose continuation is entered only once. Only `split` holds it to that. */
export const CALL_ONCE = 'call/1cc';

/** Fujii and Asai's four: each keeps or removes the delimiter, and resumes with or without one. */
export const FOUR_OPERATORS = ['shift', 'control', 'shift0', 'control0'] as const;

export function isOneOfFour(name: string): name is (typeof FOUR_OPERATORS)[number] {
  return (FOUR_OPERATORS as readonly string[]).includes(name);
}

/** Reads the names that both syntaxes share: the four operators, shift1, control1, shift2, … */
export function captureNamed(name: string): { operator: Operator; level: number } | null {
  if (isOneOfFour(name)) return { operator: OPERATORS[name], level: 1 };
  const [, stem = '', level] = /^(shift|control)([1-9]\d?)$/.exec(name) ?? [];
  return isOneOfFour(stem) ? { operator: OPERATORS[stem], level: Number(level) } : null;
}

/** The level of a delimiter's name. reset, prompt, reset0 and prompt0 all name the one at level 1. */
export function delimiterLevel(name: string): number | null {
  if (/^(reset|prompt)0?$/.test(name)) return 1;
  const level = /^(?:reset|prompt)([1-9]\d?)$/.exec(name)?.[1];
  return level === undefined ? null : Number(level);
}

/** Whether the operator is defined above level 1. */
export function hasLevels(operator: Operator): boolean {
  return operator === OPERATORS.shift || operator === OPERATORS.control;
}

/** control1, prompt1, control2, … The first release lacked these, so a stored program may have them as its own. */
export function isLaterControl(name: string): boolean {
  return /^(control|prompt)[1-9]\d?$/.test(name);
}

/** The name that the user wrote for the operator, or else its own. */
export function controlWord(term: Capture | Delimiter | Abort): string {
  if (term.kind === 'abort') return 'abort';
  const name = term.kind === 'capture' ? term.operator.name : 'reset';
  return term.writtenAs ?? `${name}${term.level > 1 ? term.level : ''}`;
}
