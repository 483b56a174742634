// The names with which Scheme is written, and how it makes data.

import { ELIDED } from '../../../printing/marks';
import type { DataNotation, Vocabulary } from '../../../printing/notation';
import { word } from '../../../printing/shapes';
import { isSet } from '../../../runtime/entries';
import { keywordArgument } from '../../../runtime/signature';
import { IMMUTABLE, is, listOf, NIL, type StructType, type Table } from '../../../runtime/values';
import {
  application,
  conditional,
  constant,
  isNothing,
  nothing,
  operation,
  variable,
} from '../../../terms/builders';
import { controlWord } from '../../../terms/operators';
import type { Constant, Term } from '../../../terms/terms';
import { schemeCall } from '../library';
import { printsNoValue } from '../library/module';
import { GUILE_HASH, OUTPUT_STRING, TABLE_HOLDERS } from '../library/types';
import { ABORTIVE } from './abortive';
import { keywordOf } from './conditionals';
import { derivedKeyword } from './derived-keyword';

/** The printer falls back on these, whatever the user wrote. In a pattern, _ and dots are no names. */
const RESERVED =
  /^(define(-struct)?|struct|lambda|λ|let(rec)?\*?|set!|begin|if|else|=>|(quasi|un)?quote|unquote-splicing|_|(\.\.|__).*)$/;

export const SCHEME_VOCABULARY: Vocabulary = {
  isSequential: false,
  isReserved: (name) => RESERVED.test(name),
  bare: (name) => name,
  nameFor: (name) => name.replace(/^(\.\.|__|_$)/, 'x$&'),

  wordsOf(term) {
    const derived = derivedKeyword(term);
    if (derived) return [derived];
    switch (term.kind) {
      case 'operation':
        return term.sugar === 'quasiquote' ? [] : [term.primitive.name];
      case 'constant': {
        const { value, writtenAs } = term;
        if (writtenAs) return [writtenAs];
        if (is(value, 'primitive')) return [value.name];
        return is(value, 'void') || is(value, 'eof') ? [value.kind] : [];
      }
      case 'global':
        return [term.writtenAs ?? term.global.name];
      case 'if':
      case 'match':
        return [keywordOf(term)];
      case 'capture':
      case 'delimiter':
      case 'abort':
        return [controlWord(term)];
      default:
        return [];
    }
  },
};

/** Whether the term is a constant that a quotation can write. */
export function isQuotable(term: Term): term is Constant {
  if (term.kind !== 'constant') return false;
  return term.value === ELIDED.value || SCHEME_VOCABULARY.wordsOf(term).length === 0;
}

function memberCall(type: StructType, name: string, operands: readonly Term[]): Term {
  return type.isBuiltIn ? schemeCall(name, operands) : application(word(name), operands);
}

function libraryName(name: string): Term {
  return constant(schemeCall(name, []).primitive);
}

/** A mutable table or set like the `first` that it held, made from a list of what it holds now. */
function holderOf(type: StructType, first: Table, held: Term): Term {
  const list = (items: readonly Term[], tail: Term | null = null): Term =>
    SCHEME_DATA.construct(NIL, items, tail);
  const parts = held.kind === 'operation' ? held.operands : isNothing(held) ? [] : null;
  const entries = isSet(first)
    ? parts
    : parts?.flatMap((key, i) => (i % 2 === 0 ? list([key], parts[i + 1] ?? null) : []));
  const all = entries
    ? list(entries)
    : schemeCall(isSet(first) ? 'set->list' : 'hash->list', [held]);
  if (type === GUILE_HASH)
    return schemeCall(
      'alist->hash-table',
      first.flavour === 'hash' ? [all] : [all, libraryName('eq?')],
    );
  if (entries?.length === 0)
    return schemeCall(`${isSet(first) ? 'mutable' : 'make'}-${first.flavour}`, []);
  return schemeCall(`${isSet(first) ? 'list->mutable' : 'make'}-${first.flavour}`, [all]);
}

export const SCHEME_DATA: DataNotation = {
  construct(value, parts, tail) {
    if (is(value, 'table')) return schemeCall(value.flavour, parts);
    if (is(value, 'struct')) {
      if (value.address === IMMUTABLE) return { ...constant(value), writtenAs: value.type.maker };
      const [[first = false], [held]] = [value.initial, parts];
      if (TABLE_HOLDERS.includes(value.type) && is(first, 'table') && held)
        return holderOf(value.type, first, held);
      const { maker, given } = value.type;
      return memberCall(value.type, maker, given?.flatMap((index) => parts[index] ?? []) ?? parts);
    }
    if (is(value, 'variant')) return operation(keywordArgument(value.name), parts);
    if (is(value, 'box') || is(value, 'values')) return schemeCall(value.kind, parts);
    const all = tail ? [...parts, tail] : parts;
    const quoted = all.filter(isQuotable).map((part) => part.value);
    const isLiteral = quoted.length === all.length;
    if (is(value, 'vector'))
      return isLiteral && value.address === IMMUTABLE
        ? constant({ ...value, initial: quoted })
        : schemeCall('vector', parts);
    if (!isLiteral) return schemeCall(!tail ? 'list' : parts.length > 1 ? 'list*' : 'cons', all);
    return constant(listOf(quoted.slice(0, parts.length), quoted[parts.length] ?? NIL));
  },
  write(value, index, name, content) {
    if (value.kind === 'box') return schemeCall('set-box!', [name, content]);
    if (value.kind === 'vector')
      return schemeCall('vector-set!', [name, constant(BigInt(index)), content]);
    const operands = value.type === OUTPUT_STRING ? [content, name] : [name, content];
    return memberCall(value.type, value.type.setters[index] ?? '', operands);
  },
  argumentIn: (list) =>
    conditional([
      schemeCall('null?', [variable(list)]),
      nothing(),
      schemeCall('car', [variable(list)]),
    ]),
  unprinted: (term) => (printsNoValue(term) ? term : application(word('#%unprinted'), [term])),
  valuesIn: (list) => application(libraryName('apply'), [libraryName('values'), variable(list)]),
  seeding: (seed) => schemeCall('random-seed', [constant(seed)]),
  abortive: ABORTIVE,
  words: [
    'apply',
    'null?',
    'car',
    'list',
    'list*',
    'cons',
    'box',
    'vector',
    'set-box!',
    'vector-set!',
    'void',
    'values',
  ],
};
