// Integer arithmetic. Integers are unbounded here, so a run warns where OCaml's 63 bits would
// overflow. The bit operations work on 63 bits, as OCaml's do.

import { INTEGER, primitive } from '../../../runtime/primitives/define';
import { chargedSum, chargeProduct, sizedInteger } from '../../../runtime/primitives/sizes';
import type { Primitive } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { exceptionNamed, MlFailure } from './failures';

const BITS = 63;
export const MAX_INT = 2n ** 62n - 1n;
export const MIN_INT = -MAX_INT - 1n;

const OVERFLOW =
  'This result does not fit in OCaml’s 63-bit integers, where it would wrap around. Here it is exact.';

export const in63Bits = (n: bigint): bigint => BigInt.asIntN(BITS, n);
export const unsigned = (n: bigint): bigint => BigInt.asUintN(BITS, n);

/** A result of arithmetic, with a warning if OCaml's would differ. */
export function exactResult(n: bigint, world: World): bigint {
  if (n <= MAX_INT && n >= MIN_INT) return n;
  world.warn('overflow', OVERFLOW);
  return n;
}

function unary(name: string, compute: (n: bigint) => bigint): Primitive {
  return primitive(name, [INTEGER], ([n], world) =>
    sizedInteger(exactResult(compute(n), world), world),
  );
}

function binary(name: string, compute: (a: bigint, b: bigint) => bigint): Primitive {
  const isSum = name === '+' || name === '-';
  const row = primitive(name, [INTEGER, INTEGER], ([a, b], world) => {
    if (!isSum) chargeProduct(a, b, world);
    const result = exactResult(compute(a, b), world);
    return sizedInteger(isSum ? chargedSum(a, b, result, world) : result, world);
  });
  if (isSum || name === '*')
    return { ...row, onWords: (a, b, world) => exactResult(compute(a, b), world) };
  return row;
}

function bitwise(name: string, compute: (a: bigint, b: bigint) => bigint): Primitive {
  return primitive(name, [INTEGER, INTEGER], ([a, b]) =>
    in63Bits(compute(in63Bits(a), in63Bits(b))),
  );
}

function nonZero(divisor: bigint): bigint {
  if (divisor !== 0n) return divisor;
  const exception = exceptionNamed('Division_by_zero');
  throw new MlFailure('division-by-zero', 'This divides by zero.', exception);
}

export const ML_INTEGERS: readonly Primitive[] = [
  binary('+', (a, b) => a + b),
  binary('-', (a, b) => a - b),
  binary('*', (a, b) => a * b),
  binary('/', (a, b) => a / nonZero(b)),
  binary('mod', (a, b) => a % nonZero(b)),
  unary('~-', (n) => -n),
  unary('succ', (n) => n + 1n),
  unary('pred', (n) => n - 1n),
  unary('abs', (n) => (n < 0n ? -n : n)),

  bitwise('land', (a, b) => a & b),
  bitwise('lor', (a, b) => a | b),
  bitwise('lxor', (a, b) => a ^ b),
  unary('lnot', (n) => in63Bits(~n)),
  // The processor takes the distance of a shift modulo 64.
  bitwise('lsl', (a, b) => a << (b & 63n)),
  bitwise('lsr', (a, b) => unsigned(a) >> (b & 63n)),
  bitwise('asr', (a, b) => a >> (b & 63n)),
];
