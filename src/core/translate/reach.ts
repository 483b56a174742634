// A translation reaches a program if it can express every control operator that the program uses.

import { ProgramError } from '../base/errors';
import { isKeywordArgument } from '../runtime/signature';
import { primitiveIn } from '../terms/builders';
import { isControl } from '../terms/features';
import { controlWord } from '../terms/operators';
import { receivesValues, wordsInPattern } from '../terms/patterns';
import type { Program, Term } from '../terms/terms';
import { subterms, termsOf } from '../terms/walk';
import { checkLevels, handlerWords, levelOf, placeOf } from '../machines/common/support';
import { faultOf } from '../syntax/scheme/lowering/unknown';
import { CATALOGUE, TRANSLATION_IDS, type TranslationId } from './catalogue';
import { TRANSLATIONS } from './translations';

/** Refuses a program that the translation does not reach, and says which translations do. */
export function checkReach(program: Program, id: TranslationId): void {
  checkLevels(program);
  const terms = Array.from(termsOf(program.forms));
  for (const term of terms) {
    const fault = faultOf(term);
    if (fault) throw fault;
    const name = lackOf(id, term);
    if (name === null) continue;
    const able = TRANSLATION_IDS.filter((each) =>
      terms.every((term) => lackOf(each, term) === null),
    );
    const offer =
      able.length > 0
        ? `These reach the whole program: ${able.map(titleOf).join(', ')}.`
        : 'No other translation reaches this program either.';
    const message = `${titleOf(id)} does not reach ${name}. ${offer}`;
    throw new ProgramError('unsupported', message, placeOf(term, program));
  }
}

/** As the menu has it, and as the command does. */
function titleOf(id: TranslationId): string {
  return `“${CATALOGUE[id].name}” (${id})`;
}

function lackOf(id: TranslationId, term: Term): string | null {
  if (hasSignature(term)) return 'optional or keyword arguments';
  if ('label' in term && term.label) return 'labelled arguments';
  if (term.kind === 'match' && term.constructors) return 'a local exception or effect';
  if (term.sugar === 'match-define') return term.sugar;
  if (hasMultipleValues(term)) return 'multiple values';
  if (isControl(term)) {
    const operator = term.kind === 'capture' ? term.operator : term.kind;
    const { reaches, reachesLevels = false } = TRANSLATIONS[id];
    const isReached =
      (levelOf(term) === 1 || reachesLevels) && (operator === 'delimiter' || reaches(operator));
    return isReached ? null : controlWord(term);
  }
  // A translated continuation is a function like any other.
  const primitive = term.kind === 'operation' ? term.primitive : primitiveIn(term);
  if (primitive?.delaysFrom !== undefined) return primitive.name;
  if (primitive?.effect === 'tags')
    return (
      handlerWords(primitive) ??
      `${primitive.name} in a program with tags, winds, handlers or parameters`
    );
  // A translated function takes other arguments, and `curry` asks how many.
  if (primitive && /^(procedure-arity|object-name$)/.test(primitive.name)) return primitive.name;
  if (primitive?.makes?.procedure !== undefined) return 'prop:procedure';
  const words =
    term.kind === 'match' ? term.clauses.flatMap(({ pattern }) => wordsInPattern(pattern)) : [];
  return [primitive?.name, ...words].includes('continuation?') ? 'continuation?' : null;
}

/** A translated continuation takes one value. */
function hasMultipleValues(term: Term): boolean {
  if (term.kind === 'match') return receivesValues(term);
  if (term.kind === 'operation')
    return term.primitive.name === 'values' && term.operands.length !== 1;
  if (term.kind !== 'capture') return primitiveIn(term)?.takesValues === true;
  return subterms(term.body).some(
    (call) =>
      call.kind === 'application' &&
      call.operands.length > 1 &&
      call.callee.kind === 'variable' &&
      call.callee.binder === term.binder,
  );
}

function hasSignature(term: Term): boolean {
  if (term.kind === 'operation') return isKeywordArgument(term.primitive);
  return term.kind === 'lambda' && term.signature !== undefined;
}
