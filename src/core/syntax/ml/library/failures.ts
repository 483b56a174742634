// How a primitive fails with an OCaml exception. The error ends the run as any other does, unless a
// handler takes the exception that it carries.

import { ProgramError, type ErrorKind } from '../../../base/errors';
import { clipped } from '../../../base/text';
import { expectation, Mismatch, primitive } from '../../../runtime/primitives/define';
import { is, type Primitive, type Value, type Variant } from '../../../runtime/values';
import type { World } from '../../../runtime/world';

export class MlFailure extends ProgramError {
  constructor(
    kind: ErrorKind,
    message: string,
    readonly exception: Variant,
  ) {
    super(kind, message);
  }
}

/** The program raised the exception itself, as against a primitive that went wrong. */
export class Raised extends MlFailure {}

/** A mismatch that OCaml's types allow, such as the head of an empty list. */
export class RaisingMismatch extends Mismatch {
  constructor(
    expected: string,
    given: Value,
    private readonly exception: Variant,
  ) {
    super(expected, given);
  }

  override asError(message: string): ProgramError {
    return new MlFailure('type', message, this.exception);
  }
}

export const EXCEPTION = expectation('an exception', (value): value is Variant =>
  is(value, 'variant'),
);

/** One of `LIBRARY_EXCEPTIONS`, as a value. */
export function exceptionNamed(name: string, argument: Value | null = null): Variant {
  return { kind: 'variant', name, rank: 0, argument };
}

/** `reason` is OCaml's own word for what is wrong, and `message` is for the reader. */
export function invalidArgument(reason: string, message: string): MlFailure {
  return new MlFailure('range', message, exceptionNamed('Invalid_argument', reason));
}

export function outOfBounds(message: string): MlFailure {
  return invalidArgument('index out of bounds', message);
}

/** `lack` completes "Not_found: …". */
export function notFound(lack: string): MlFailure {
  return new MlFailure('user', `Not_found: ${lack}.`, exceptionNamed('Not_found'));
}

/** The failure of a program that raises this exception itself. */
export function raised(exception: Variant, world: World): MlFailure {
  const { name, argument } = exception;
  const isWorded = /^(Failure|Invalid_argument)$/.test(name) && typeof argument === 'string';
  const message = isWorded
    ? `${name}: ${clipped(argument, 500)}`
    : `The exception ${world.describe(exception)} was raised, and nothing handles it.`;
  return new Raised('user', message, exception);
}

export const RAISES: readonly Primitive[] = ['raise', 'raise_notrace'].map((name) =>
  primitive(name, [EXCEPTION], ([exception], world) => {
    throw raised(exception, world);
  }),
);
