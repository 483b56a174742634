// A feature is something that a program may use and a machine may not have, such as assignment or
// one control operator. Each machine lists its features and refuses a program that uses any other,
// so a new construct runs nowhere until a machine claims it.

import { is, type Primitive } from '../runtime/values';
import { receivesValues } from './patterns';
import { termsOf } from './walk';
import type { OperatorName } from './operators';
import type { Abort, Capture, Delimiter, Program, Term } from './terms';

export type Feature =
  | OperatorName
  | 'delimiter'
  | 'abort'
  /** Control above level 1, such as `shift2`. */
  | 'levels'
  /** Control primitives: prompt tags, winds, exceptions, parameters and marks. */
  | 'tags'
  /** `dynamic-wind`, which is one of those. */
  | 'winds'
  /** Goals to prove, of which a Prolog program consists. */
  | 'goals'
  /** The pure part of ML and Scheme: functions, data, `if`, `let` and `match`. */
  | 'expressions'
  | 'assignment'
  | 'printing'
  /** Receiving multiple values. */
  | 'values'
  | 'guards'
  /** ML's labelled and optional arguments. */
  | 'labels'
  /** Patterns for exceptions and effects that are declared inside an expression. */
  | 'local constructors';

/** ML and Scheme without control operators. */
export const WITHOUT_CONTROL: readonly Feature[] = [
  'expressions',
  'assignment',
  'printing',
  'guards',
  'values',
];

/** What the machines that share `contract` run besides, without control operators. */
const EVERYDAY: readonly Feature[] = [...WITHOUT_CONTROL, 'labels', 'local constructors'];

/** ML and Scheme with every control operator, but only one level of delimiter. */
// prettier-ignore
export const ONE_LEVEL: readonly Feature[] = [
  ...EVERYDAY, 'delimiter', 'abort',
  'shift', 'control', 'shift0', 'control0', 'callcc', 'ccontrol', 'callcomp',
];

/** All the control of one level. */
export const WITH_TAGS: readonly Feature[] = [...ONE_LEVEL, 'tags', 'winds'];

/** What a program with several levels may use. Its only operators are shift and control. */
// prettier-ignore
export const ANY_LEVEL: readonly Feature[] = [
  ...EVERYDAY, 'shift', 'control', 'delimiter', 'levels',
];

export type ControlTerm = Capture | Delimiter | Abort;

export function isControl(term: Term): term is ControlTerm {
  return term.kind === 'capture' || term.kind === 'delimiter' || term.kind === 'abort';
}

/** The control primitive that the term calls or is, if any. */
export function controlPrimitiveIn(term: Term): Primitive | null {
  const value = term.kind === 'operation' ? term.primitive : term.kind === 'constant' && term.value;
  return value && is(value, 'primitive') && value.effect === 'tags' ? value : null;
}

/**
 * The features that a program uses, each with the first term that uses it. They come in the order
 * in which a refusal should name them: control, which says most about what a program needs, then
 * its language, then the rest.
 */
export function featuresOf({ forms, isLogic }: Program): ReadonlyMap<Feature, Term> {
  const control = new Map<Feature, Term>();
  const rest = new Map<Feature, Term>();
  const last = forms.at(-1);
  if (last) rest.set(isLogic ? 'goals' : 'expressions', last.term);
  for (const term of termsOf(forms)) {
    const primitive = controlPrimitiveIn(term);
    const special = primitive?.control?.needs;
    for (const feature of special ? [...neededBy(term), special] : neededBy(term)) {
      const uses = isControl(term) || primitive ? control : rest;
      if (!uses.has(feature)) uses.set(feature, term);
    }
  }
  return new Map([...control, ...rest]);
}

/** What the term itself needs, its subterms aside. With no default, a new kind needs a case. */
function neededBy(term: Term): readonly Feature[] {
  switch (term.kind) {
    case 'variable':
    case 'global':
    case 'if':
    case 'let':
    case 'letrec':
    case 'sequence':
      return [];
    case 'lambda':
    case 'application':
      return term.label ? ['labels'] : [];
    case 'constant':
      if (!is(term.value, 'primitive')) return [];
      return term.value.effect ? [term.value.effect] : term.value.takesValues ? ['values'] : [];
    case 'operation': {
      // Scheme's `format` prints only when its first operand is #t.
      const { name, effect } = term.primitive;
      const [first] = term.operands;
      if (name === 'format' && first?.kind === 'constant' && first.value === true)
        return ['printing'];
      return effect ? [effect] : [];
    }
    case 'match':
      return [
        ...(term.clauses.some(({ guard }) => guard) ? (['guards'] as const) : []),
        ...(term.constructors ? (['local constructors'] as const) : []),
        ...(receivesValues(term) ? (['values'] as const) : []),
      ];
    case 'assignment':
      return term.defines ? [] : ['assignment'];
    case 'capture':
      return term.level > 1 ? [term.operator.name, 'levels'] : [term.operator.name];
    case 'delimiter':
      return term.level > 1 ? ['delimiter', 'levels'] : ['delimiter'];
    case 'abort':
      return ['abort'];
  }
}
