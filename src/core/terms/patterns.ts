// The patterns of a `match`, and how a value is matched against one. Matching is a single step of a
// machine and runs none of the user's code, so a lowering puts any test that needs code in the
// guard.

import { impossible } from '../base/errors';
import { count } from '../base/text';
import { equal, contentsOf } from '../runtime/equality';
import { WORDS } from '../runtime/footprint';
import { contentOfField, isInstance } from '../runtime/structs';
import { valuesIn } from '../runtime/multiple';
import type { Binder, Clause, Match, Term } from './terms';
import { is, listOf, unlist, NIL, spineOf } from '../runtime/values';
import type { Primitive, StructType, Value } from '../runtime/values';
import type { World } from '../runtime/world';

export type Pattern =
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'binder'; readonly binder: Binder }
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'test'; readonly predicate: Primitive }
  | { readonly kind: 'and'; readonly patterns: readonly Pattern[] }
  /** Each alternative binds the same binders. */
  | { readonly kind: 'or'; readonly patterns: readonly Pattern[] }
  /** A list that starts with `items`. `tail` matches the rest: `NIL` for an exact length. */
  | { readonly kind: 'list'; readonly items: readonly Pattern[]; readonly tail: Pattern }
  | Repetition
  /** Any number of values, as `let-values` receives them. `list` matches the list of them. */
  | { readonly kind: 'values'; readonly list: Pattern }
  | { readonly kind: 'tuple' | 'vector'; readonly items: readonly Pattern[] }
  | { readonly kind: 'struct'; readonly type: StructType; readonly items: readonly Pattern[] }
  /** Some of an ML record's fields, by name. With `module` it is `(module M)`, and they are M's members. */
  | {
      readonly kind: 'record';
      readonly fields: readonly string[];
      readonly items: readonly Pattern[];
      readonly module?: string;
    }
  | {
      readonly kind: 'variant';
      readonly name: string;
      /** Set for a local exception or effect. The match's `constructors` then give its real name. */
      readonly holder?: Binder;
      readonly argument: Pattern | null;
    };

/** `item ... after`, for the rest of a list. Each binder of `item` gets the list of its matches. */
interface Repetition {
  readonly kind: 'repetition';
  readonly item: Pattern;
  readonly binders: readonly Binder[];
  readonly after: readonly Pattern[];
}

type Found = Map<Binder, Value>;

/** Whether the value matches. If so, `found` holds what each binder matched. */
export function matches(pattern: Pattern, value: Value, found: Found, world: World): boolean {
  world.charge(1);
  switch (pattern.kind) {
    case 'wildcard':
      return true;
    case 'binder':
      found.set(pattern.binder, value);
      return true;
    case 'literal':
      return equal(pattern.value, value, world);
    case 'test':
      return pattern.predicate.run([value], world) !== false;
    case 'and':
      return pattern.patterns.every((each) => matches(each, value, found, world));
    case 'or':
      return pattern.patterns.some((each) => matches(each, value, found, world));
    case 'list': {
      let rest = value;
      for (const item of pattern.items) {
        if (!is(rest, 'pair') || !matches(item, world.now(rest).car, found, world)) return false;
        rest = world.now(rest).cdr;
      }
      // Skipping a call here keeps repetitions at the nesting limit within a worker's stack.
      if (pattern.tail.kind === 'repetition')
        return matchesRepeatedly(pattern.tail, rest, found, world);
      return matches(pattern.tail, rest, found, world);
    }
    case 'repetition':
      return matchesRepeatedly(pattern, value, found, world);
    case 'values':
      world.charge(valuesIn(value).length);
      world.reserve(WORDS.link * valuesIn(value).length);
      return matches(pattern.list, listOf(valuesIn(value)), found, world);
    case 'tuple':
    case 'vector':
      return (
        is(value, pattern.kind) &&
        matchesEach(pattern.items, contentsOf(value, world), found, world)
      );
    case 'struct':
      return (
        isInstance(value, pattern.type) &&
        matchesEach(
          pattern.items,
          contentsOf(value, world).slice(0, pattern.items.length),
          found,
          world,
        )
      );
    case 'record':
      return pattern.fields.every((field, i) => {
        const content = contentOfField(value, field, world);
        return (
          content !== undefined && matches(pattern.items[i] ?? WILDCARD, content, found, world)
        );
      });
    case 'variant':
      if (!is(value, 'variant') || value.name !== pattern.name) return false;
      if (pattern.argument === null || value.argument === null)
        return pattern.argument === value.argument;
      return matches(pattern.argument, value.argument, found, world);
  }
}

export function valueFound(binder: Binder, found: Found): Value {
  return found.get(binder) ?? impossible(`the pattern did not bind ${binder.name}`);
}

