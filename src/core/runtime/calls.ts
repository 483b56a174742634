// The parts of a call that are the same on every machine: finding what is called, checking the
// number of arguments, and binding them.

import { impossible, ProgramError } from '../base/errors';
import { bind, bindAll, type Environment } from './environment';
import { WORDS } from './footprint';
import { checkSingle, multiple } from './multiple';
import { checkArity, runPrimitive } from './primitives/define';
import { arranged, checkNoKeywords } from './signature';
import { procedureOf } from './structs';
import { is, isFunction, listOf, unlist, VOID } from './values';
import type { Closure, Continuation, Primitive, Value } from './values';
import type { World } from './world';

export interface Call {
  readonly callee: Closure | Primitive | Continuation;
  readonly args: readonly Value[];
}

/** What applying the first value to the others calls, once `apply` has spread its list. */
export function callOf(values: readonly Value[], world: World): Call {
  for (let parts = values; ;) {
    const callee = parts[0] ?? impossible('an application without a function');
    // Most calls have one argument, and `slice` is slow to copy so little.
    const { 1: only, length } = parts;
    const args = length === 2 && only !== undefined ? [only] : parts.slice(1);
    if (world.seen.multipleValues && !(is(callee, 'primitive') && callee.takesValues))
      checkSingle(parts, world);
    if (!isFunction(callee)) {
      const procedure = procedureOf(callee, world);
      if (!procedure) throw notAFunction(callee, args[0], world);
      world.charge(parts.length);
      parts = [...procedure, ...args];
      continue;
    }
    if (!is(callee, 'primitive') || !callee.spreads) {
      if (world.seen.keywordArguments) checkKeywords(callee, args);
      return { callee, args };
    }
    parts = unlist(runPrimitive(callee, args, world), world).items;
  }
}

/** The environment in which the closure's body runs. */
export function enter(
  { lambda, environment }: Closure,
  given: readonly Value[],
  world: World,
): Environment {
  const { parameters, rest, signature } = lambda;
  if (signature) world.charge(given.length + signature.length);
  const args = signature ? arranged(lambda, signature, given) : given;
  const { length } = parameters;
  if (args.length !== length)
    checkArity(lambda.name ?? 'This function', length, rest ? Infinity : length, args.length);
  // A loop that binds nothing passes here too, so that it cannot put off a census.
  if (rest || length === 0) world.reserve(WORDS.link * (args.length - length));
  const inner = bindAll(parameters, args, environment, world);
  return rest ? bind(rest, listOf(args.slice(length)), inner, world) : inner;
}

/** The value that a call passes to a continuation. */
export function passedValue(args: readonly Value[], world: World): Value {
  return args.length === 0 && !world.countsValues ? VOID : multiple(args, world);
}

function checkKeywords(callee: Call['callee'], args: readonly Value[]): void {
  if (callee.kind === 'primitive') checkNoKeywords(callee.name, args);
  else if (callee.kind === 'continuation') checkNoKeywords('A continuation', args);
  else if (!callee.lambda.signature) checkNoKeywords(callee.lambda.name ?? 'This function', args);
}

function notAFunction(callee: Value, argument: Value | undefined, world: World): ProgramError {
  const use = argument === undefined ? 'called' : `applied to ${world.describe(argument)}`;
  return new ProgramError(
    'not-a-function',
    `${world.describe(callee)} is not a function, so it cannot be ${use}.`,
  );
}
