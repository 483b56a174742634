// A primitive is a library function that calls no function of the program. Each is defined by its
// name, what it expects of its arguments, and what it does. One that goes wrong throws, and
// `contract` hands that to the machine as a `Failure`.

import type { ControlMove, ControlStage } from '../control/stage';
import { impossible, ProgramError } from '../../base/errors';
import { count } from '../../base/text';
import { WORDS } from '../footprint';
import { is, type Character, type Pair, type Primitive, type Value } from '../values';
import type { World } from '../world';
import { isWord } from './sizes';

export interface Expectation<Accepted extends Value> {
  /** Completes "car expects …". */
  readonly description: string;
  readonly accepts: (value: Value) => value is Accepted;
}

export function expectation<Accepted extends Value>(
  description: string,
  accepts: (value: Value) => value is Accepted,
): Expectation<Accepted> {
  return { description, accepts };
}

export const ANY = expectation('a value', (value: unknown): value is Value => value !== undefined);
export const INTEGER = expectation('an integer', (value) => typeof value === 'bigint');
export const BOOLEAN = expectation('a boolean', (value) => typeof value === 'boolean');
export const STRING = expectation('a string', (value) => typeof value === 'string');
export const CHARACTER = expectation('a character', (value): value is Character =>
  is(value, 'character'),
);
export const PAIR = expectation('a pair', (value): value is Pair => is(value, 'pair'));

/** Marks an argument that may be left out. Such arguments come last. */
export function optional<Accepted extends Value>(
  expected: Expectation<Accepted>,
): Optional<Accepted> {
  return { ...expected, isOptional: true };
}

type Optional<Accepted extends Value> = Expectation<Accepted> & { readonly isOptional: true };
type Argument<Expected> =
  Expected extends Expectation<infer Accepted>
    ? Accepted | (Expected extends Optional<Accepted> ? undefined : never)
    : never;

export type Expectations = readonly Expectation<Value>[];
export type Arguments<All extends Expectations> = {
  -readonly [Index in keyof All]: Argument<All[Index]>;
};

/** Thrown inside a primitive for a value of the wrong type. `runPrimitive` adds the name. */
export class Mismatch extends Error {
  constructor(
    readonly expected: string,
    readonly given: Value,
  ) {
    super(expected);
  }

  asError(message: string): ProgramError {
    return new ProgramError('type', message);
  }
}

export function expect<Accepted extends Value>(
  expected: Expectation<Accepted>,
  value: Value,
): Accepted {
  if (expected.accepts(value)) return value;
  throw new Mismatch(expected.description, value);
}

export function primitive<const Fixed extends Expectations>(
  name: string,
  fixed: Fixed,
  run: (args: Arguments<Fixed>, world: World) => Value,
): Primitive {
  const row = variadic(name, fixed, ANY, run as (args: unknown, world: World) => Value);
  return { ...row, arity: [fixed.filter((each) => !('isOptional' in each)).length, fixed.length] };
}

/** Takes any number of further arguments after the fixed ones. */
export function variadic<const Fixed extends Expectations, Rest extends Value>(
  name: string,
  fixed: Fixed,
  rest: Expectation<Rest>,
  run: (args: [...Arguments<Fixed>, ...Rest[]], world: World) => Value,
): Primitive {
  return {
    kind: 'primitive',
    name,
    arity: [fixed.length, Infinity],
    onWords: undefined,
    run(args, world) {
      args.forEach((value, i) => expect(fixed[i] ?? rest, value));
      return run(args as [...Arguments<Fixed>, ...Rest[]], world);
    },
  };
}

export function prints(row: Primitive): Primitive {
  return { ...row, effect: 'printing' };
}

export function runPrimitive(primitive: Primitive, args: readonly Value[], world: World): Value {
  const { onWords } = primitive;
  if (!onWords || args.length !== 2) return runChecked(primitive, args, world);
  const { 0: a, 1: b } = args;
  if (!isWord(a) || !isWord(b)) return runChecked(primitive, args, world);
  world.spendOnAtom(WORDS.atom);
  return onWords(a, b, world);
}

function runChecked(primitive: Primitive, args: readonly Value[], world: World): Value {
  checkArity(primitive.name, primitive.arity[0], primitive.arity[1], args.length);
  // This covers a result that is small, or that is built of the arguments, as `list`'s is.
  world.spendOnAtom(WORDS.atom);
  world.reserve(WORDS.link * args.length);
  try {
    return primitive.run(args, world);
  } catch (thrown) {
    throw named(thrown, primitive, world);
  }
}

/** `runPrimitive`, for one that works on the continuation. */
export function runControl(
  primitive: Primitive,
  args: readonly Value[],
  stage: ControlStage,
): ControlMove {
  const { name, arity, control } = primitive;
  checkArity(name, arity[0], arity[1], args.length);
  stage.world.reserve(WORDS.term + WORDS.link * args.length);
  try {
    return control?.move(args, stage, primitive) ?? impossible(`${name} is no control primitive`);
  } catch (thrown) {
    throw named(thrown, primitive, stage.world);
  }
}

function named(thrown: unknown, { name }: Primitive, world: World): unknown {
  if (!(thrown instanceof Mismatch)) return thrown;
  const given = world.describe(thrown.given);
  return thrown.asError(`${name} expects ${thrown.expected}, but was given ${given}.`);
}

export function checkArity(name: string, fewest: number, most: number, given: number): void {
  if (given >= fewest && given <= most) return;
  const wanted =
    fewest === most
      ? count(most, 'argument')
      : most === Infinity
        ? `at least ${count(fewest, 'argument')}`
        : `${fewest} to ${most} arguments`;
  throw new ProgramError('arity', `${name} takes ${wanted}, but was given ${given}.`);
}
