// Pieces of sentences that hold for every machine.

import { bindingsOf, nameOf, type Environment } from '../language/environment';
import type { Assignment } from '../language/terms';
import { is, type Value } from '../language/values';
import { take } from '../list';
import { count, join, text, type Text } from '../text';
import type { Words } from './machine';

export function assigned({ target, defines }: Assignment, value: Text, words: Words): Text {
  const name = words.code(nameOf(target));
  return defines
    ? text`${name} is defined as ${value}.`
    : text`${name} now holds ${value}. The store is no part of any continuation, so calling one will not undo this.`;
}

export function listed(values: readonly Value[], words: Words): Text {
  if (values.length === 0) return text`no arguments`;
  return values.length > 3
    ? text`${count(values.length, 'value')}`
    : series(values.map((value) => words.value(value)));
}

export function gained(environment: Environment, bindings: number, words: Words): Text {
  const newest = take(bindingsOf(environment), bindings).reverse();
  return series(
    newest.map(
      ({ binder, value }) =>
        text`${words.code(`${binder.name} = `)}${words.value(binder.boxed && is(value, 'box') ? (value.initial[0] ?? value) : value)}`,
    ),
  );
}

/** `a, b and c`, or `a, b and 5 more`. */
export function series(items: readonly Text[]): Text {
  const shown =
    items.length > 3 ? [...items.slice(0, 2), text`${String(items.length - 2)} more`] : items;
  return shown.length > 1
    ? text`${join(shown.slice(0, -1), ', ')} and ${shown.at(-1) ?? ''}`
    : (shown[0] ?? []);
}
