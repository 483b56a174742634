// The names with which ML is written, and how it makes data.

import type { DataNotation, Vocabulary } from '../../../printing/notation';
import { word } from '../../../printing/shapes';
import { is } from '../../../runtime/values';
import { application, constant } from '../../../terms/builders';
import { controlWord } from '../../../terms/operators';
import type { Constant, GlobalVariable, Operation } from '../../../terms/terms';
import { isConstructorName, isMlControl } from '../grammar/keywords';
import { standingAlone } from '../grammar/precedence';
import { FORMATTERS, libraryName, ML_CONSTANTS, ML_PRIMITIVES, mlCall } from '../library';
import { ONE_SHOT_NOTATION } from '../library/control/suspension';
import { builtInTerm } from './built-in';
import { arrayTerm, listTerm, tupleTerm } from '../lowering/data';
import { fieldAssignment, recordTerm } from '../lowering/records';

const OPERATOR_NAMES = new Map(
  Object.entries({
    ...{ '+': 'plus', '-': 'minus', '*': 'times', '/': 'divide', mod: 'modulo', '~-': 'negate' },
    ...{ '=': 'equal', '<': 'less', '>': 'greater', '::': 'cons', '@': 'append', '^': 'concat' },
  }),
);

const SIGN_NAMES = new Map(
  Object.entries({
    ...{ '!': 'bang', $: 'dollar', '%': 'percent', '&': 'and', '.': 'dot', ':': 'colon' },
    ...{ '?': 'query', '|': 'bar', '~': 'tilde' },
  }),
);

/** `op_colon_equal` for `:=`, so that no two operators get one name. */
function spelledOut(operator: string): string {
  const parts = operator.match(/\w+|./g) ?? [];
  return [
    'op',
    ...parts.map((part) => SIGN_NAMES.get(part) ?? OPERATOR_NAMES.get(part) ?? part),
  ].join('_');
}

const bare = (name: string): string => (/^\(.+\)$/.test(name) ? name.slice(1, -1).trim() : name);

/** The name by which something of the library's is called: the user's, unless that needs an `open`. */
export function writtenWord(term: Constant | GlobalVariable | Operation): string {
  const written = bare(term.writtenAs ?? '');
  const meant =
    term.kind === 'operation' ? term.primitive : term.kind === 'global' ? term.global : term.value;
  if (
    typeof meant !== 'object' ||
    !('name' in meant) ||
    meant.kind === 'symbol' ||
    meant.kind === 'variant'
  )
    return written;
  const name = bare(meant.name);
  return libraryName(written) === name ? written : name;
}

export const ML_VOCABULARY: Vocabulary = {
  isSequential: true,
  isReserved: (name) => name === '&&' || name === '||',
  bare,
  nameFor(name) {
    if (standingAlone(name) !== name) return OPERATOR_NAMES.get(name) ?? spelledOut(name);
    const modules = /^(\p{Lu}[^.]*\.)+/u;
    return name.replace(modules, (path) =>
      isConstructorName(name) ? '' : path.toLowerCase().replaceAll('.', '_'),
    );
  },

  wordsOf(term) {
    switch (term.kind) {
      case 'operation': {
        // Lists, tuples and constructors are operations too, but have no name that could be hidden.
        const { name } = term.primitive;
        const isNamed = ML_PRIMITIVES.has(name) || FORMATTERS.has(name) || isMlControl(name);
        return isNamed ? [writtenWord(term)] : [];
      }
      case 'constant':
        return is(term.value, 'primitive') || ML_CONSTANTS.has(term.writtenAs ?? '')
          ? [writtenWord(term)]
          : [];
      case 'global':
        return [writtenWord(term)];
      case 'capture':
      case 'delimiter':
      case 'abort':
        return term.sugar === 'brackets' ? [] : [controlWord(term)];
      default:
        return term.sugar === 'pipe' ? ['|>'] : [];
    }
  },
};

export const ML_DATA: DataNotation = {
  construct(value, parts, tail) {
    if (is(value, 'box')) return mlCall('ref', parts);
    if (is(value, 'variant')) return application(word(value.name), parts);
    if (is(value, 'tuple')) return tupleTerm(parts, null);
    if (is(value, 'vector')) return arrayTerm(parts, null);
    if (is(value, 'struct') && value.type.isBuiltIn) return builtInTerm(value.type, parts);
    if (is(value, 'struct')) return recordTerm(value.type, value.type.fields, parts, null);
    if (!tail) return listTerm(parts, null);
    return parts.reduceRight((rest, item) => mlCall('::', [item, rest]), tail);
  },
  write(owner, index, name, content) {
    if (owner.kind === 'box') return mlCall(':=', [name, content]);
    if (owner.kind === 'vector')
      return mlCall('Array.set', [name, constant(BigInt(index)), content]);
    if (owner.type.isBuiltIn) return mlCall(owner.type.setters[index] ?? '', [name, content]);
    return fieldAssignment(name, owner.type.fields[index] ?? '', content, null);
  },
  oneShot: ONE_SHOT_NOTATION,
  seeding: (seed) => mlCall('Random.set_bits', [constant(seed)]),
  words: ['ref'],
};
