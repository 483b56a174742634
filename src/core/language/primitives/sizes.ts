// Every integer, string and vector that a literal or a primitive makes passes through here.

import { ProgramError, type Span } from '../../errors';
import { LimitError, LIMITS } from '../../limits';
import type { World } from '../world';

const WORD = 2n ** 63n;
const TOO_LARGE = 10n ** BigInt(LIMITS.digits);
/** The magnitude of a 512-word number, of a 64-word one, and of an 8-word one. */
const SIZES = [512, 64, 8].map((words) => ({ words, magnitude: WORD ** BigInt(words) }));

/** A computed integer. A large one is charged roughly by its length, which is what it cost. */
export function sizedInteger(integer: bigint, world: World): bigint {
  if (integer < WORD && integer > -WORD) return integer;
  const magnitude = integer < 0n ? -integer : integer;
  if (magnitude >= TOO_LARGE) throw new LimitError('digits');
  world.charge(SIZES.find((size) => magnitude >= size.magnitude)?.words ?? 1);
  return integer;
}

/** Reads what `BigInt` does, after an optional sign. */
export function parseInteger(digits: string, span: Span | null = null): bigint {
  const magnitude = BigInt(digits.replace(/^[+-]/, ''));
  if (magnitude >= TOO_LARGE) throw new LimitError('digits', span);
  return digits.startsWith('-') ? -magnitude : magnitude;
}

export function divisor(integer: bigint): bigint {
  if (integer === 0n) throw new ProgramError('division-by-zero', 'This divides by zero.');
  return integer;
}

/** Call it before building a string or a vector of this many elements. */
export function sizedLength(length: number | bigint, world: World): number {
  if (length > LIMITS.elements) throw new LimitError('elements');
  world.charge(Number(length));
  return Number(length);
}

/** Joins strings, refusing before it builds one that is too long. */
export function sizedString(parts: readonly string[], world: World): string {
  const units = parts.reduce((sum, part) => sum + part.length, 0);
  if (units > 2 * LIMITS.elements) throw new LimitError('elements');
  const joined = parts.join('');
  if (units > LIMITS.elements && Array.from(joined).length > LIMITS.elements)
    throw new LimitError('elements');
  chargeText(units, world);
  return joined;
}

/** A string's characters, which are code points. Both results have `length`, `at` and `slice`. */
export function charactersOf(string: string, world: World): string | string[] {
  const isWide = /[\ud800-\udfff]/.test(string);
  if (isWide) world.charge(string.length);
  else chargeText(string.length, world);
  return isWide ? Array.from(string) : string;
}

/** Text moves in blocks, far faster than cells. */
function chargeText(units: number, world: World): void {
  world.charge(Math.floor(units / 64));
}
