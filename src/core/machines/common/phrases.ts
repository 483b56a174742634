// The sentence for each contraction, and the phrases that the machines' own sentences share. A
// machine adds to such a sentence only what is its own, such as the register that gets the result.

import { impossible } from '../../base/errors';
import { take } from '../../base/list';
import { count, join, text, type Text } from '../../base/text';
import { isPending, TEMPLATES } from '../../runtime/control/pending';
import { bindingsOf, variableName, type Environment } from '../../runtime/environment';
import type { Prompt } from '../../runtime/prompts';
import { isKeywordArgument } from '../../runtime/signature';
import { is, type Primitive, type Value } from '../../runtime/values';
import { receivesValues } from '../../terms/patterns';
import type { GlobalVariable, Variable } from '../../terms/terms';
import type { Words } from '../machine';
import type { Contraction } from './contract';

/** What the contraction did. With `substitutes`, bindings are told as substitutions into the term. */
export function told(contraction: Contraction, words: Words, substitutes = false): Text {
  const { redex, operands } = contraction;
  const environment = contraction.term ? contraction.environment : null;
  // What a control primitive has left to do is in names that the user never wrote.
  const isNameless = isPending(redex) && redex.kind !== 'application';
  const next = contraction.term
    ? words.term(contraction.term, substitutes || isNameless ? environment : null)
    : words.value(contraction.value);
  const operand = (index: number): Text =>
    words.value(operands.at(index) ?? impossible('a redex without its operand'));

  switch (redex.kind) {
    case 'constant':
      return text`${next} is a value already.`;
    case 'global':
      return contraction.term ? impossible('no value') : lookedUp(redex, contraction.value, words);
    case 'operation': {
      if (isKeywordArgument(redex.primitive))
        return text`${operand(0)} will be passed with the keyword ${words.code(redex.primitive.name)}.`;
      if (redex.primitive.record) return toldOfRecord(redex.primitive.record, operand, next, words);
      const applied = operands.length > 0 ? text`takes ${listed(operands, words)}` : 'runs';
      return text`${words.code(redex.primitive.name)} ${applied} and gives ${next}.`;
    }
    case 'application': {
      if (contraction.rule === 'call' && contraction.lambda === TEMPLATES.pass)
        return text`Each parameter takes the argument with its label, and an optional one that has none takes ${words.code('None')}. So this is ${words.term(contraction.term, environment)}.`;
      const result = contraction.term ? false : contraction.value;
      if (is(result, 'primitive') && result.deferred?.isPartial)
        return text`The function needs another argument first, so ${next} waits for that one.`;
      const call = calling(operands, words);
      if (!contraction.term) return text`${call} gives ${next} at once: it is a primitive.`;
      if (!substitutes) return text`${call} goes on with its body ${next}.`;
      return text`${call} ${operands.length > 1 ? 'substitutes into its body, which gives' : 'gives its body'} ${next}.`;
    }
    case 'if':
      return text`The test gave ${operand(0)}, so ${next} is next.`;
    case 'let': {
      const bindings = gained(environment, redex.bindings.length, words);
      return substitutes
        ? text`Substituting ${bindings} into the body gives ${next}.`
        : text`The environment gains ${bindings}, and ${next} is next.`;
    }
    case 'letrec': {
      const names = series(redex.bindings.map(({ binder }) => words.code(binder.name)));
      return substitutes
        ? text`Substituting the recursive definition of ${names} into the body gives ${next}.`
        : text`The environment gains ${names}. A function defined here closes over the new environment, so it can call itself.`;
    }
    case 'sequence':
      return text`The value ${operand(-1)} is dropped, and the sequence goes on with ${next}.`;
    case 'match': {
      const choice = 'choice' in contraction ? contraction.choice : null;
      if (choice === null) return text`The guard holds, so ${next} is next.`;
      if (redex.sugar === 'default')
        return choice === 0
          ? text`The call left this argument out, so its default ${next} is next.`
          : text`The call gave ${operand(0)} for this argument, so its default is not needed.`;
      if (contraction.rule === 'guard')
        return text`The guard is false, so ${operand(0)} goes on to the next case that it fits: ${next} is next.`;
      const { binders, guard } = redex.clauses[choice] ?? impossible('no case was taken');
      const bindings =
        binders.length > 0 ? text`, with ${gained(environment, binders.length, words)}` : '';
      if (receivesValues(redex) && redex.clauses.length === 1 && !guard)
        return text`${operand(0)} is received${bindings}. ${next} is next.`;
      return text`${operand(0)} fits case ${String(choice + 1)}${bindings}. ${guard ? 'Its guard ' : ''}${next} is next.`;
    }
    case 'assignment': {
      const name = words.code(variableName(redex.target));
      return redex.defines
        ? text`${name} is defined as ${operand(0)}.`
        : text`${name} now holds ${operand(0)}. The store is no part of any continuation, so calling one will not undo this.`;
    }
    // With no default case, a new kind of term must be added here or above.
    case 'variable':
    case 'lambda':
    case 'delimiter':
    case 'capture':
    case 'abort':
      return impossible(`a ${redex.kind} is not contracted`);
  }
}

function toldOfRecord(
  { use, fields }: NonNullable<Primitive['record']>,
  operand: (index: number) => Text,
  result: Text,
  words: Words,
): Text {
  const names = series(fields.map((field) => words.code(field)));
  switch (use) {
    case 'make':
      return text`Every field has its value, so the record is made: ${result}.`;
    case 'copy':
      return text`${operand(0)} is copied with a new ${names}, which gives ${result}.`;
    case 'read':
      return text`The field ${names} of ${operand(0)} is ${result}.`;
    case 'write':
      return text`The field ${names} of ${operand(0)} now holds ${operand(1)}.`;
  }
}

/** `Calling f with 3`. */
export function calling([callee, ...args]: readonly Value[], words: Words): Text {
  return text`Calling ${words.value(callee ?? impossible('no function'))} with ${listed(args, words)}`;
}

export function lookedUp(name: Variable | GlobalVariable, value: Value, words: Words): Text {
  const [holder, said] = [name.kind === 'global' ? 'store' : 'environment', words.term(name)];
  return text`The ${holder} says that ${said} is ${words.value(value, said)}.`;
}

/** The newest bindings of an environment, as in `x = 1 and y = 2`. */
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
function series(items: readonly Text[]): Text {
  const shown =
    items.length > 3 ? [...items.slice(0, 2), text`${String(items.length - 2)} more`] : items;
  return shown.length > 1
    ? text`${join(shown.slice(0, -1), ', ')} and ${shown.at(-1) ?? ''}`
    : (shown[0] ?? []);
}

/** `, passing a and b`, for the prompts on the way to another. */
export function passing(prompts: readonly Prompt[], words: Words): Text {
  if (prompts.length === 0) return [];
  if (prompts.length > 3) return text`, passing ${count(prompts.length, 'delimiter')}`;
  return text`, passing ${series(prompts.map((prompt) => words.prompt(prompt)))}`;
}

function listed(values: readonly Value[], words: Words): Text {
  if (values.length === 0) return text`no arguments`;
  return values.length > 3
    ? text`${count(values.length, 'value')}`
    : series(values.map((value) => words.value(value)));
}
