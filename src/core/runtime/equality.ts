// The two ways to compare values: by identity, and by structure.

import { impossible } from '../base/errors';
import { LimitError, LIMITS } from '../base/limits';
import { comparesByIdentity, entriesOf, entriesWithHash, isSet } from './entries';
import { chargeComparison } from './primitives/sizes';
import { IMMUTABLE, is, type Table, type Value } from './values';
import type { World } from './world';

/** Scheme's `eqv?` and ML's `==`: atoms by value, all else by identity. */
export function identical(a: Value, b: Value, world: World): boolean {
  if (is(a, 'symbol') && is(b, 'symbol')) return a.name === b.name && a.serial === b.serial;
  if (is(a, 'character') && is(b, 'character')) return a.text === b.text;
  if (is(a, 'float') && is(b, 'float')) return Object.is(a.value, b.value);
  if (is(a, 'fraction') && is(b, 'fraction'))
    return a.numerator === b.numerator && a.denominator === b.denominator;
  if (a === b && typeof a === 'object') world.noteIdentity(likenessOf(a));
  return a === b;
}

/**
 * What a value has in common with its copies, and with itself in a replay of the run. It is empty
 * for a value whose copies are identical to it anyway.
 */
export function likenessOf(value: Value): string {
  if (typeof value !== 'object') return '';
  if (value.kind === 'closure') return `closure ${value.lambda.span?.from ?? ''}`;
  if (value.kind === 'pair') return `pair ${glimpseOf(value.car)}`;
  if (value.kind === 'struct')
    return value.address === IMMUTABLE ? '' : `struct ${value.type.name}`;
  if (value.kind === 'variant') return value.argument === null ? '' : `variant ${value.name}`;
  return ['tuple', 'vector', 'table'].includes(value.kind) ? value.kind : '';
}

/** What a numbered value has in common only with itself in a replay. Any other is its own identity. */
export function identityOf(value: Value): Value {
  if (typeof value !== 'object') return value;
  if (value.kind === 'continuation') return `continuation ${value.id}`;
  if (value.kind === 'closure' && value.id > 0)
    return `closure ${value.id} ${value.lambda.name ?? ''}`;
  return 'address' in value && value.address !== IMMUTABLE ? `location ${value.address}` : value;
}

function glimpseOf(value: Value): string {
  if (typeof value === 'object') return 'name' in value ? value.name.slice(0, 64) : value.kind;
  return typeof value === 'bigint' ? String(BigInt.asIntN(32, value)) : String(value).slice(0, 16);
}

/** Structural equality. It keeps its own stack, and on a cycle it ends at a limit. `isSame` compares atoms. */
export function equal(
  first: Value,
  second: Value,
  world: World,
  depth = 0,
  isSame = identical,
): boolean {
  if (typeof first !== 'object' || first.kind === 'nil') {
    chargeComparison(first, second, world);
    return first === second;
  }
  const pending = new PendingPairs(first, second, world);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b] = next;
    chargeComparison(a, b, world);
    const isAlike = sameShape(a, b);
    if (isAlike ? a === b : isSame(a, b, world)) continue;
    if (!isAlike) return false;
    const left = contentsOf(a, world);
    const right =
      is(a, 'table') && is(b, 'table') ? counterparts(a, b, world, depth) : contentsOf(b, world);
    if (left.length !== right.length) return false;
    world.charge(left.length);
    pending.add(left, right);
  }
  return true;
}

/** An entry has two words, in arrays that are copied as they grow. */
const PENDING_WORDS = 5;

/** The parts that a comparison has still to compare. On a cycle they can pile up without end. */
export class PendingPairs {
  private readonly left: Value[];
  private readonly right: Value[];
  private reserved = 0;

  constructor(
    first: Value,
    second: Value,
    private readonly world: World,
  ) {
    [this.left, this.right] = [[first], [second]];
  }

  /** They come off in the order in which they are given. */
  add(left: readonly Value[], right: readonly Value[]): void {
    const growth = Math.max(0, this.left.length + left.length - this.reserved);
    this.world.reserve(PENDING_WORDS * growth);
    this.reserved += growth;
    for (let i = left.length - 1; i >= 0; i--) {
      this.left.push(left[i] ?? impossible('a part'));
      this.right.push(right[i] ?? impossible('a part'));
    }
  }

  pop(): [Value, Value] | undefined {
    const [a, b] = [this.left.pop(), this.right.pop()];
    return a === undefined || b === undefined ? undefined : [a, b];
  }
}

/** The values directly inside a piece of data. Functions have none. */
export function contentsOf(value: Value, world: World): readonly Value[] {
  if (typeof value !== 'object') return [];
  switch (value.kind) {
    case 'pair':
      return [world.now(value).car, world.now(value).cdr];
    case 'table':
      return entriesOf(value).flatMap((entry) =>
        isSet(value) ? [entry.key] : [entry.key, entry.value],
      );
    case 'tuple':
    case 'values':
      return value.items;
    case 'variant':
      return value.argument === null ? [] : [value.argument];
    case 'box':
    case 'vector':
    case 'struct':
      return value.initial.map((_, index) => world.read(value, index));
    default:
      return [];
  }
}

/**
 * The contents of b, in the order of a's, or fewer if it lacks a key. A key with only one candidate
 * is left for the caller to compare, so that nested tables seldom need recursion.
 */
function counterparts(a: Table, b: Table, world: World, depth: number): Value[] {
  if (depth > LIMITS.nesting) throw new LimitError('nesting');
  return entriesOf(a).flatMap(({ key, hash }) => {
    const all = entriesWithHash(b, hash, world);
    const other = all.find((each) =>
      comparesByIdentity(b)
        ? identical(key, each.key, world)
        : all.length === 1 || equal(key, each.key, world, depth + 1),
    );
    return !other ? [] : isSet(b) ? [other.key] : [other.key, other.value];
  });
}

function sameShape(a: Value, b: Value): boolean {
  if (is(a, 'variant')) return is(b, 'variant') && a.name === b.name;
  if (is(a, 'table')) return is(b, 'table') && a.flavour === b.flavour && a.size === b.size;
  if (is(a, 'struct')) return is(b, 'struct') && a.type === b.type && a.type.transparent;
  return (['pair', 'tuple', 'box', 'vector'] as const).some((kind) => is(a, kind) && is(b, kind));
}
