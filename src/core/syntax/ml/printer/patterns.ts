// Patterns and literals as ML.

import { impossible } from '../../../base/errors';
import { concat, part, separated, type Doc } from '../../../printing/doc';
import { atomText, type NameOf } from '../../../printing/notation';
import { is, NIL, unlist, type Value } from '../../../runtime/values';
import type { Pattern } from '../../../terms/patterns';
import { PRECEDENCE, standingAlone } from '../grammar/precedence';
import { arrayForm, atomic, bracketed, listForm, mlApplied, recordForm, tupleForm } from './forms';
import type { MlForm } from './forms';
import { mlValue, precedenceOf } from './values';

const { assignment, conditional, cons, selection, negation, open, or, sum } = PRECEDENCE;

export function mlLiteral(value: Value): MlForm {
  const all = (values: readonly Value[], least: number): Doc[] =>
    values.map((each) => {
      const print = (): Doc => bracketed(mlLiteral(each), least);
      return typeof each === 'object' ? part(print) : print();
    });
  if (is(value, 'primitive')) return atomic(standingAlone(value.name));
  if (is(value, 'pair')) return listForm(all(unlist(value).items, conditional));
  if (is(value, 'tuple')) return tupleForm(all(value.items, or));
  if (is(value, 'variant') && value.argument !== null)
    return mlApplied(value.name, all([value.argument], selection));
  return { doc: atomText(value, mlValue), precedence: precedenceOf(value) };
}

export function mlPattern(pattern: Pattern, nameOf: NameOf, least: number = open): Doc {
  const print = (): Doc => bracketed(layer(pattern, nameOf), least);
  return pattern.kind === 'binder' || pattern.kind === 'wildcard' ? print() : part(print);
}

function layer(pattern: Pattern, nameOf: NameOf): MlForm {
  const all = (patterns: readonly Pattern[], least: number): Doc[] =>
    patterns.map((each) => mlPattern(each, nameOf, least));
  const between = (docs: readonly Doc[], mark: string): Doc => separated(docs, ` ${mark}`, ' ');
  switch (pattern.kind) {
    case 'wildcard':
      return atomic('_');
    case 'binder':
      return atomic(standingAlone(nameOf(pattern.binder)));
    case 'literal':
      return mlLiteral(pattern.value);
    case 'test':
      return { doc: pattern.predicate.name, precedence: negation };
    case 'and':
      return { doc: between(all(pattern.patterns, open), 'as'), precedence: open };
    case 'or':
      return { doc: between(all(pattern.patterns, or), '|'), precedence: assignment };
    case 'tuple':
      return tupleForm(all(pattern.items, or));
    case 'list': {
      const { items, tail } = pattern;
      if (tail.kind === 'literal' && tail.value === NIL) return listForm(all(items, open));
      return { doc: between(all([...items, tail], sum), '::'), precedence: cons };
    }
    case 'vector':
      return arrayForm(all(pattern.items, open));
    case 'record': {
      if (pattern.module !== undefined) return atomic(`(module ${pattern.module})`);
      const fields = pattern.items.map((item, i) => {
        const field = pattern.fields[i] ?? '';
        const isPun = item.kind === 'binder' && nameOf(item.binder) === field;
        return isPun ? field : concat(`${field} = `, mlPattern(item, nameOf));
      });
      return recordForm(fields.length > 0 ? fields : ['_']);
    }
    case 'variant':
      if (!pattern.argument) return atomic(pattern.name);
      return mlApplied(pattern.name, all([pattern.argument], selection));
    default:
      return impossible(`ML has no ${pattern.kind} pattern`);
  }
}