function matchesEach(
  patterns: readonly Pattern[],
  values: readonly Value[],
  found: Found,
  world: World,
): boolean {
  world.charge(values.length);
  return (
    patterns.length === values.length &&
    patterns.every((pattern, i) =>
      matches(pattern, values[i] ?? impossible('a part'), found, world),
    )
  );
}

function matchesRepeatedly(pattern: Repetition, list: Value, found: Found, world: World): boolean {
  const { length, tail } = spineOf(list, world);
  world.charge(length);
  const repeats = length - pattern.after.length;
  if (!is(tail, 'nil') || repeats < 0) return false;
  // Each binder's values go in an array, and then in a list.
  world.reserve(2 * length + (WORDS.link + 2) * repeats * pattern.binders.length);
  const { items } = unlist(list, world);
  const columns = pattern.binders.map((binder) => ({ binder, values: [] as Value[] }));
  for (const item of items.slice(0, repeats)) {
    if (!matches(pattern.item, item, found, world)) return false;
    for (const { binder, values } of columns) values.push(valueFound(binder, found));
  }
  for (const { binder, values } of columns) found.set(binder, listOf(values));
  return matchesEach(pattern.after, items.slice(repeats), found, world);
}

export const WILDCARD: Pattern = { kind: 'wildcard' };
export const EMPTY_LIST: Pattern = { kind: 'literal', value: NIL };

export function listPattern(items: readonly Pattern[], tail: Pattern = EMPTY_LIST): Pattern {
  return { kind: 'list', items, tail };
}

export function binderPattern(binder: Binder): Pattern {
  return { kind: 'binder', binder };
}

/** Applies the rule to every part, from the inside out. The limit on nesting bounds its recursion. */
export function rewritePattern(pattern: Pattern, rule: (part: Pattern) => Pattern): Pattern {
  const inner = (part: Pattern): Pattern => rewritePattern(part, rule);
  switch (pattern.kind) {
    case 'and':
    case 'or':
      return rule({ ...pattern, patterns: pattern.patterns.map(inner) });
    case 'list':
      return rule({ ...pattern, items: pattern.items.map(inner), tail: inner(pattern.tail) });
    case 'repetition':
      return rule({ ...pattern, item: inner(pattern.item), after: pattern.after.map(inner) });
    case 'values':
      return rule({ ...pattern, list: inner(pattern.list) });
    case 'variant':
      return rule({ ...pattern, argument: pattern.argument && inner(pattern.argument) });
    default:
      return rule('items' in pattern ? { ...pattern, items: pattern.items.map(inner) } : pattern);
  }
}

/** The match's clauses, with each local constructor under the name that `nameIn` finds for it. */
export function clausesOf(
  { clauses, constructors }: Match,
  nameIn: (term: Term) => string,
): readonly Clause[] {
  if (!constructors) return clauses;
  const names = new Map(constructors.map(({ holder, term }) => [holder, nameIn(term)]));
  const named = (part: Pattern): Pattern =>
    part.kind === 'variant' && part.holder
      ? { ...part, name: names.get(part.holder) ?? part.name }
      : part;
  return clauses.map((clause) => ({ ...clause, pattern: rewritePattern(clause.pattern, named) }));
}

export function receivesValues({ clauses }: Match): boolean {
  return clauses[0]?.pattern.kind === 'values';
}

/** How many values the match receives, in words, if the subject is another number of them. */
export function valuesWanted({ clauses }: Match, subject: Value): string | null {
  const pattern = clauses[0]?.pattern;
  if (pattern?.kind !== 'values' || pattern.list.kind !== 'list') return null;
  const [{ items, tail }, { length }] = [pattern.list, valuesIn(subject)];
  const wanted = count(items.length, 'value');
  if (tail.kind === 'literal') return length === items.length ? null : wanted;
  return length >= items.length ? null : `at least ${wanted}`;
}

/** The predicates and structs that a pattern names. */
export function wordsInPattern(root: Pattern): string[] {
  const words: string[] = [];
  // The loop also visits what it adds.
  const patterns = [root];
  for (const pattern of patterns) {
    if (pattern.kind === 'test') words.push(pattern.predicate.name);
    if (pattern.kind === 'struct') words.push(pattern.type.name);
    if (pattern.kind === 'list') patterns.push(pattern.tail);
    if (pattern.kind === 'values') patterns.push(pattern.list);
    if (pattern.kind === 'repetition') patterns.push(pattern.item);
    if ('patterns' in pattern) for (const part of pattern.patterns) patterns.push(part);
    if ('items' in pattern) for (const part of pattern.items) patterns.push(part);
    if ('after' in pattern) for (const part of pattern.after) patterns.push(part);
  }
  return words;
}
