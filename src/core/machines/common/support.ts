// Decides which machines can run a program, by comparing the features that it uses with those that
// each machine has, and words the refusal.

import { ProgramError, WrongMachineError, type Span } from '../../base/errors';
import type { Primitive } from '../../runtime/values';
import {
  ANY_LEVEL,
  controlPrimitiveIn,
  featuresOf,
  isControl,
  type ControlTerm,
  type Feature,
} from '../../terms/features';
import { controlWord } from '../../terms/operators';
import type { Program, Term } from '../../terms/terms';
import { subterms, termsOf } from '../../terms/walk';
import type { Machine } from '../machine';

/** Throws if the program uses a feature that this machine lacks, and says which machines run it. */
export function checkSupport(program: Program, machine: Machine, all: readonly Machine[]): void {
  const uses = Array.from(featuresOf(program));
  checkLevels(program, uses);

  const lacking = uses.find(([feature]) => !machine.features.includes(feature));
  if (!lacking) return;
  const able = ableAmong(all, program);
  const offer =
    able.length > 0
      ? `These machines do: ${able.join(', ')}.`
      : 'No other machine here does either.';
  throw new WrongMachineError(
    `The machine ${machine.id} does not run ${describe(...lacking)}. ${offer}`,
    placeOf(lacking[1], program),
    able,
  );
}

/** Throws if the program mixes levels with control that has no meaning among them. */
export function checkLevels(program: Program, uses = Array.from(featuresOf(program))): void {
  const levelled = uses.find(([feature]) => feature === 'levels');
  const other = uses.find(([feature]) => !ANY_LEVEL.includes(feature));
  if (!levelled || !other) return;
  const message = `${describe(...other)} cannot be mixed with ${describe(...levelled)}: levels above 1 go with shift, control and their delimiters only.`;
  throw new ProgramError('unsupported', message, placeOf(other[1], program));
}

/** The ids of the machines that can run the program. */
export function ableAmong(machines: readonly Machine[], program: Program): string[] {
  const used = Array.from(featuresOf(program).keys());
  return machines
    .filter(({ features }) => used.every((feature) => features.includes(feature)))
    .map(({ id }) => id);
}

const DESCRIPTIONS: Partial<Record<Feature, string>> = {
  goals: 'Prolog',
  expressions: 'ML or Scheme',
  values: 'multiple values',
  guards: 'a match with a guard',
  labels: 'labelled arguments',
  'local constructors': 'a pattern for a local exception or effect',
};

/** What a refusal calls the feature that this term uses. */
function describe(feature: Feature, term: Term): string {
  const primitive = controlPrimitiveIn(term);
  const name = primitive?.name;
  if (primitive && feature === 'tags')
    return (
      handlerWords(primitive) ??
      `${primitive.name} in a program with prompt tags, winds, handlers, parameters or marks`
    );
  return DESCRIPTIONS[feature] ?? (isControl(term) ? controlWord(term) : (name ?? feature));
}

/** What a refusal calls one of ML's handlers, or a use of an effect. Null for any other control primitive. */
export function handlerWords({ name, control }: Primitive): string | null {
  if (control?.intent) return `effects (${name})`;
  if (!control?.shape?.cases) return null;
  return name === 'try' ? 'try … with' : 'a match with cases for exceptions or effects';
}

export function levelOf(term: ControlTerm): number {
  return term.kind === 'abort' ? 1 : term.level;
}

/** A term of the library has no place in the text, so the name that brought it in stands for it. */
export function placeOf(term: Term, { forms }: Program): Span | null {
  if (term.span) return term.span;
  const owner = forms.find((form) => subterms(form.term).includes(term));
  if (owner?.kind !== 'definition') return null;
  for (const use of termsOf(forms))
    if (use.kind === 'global' && use.global === owner.global && use.span) return use.span;
  return null;
}
