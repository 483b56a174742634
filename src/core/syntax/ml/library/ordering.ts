// ML's structural equality and ordering, which work on any data but refuse functions.

import { impossible } from '../../../base/errors';
import { equal, contentsOf, identical, PendingPairs } from '../../../runtime/equality';
import { Mismatch } from '../../../runtime/primitives/define';
import { chargeComparison } from '../../../runtime/primitives/sizes';
import { is, isFunction, type Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { exceptionNamed, RaisingMismatch } from './failures';

function incomparable(given: Value): Mismatch {
  const exception = exceptionNamed('Invalid_argument', 'compare: functional value');
  return new RaisingMismatch('data, and not functions', given, exception);
}

/** ML's `=`. Values of different types are simply unequal. */
export function same(a: Value, b: Value, world: World): boolean {
  if (isFunction(a) || isFunction(b)) throw incomparable(isFunction(a) ? a : b);
  return equal(a, b, world, 0, isSameAtom);
}

/** `0. = -0.` is true, and `nan = nan` is false. */
function isSameAtom(a: Value, b: Value, world: World): boolean {
  return is(a, 'float') && is(b, 'float') ? a.value === b.value : identical(a, b, world);
}

/** ML's `==`. A constructor without an argument is one object, wherever it is written. */
export function isSameObject(a: Value, b: Value, world: World): boolean {
  chargeComparison(a, b, world);
  return is(a, 'variant') && a.argument === null ? same(a, b, world) : identical(a, b, world);
}

/** The order that `<` goes by. It is NaN for a `nan`, which is neither less, equal nor greater. */
export function partialOrder(a: Value, b: Value, world: World): number {
  const isUnordered = is(a, 'float') && is(b, 'float') && [a.value, b.value].includes(NaN);
  return isUnordered ? NaN : compare(a, b, world);
}

/** ML's `compare`: negative, zero or positive. It keeps its own stack. */
export function compare(first: Value, second: Value, world: World): number {
  if (typeof first === 'bigint' && typeof second === 'bigint') {
    chargeComparison(first, second, world);
    return first < second ? -1 : Number(first > second);
  }
  const pending = new PendingPairs(first, second, world);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b] = next;
    chargeComparison(a, b, world);
    if (isFunction(a)) throw incomparable(a);
    if (typeOf(a) !== typeOf(b))
      throw new Mismatch(`a value of the same type as ${world.describe(a)}`, b);

    const [left, right] = [keysOf(a), keysOf(b)];
    for (const [index, key] of left.entries()) {
      const other = right[index] ?? impossible('a key');
      if (key !== other) return key < other ? -1 : 1;
    }
    const [parts, others] = [partsOf(a, world), partsOf(b, world)];
    world.charge(parts.length);
    pending.add(parts, others);
  }
  return 0;
}

/** A set or a map holds its comparison, which is no part of its data. */
function partsOf(value: Value, world: World): readonly Value[] {
  const parts = contentsOf(value, world);
  return is(value, 'struct') && value.type.maker.endsWith('.sorted_by') ? parts.slice(1) : parts;
}

function typeOf(value: Value): string {
  if (typeof value !== 'object') return typeof value;
  if (is(value, 'tuple')) return `${value.items.length}-tuple`;
  return is(value, 'nil') ? 'pair' : value.kind;
}

/** The keys by which two values of one type are compared, before their parts are. */
function keysOf(value: Value): (bigint | boolean | number | string)[] {
  if (typeof value !== 'object') return [value];
  if (is(value, 'character')) return [value.text];
  if (is(value, 'float')) return Number.isNaN(value.value) ? [false, 0] : [true, value.value];
  if ('initial' in value) return [value.initial.length];
  if (is(value, 'variant')) return [value.argument !== null, value.rank, value.name];
  return [is(value, 'pair')];
}
