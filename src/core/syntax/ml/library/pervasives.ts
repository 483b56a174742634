// Comparison, pairs, references and failure.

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
import { sizedInteger } from '../../../runtime/primitives/sizes';
import { is, VOID, type Box, type Primitive, type Value } from '../../../runtime/values';
import { boxPrimitives, assigning } from '../../common/primitives';
import { exceptionNamed, MlFailure, raised, RAISES } from './failures';
import { exactResult } from './integers';
import { COUPLE } from './kinds';
import { compare, isSameObject, partialOrder, same } from './ordering';

const REFERENCE = expectation('a reference', (value): value is Box => is(value, 'box'));
function ordering(name: string, result: (order: number, a: Value, b: Value) => Value): Primitive {
  return primitive(name, [ANY, ANY], ([a, b], world) => result(partialOrder(a, b, world), a, b));
}

function counting(name: string, step: bigint): Primitive {
  return assigning(name, [REFERENCE], ([box], world) =>
    world.write(
      box,
      0,
      sizedInteger(exactResult(expect(INTEGER, world.read(box)) + step, world), world),
    ),
  );
}

function failingWith(name: string, constructor: string): Primitive {
  return primitive(name, [STRING], ([message], world) => {
    throw raised(exceptionNamed(constructor, message), world);
  });
}

export const PERVASIVES: readonly Primitive[] = withShortcuts([
  primitive('=', [ANY, ANY], ([a, b], world) => same(a, b, world)),
  primitive('<>', [ANY, ANY], ([a, b], world) => !same(a, b, world)),
  primitive('==', [ANY, ANY], ([a, b], world) => isSameObject(a, b, world)),
  primitive('!=', [ANY, ANY], ([a, b], world) => !isSameObject(a, b, world)),
  ordering('<', (order) => order < 0),
  ordering('>', (order) => order > 0),
  ordering('<=', (order) => order <= 0),
  ordering('>=', (order) => order >= 0),
  primitive('compare', [ANY, ANY], ([a, b], world) => BigInt(compare(a, b, world))),
  ordering('min', (order, a, b) => (order <= 0 ? a : b)),
  ordering('max', (order, a, b) => (order >= 0 ? a : b)),

  primitive('not', [BOOLEAN], ([truth]) => !truth),
  primitive('&&', [BOOLEAN, BOOLEAN], ([a, b]) => a && b),
  primitive('||', [BOOLEAN, BOOLEAN], ([a, b]) => a || b),

  primitive('fst', [COUPLE], ([{ items }]) => items[0]),
  primitive('snd', [COUPLE], ([{ items }]) => items[1]),
  primitive('Fun.id', [ANY], ([value]) => value),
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
