// Arithmetic, comparison, pairs, references and failure.

import { identical } from '../../../runtime/equality';
import {
  ANY,
  BOOLEAN,
  expect,
  expectation,
  INTEGER,
  primitive,
  STRING,
} from '../../../runtime/primitives/define';
import { withShortcuts } from '../../../runtime/primitives/shortcuts';
import {
  chargeComparison,
  chargedSum,
  chargeProduct,
  sizedInteger,
} from '../../../runtime/primitives/sizes';
import {
  is,
  VOID,
  type Box,
  type Primitive,
  type Tuple,
  type Value,
} from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { boxPrimitives, assigning } from '../../common/primitives';
import { exceptionNamed, MlFailure, raised, RAISES } from './failures';
import { compare, same } from './ordering';

const REFERENCE = expectation('a reference', (value): value is Box => is(value, 'box'));
const COUPLE = expectation(
  'a pair',
  (value): value is Tuple => is(value, 'tuple') && value.items.length === 2,
);

function unary(name: string, compute: (n: bigint) => bigint): Primitive {
  return primitive(name, [INTEGER], ([n], world) => sizedInteger(compute(n), world));
}

function binary(name: string, compute: (a: bigint, b: bigint) => bigint): Primitive {
  const isSum = name === '+' || name === '-';
  return primitive(name, [INTEGER, INTEGER], ([a, b], world) => {
    if (isSum) return sizedInteger(chargedSum(a, b, compute(a, b), world), world);
    chargeProduct(a, b, world);
    return sizedInteger(compute(a, b), world);
  });
}

function ordering(name: string, result: (order: number, a: Value, b: Value) => Value): Primitive {
  return primitive(name, [ANY, ANY], ([a, b], world) => result(compare(a, b, world), a, b));
}

function counting(name: string, step: bigint): Primitive {
  return assigning(name, [REFERENCE], ([box], world) =>
    world.write(box, 0, sizedInteger(expect(INTEGER, world.read(box)) + step, world)),
  );
}

function failingWith(name: string, constructor: string): Primitive {
  return primitive(name, [STRING], ([message], world) => {
    throw raised(exceptionNamed(constructor, message), world);
  });
}

function nonZero(divisor: bigint): bigint {
  if (divisor !== 0n) return divisor;
  const exception = exceptionNamed('Division_by_zero');
  throw new MlFailure('division-by-zero', 'This divides by zero.', exception);
}

export const PERVASIVES: readonly Primitive[] = withShortcuts([
  binary('+', (a, b) => a + b),
  binary('-', (a, b) => a - b),
  binary('*', (a, b) => a * b),
  binary('/', (a, b) => a / nonZero(b)),
  binary('mod', (a, b) => a % nonZero(b)),
  unary('~-', (n) => -n),
  unary('succ', (n) => n + 1n),
  unary('pred', (n) => n - 1n),
  unary('abs', (n) => (n < 0n ? -n : n)),

  primitive('=', [ANY, ANY], ([a, b], world) => same(a, b, world)),
  primitive('<>', [ANY, ANY], ([a, b], world) => !same(a, b, world)),
  primitive('==', [ANY, ANY], ([a, b], world) => isSameObject(a, b, world)),
  primitive('!=', [ANY, ANY], ([a, b], world) => !isSameObject(a, b, world)),
  ordering('<', (order) => order < 0),
  ordering('>', (order) => order > 0),
  ordering('<=', (order) => order <= 0),
  ordering('>=', (order) => order >= 0),
  ordering('compare', (order) => BigInt(order)),
  ordering('min', (order, a, b) => (order <= 0 ? a : b)),
  ordering('max', (order, a, b) => (order >= 0 ? a : b)),

  primitive('not', [BOOLEAN], ([truth]) => !truth),
  primitive('&&', [BOOLEAN, BOOLEAN], ([a, b]) => a && b),
  primitive('||', [BOOLEAN, BOOLEAN], ([a, b]) => a || b),

  primitive('fst', [COUPLE], ([{ items }]) => items[0] ?? VOID),
  primitive('snd', [COUPLE], ([{ items }]) => items[1] ?? VOID),
  primitive('ignore', [ANY], () => VOID),

  ...boxPrimitives(REFERENCE.description, ['ref', '!', ':=']),
  counting('incr', 1n),
  counting('decr', -1n),

  ...RAISES,
  failingWith('failwith', 'Failure'),
  failingWith('invalid_arg', 'Invalid_argument'),
  primitive('assert', [BOOLEAN], ([holds]) => {
    if (holds) return VOID;
    // Its argument is its place in the text, which only a handler can find.
    throw new MlFailure('user', 'This assertion is false.', exceptionNamed('Assert_failure'));
  }),
]);

/** A constructor without an argument is one object, wherever it is written. */
function isSameObject(a: Value, b: Value, world: World): boolean {
  chargeComparison(a, b, world);
  return is(a, 'variant') && a.argument === null ? same(a, b, world) : identical(a, b, world);
}
