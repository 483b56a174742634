// `Random`, with the generator of OCaml 5, so a program draws the numbers that it does there. That is
// Steele and Vigna's L64X128. Its four words are kept as one integer, which a residual can restore.

import { float } from '../../../runtime/numbers';
import { contentsOf } from '../../../runtime/equality';
import { ANY, expect, INTEGER, primitive } from '../../../runtime/primitives/define';
import { newStruct } from '../../../runtime/structs';
import { VOID, type Primitive, type Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { assigning } from '../../common/primitives';
import { ARRAY } from './arrays';
import { changing } from './containers';
import { invalidArgument } from './failures';
import { FLOAT } from './floats';
import { MAX_INT } from './integers';
import { kindOf } from './kinds';
import { md5 } from './md5';

const STATE = kindOf('random', 'a generator of random numbers', 'Random.State.of_bits', {
  bits: 'Random.State.set_bits',
});
const BITS_30 = 2n ** 30n - 1n;
/** OCaml starts as if from `Random.init` of this. */
const FIRST_SEED = 314159265n;
const UNSEEDED =
  'Every run here draws the same numbers, where OCaml would draw new ones each time.';

const word = (n: bigint): bigint => BigInt.asUintN(64, n);
const rotated = (n: bigint, by: bigint): bigint => word((n << by) | (n >> (64n - by)));
const joined = (words: readonly bigint[]): bigint =>
  words.reduceRight((high, low) => (high << 64n) | word(low), 0n);

function seeded(seed: readonly Value[], world: World): bigint {
  world.charge(64 * seed.length);
  const words = BigInt64Array.from(seed, (each) => expect(INTEGER, each));
  const digest = (last: number): bigint => md5([...new Uint8Array(words.buffer), last]);
  return digest(1) | 1n | (digest(2) << 128n);
}

/** The next 64 bits, and the state after them. */
function advanced(state: bigint): [bigint, bigint] {
  const [a = 0n, s = 0n, x = 0n, y = 0n] = [0n, 64n, 128n, 192n].map((at) => word(state >> at));
  const stirred = (z: bigint): bigint => word((z ^ (z >> 32n)) * 0xdaba0b6eb09322e3n);
  const [z, both] = [stirred(stirred(word(s + x))), x ^ y];
  const next = [
    a,
    s * 0xd1342543de82ef95n + a,
    rotated(x, 24n) ^ both ^ (both << 16n),
    rotated(both, 37n),
  ];
  return [z ^ (z >> 32n), joined(next)];
}

type Draw = (next: () => bigint, bound: Value) => Value;

/** It draws again where the last, partial round of the bound would favour small numbers. */
const below =
  (name: string, most: bigint): Draw =>
  (next, given) => {
    const bound = expect(INTEGER, given);
    if (bound <= 0n || bound > most)
      throw invalidArgument(`Random.${name}`, `The bound of Random.${name} is from 1 to ${most}.`);
    const mask = [BITS_30, 2n * BITS_30 + 1n].find((each) => bound <= each) ?? MAX_INT;
    for (;;) {
      const drawn = next() & mask;
      if (drawn - (drawn % bound) <= mask - bound + 1n) return drawn % bound;
    }
  };

const DRAWS: Record<string, Draw> = {
  int: below('int', BITS_30),
  full_int: below('full_int', MAX_INT),
  float: (next, bound) => float(Number(next() >> 11n) * 2 ** -53 * expect(FLOAT, bound).value),
  bits: (next) => next() & BITS_30,
  bool: (next) => next() >> 63n === 1n,
};

function drawing(draw: Draw, bound: Value, first: bigint, keep: (state: bigint) => void): Value {
  // No true state is even, and one that is might never give a number in range.
  let state = first | 1n;
  const value = draw(() => ([, state] = advanced(state))[0], bound);
  keep(state);
  return value;
}

const current = (world: World): bigint => world.seed || seeded([FIRST_SEED], world);
const newState = (bits: bigint, world: World): Value => newStruct(STATE.type, [bits], world);

export const ML_RANDOM: readonly Primitive[] = [
  ...Object.entries(DRAWS)
    .flatMap(([name, draw]) => [
      primitive(`Random.${name}`, [ANY], ([bound], world) =>
        drawing(draw, bound, current(world), (state) => (world.seed = state)),
      ),
      primitive(
        `Random.State.${name}`,
        /^b/.test(name) ? [STATE] : [STATE, ANY],
        ([it, bound = VOID], world) =>
          drawing(draw, bound, expect(INTEGER, world.read(it)), (state) =>
            world.write(it, 0, state),
          ),
      ),
    ])
    .map(changing),
  assigning('Random.init', [INTEGER], (seed, world) => (world.seed = seeded(seed, world))),
  assigning(
    'Random.full_init',
    [ARRAY],
    ([seed], world) => (world.seed = seeded(contentsOf(seed, world), world)),
  ),
  assigning('Random.self_init', [ANY], (_, world) => world.warn('random', UNSEEDED)),
  assigning('Random.set_bits', [INTEGER], ([bits], world) => (world.seed = bits)),
  assigning(
    'Random.set_state',
    [STATE],
    ([it], world) => (world.seed = expect(INTEGER, world.read(it))),
  ),
  primitive('Random.get_state', [ANY], (_, world) => newState(current(world), world)),
  primitive('Random.State.make', [ARRAY], ([seed], world) =>
    newState(seeded(contentsOf(seed, world), world), world),
  ),
  primitive('Random.State.make_self_init', [ANY], (_, world) => {
    world.warn('random', UNSEEDED);
    return newState(current(world), world);
  }),
  primitive('Random.State.copy', [STATE], ([it], world) =>
    newState(expect(INTEGER, world.read(it)), world),
  ),
  primitive('Random.State.of_bits', [INTEGER], ([bits], world) => newState(bits, world)),
  assigning('Random.State.set_bits', [STATE, INTEGER], ([it, bits], world) =>
    world.write(it, 0, bits),
  ),
];
