// Random numbers. They come from a seed in the world, so every run and every replay gets the same.

import { bitLength, float } from '../../../runtime/numbers';
import {
  ANY,
  expect,
  INTEGER,
  Mismatch,
  optional,
  primitive,
} from '../../../runtime/primitives/define';
import { expectList } from '../../../runtime/primitives/lists';
import { sizedInteger } from '../../../runtime/primitives/sizes';
import { is, type Primitive } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { assigning } from '../../common/primitives';
import { NUMBER } from './arithmetic';
import { NATURAL, newList } from './shared';

const SEEDS = 2 ** 31;

export const RANDOM: readonly Primitive[] = [
  primitive('random', [optional(NUMBER), optional(INTEGER)], ([first = float(1), end], world) => {
    if (is(first, 'float') && end === undefined) return float(first.value * fraction(world));
    const low = end === undefined ? 0n : expect(INTEGER, first);
    const high = end ?? expect(INTEGER, first);
    if (high <= low) throw new Mismatch(`an integer above ${world.describe(low)}`, high);
    // The spare bits make every result as good as equally likely.
    let drawn = 0n;
    for (let bits = bitLength(high - low) + 32; bits > 0; bits -= 32) {
      world.charge(bits >> 8);
      drawn = (drawn << 32n) | BigInt(nextBits(world));
    }
    return sizedInteger(low + (drawn % (high - low)), world);
  }),
  primitive('shuffle', [ANY], ([list], world) => {
    const drawn = expectList(list, world).map((item) => ({ item, place: fraction(world) }));
    return newList(
      drawn.sort((a, b) => a.place - b.place).map(({ item }) => item),
      world,
    );
  }),
  assigning('random-seed', [NATURAL], ([seed], world) => {
    if (seed >= SEEDS) throw new Mismatch(`an integer below ${SEEDS}`, seed);
    world.seed = seed;
  }),
].map((row) => ({ ...row, effect: 'assignment' }));

/** The seed is all the state there is, so a residual can restore it with `random-seed`. */
function nextBits(world: World): number {
  world.charge(1);
  let bits = (Number(world.seed) + 0x4f1bbcdd) % SEEDS;
  world.seed = BigInt(bits);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Above 0 and below 1. */
function fraction(world: World): number {
  return (nextBits(world) + 0.5) / 2 ** 32;
}
