// ML's structural equality and ordering, which work on any data but refuse functions.

import { impossible } from '../../../base/errors';
import { equal, contentsOf, PendingPairs } from '../../../runtime/equality';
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
  return equal(a, b, world);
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
    const [parts, others] = [contentsOf(a, world), contentsOf(b, world)];
    world.charge(parts.length);
    pending.add(parts, others);
  }
  return 0;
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
  if (is(value, 'variant')) return [value.argument !== null, value.rank, value.name];
  return [is(value, 'pair')];
}
