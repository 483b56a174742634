// What the libraries of ML and Scheme both have, each under its own names.

import { ANY, expectation, primitive } from '../../runtime/primitives/define';
import type { Arguments, Expectations } from '../../runtime/primitives/define';
import { is, VOID, type Box, type Primitive, type Value } from '../../runtime/values';
import type { World } from '../../runtime/world';

/** Prints the text, and gives void. */
export function printed(text: string, world: World): Value {
  world.print(text);
  return VOID;
}

/** A primitive that writes to the store, and whose value is void. */
export function assigning<const Fixed extends Expectations>(
  name: string,
  fixed: Fixed,
  write: (args: Arguments<Fixed>, world: World) => void,
): Primitive {
  const row = primitive(name, fixed, (args, world) => {
    write(args, world);
    return VOID;
  });
  return { ...row, effect: 'assignment' };
}

/** The primitives that make, read and write a box, which an error calls by `description`. */
export function boxPrimitives(description: string, names: [string, string, string]): Primitive[] {
  const [create, read, write] = names;
  const BOX = expectation(description, (value): value is Box => is(value, 'box'));
  return [
    primitive(create, [ANY], ([value], world) => ({
      kind: 'box',
      ...world.allocate([value], create),
    })),
    primitive(read, [BOX], ([box], world) => world.read(box)),
    assigning(write, [BOX, ANY], ([box, value], world) => world.write(box, 0, value)),
  ];
}
