// Printing, and what can be printed to: the two channels, Format's two formatters, and buffers.

import { clipped } from '../../../base/text';
import {
  ANY,
  CHARACTER,
  expectation,
  INTEGER,
  primitive,
  prints,
  STRING,
} from '../../../runtime/primitives/define';
import type { Arguments, Expectations } from '../../../runtime/primitives/define';
import { VOID, type Primitive, type Struct, type Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { appendToBuffer, BUFFER } from './buffers';
import { floatString } from './decimals';
import { FLOAT } from './floats';
import { frozen, kindOf } from './kinds';

/** The library has it under this name, and no other is of its kind. */
const unique = (name: string): Struct =>
  frozen(kindOf('channel', `the channel ${name}`, name, {}), []);

export const STDOUT = unique('stdout');
export const STDERR = unique('stderr');
export const STD_FORMATTER = unique('Format.std_formatter');
export const CHANNELS = [STDOUT, STDERR, STD_FORMATTER, unique('Format.err_formatter')];

const CHANNEL = expectation(
  'a channel',
  (value): value is Struct => CHANNELS.some((each) => each === value) || BUFFER.accepts(value),
);

const OVERTAKES =
  'Format has text that is not flushed yet, so OCaml would print this before it. Flush with @. or @? first.';

export function send(channel: Struct, text: string, world: World): void {
  if (channel === STDOUT && world.hasUnflushed && text) world.warn('unflushed', OVERTAKES);
  if (channel === STD_FORMATTER && text) world.hasUnflushed = true;
  if (channel === STDOUT || channel === STD_FORMATTER) world.print(text);
  else if (channel.type === BUFFER.type) appendToBuffer(channel, text, world);
  else
    world.warn(
      'stderr',
      `Standard error is not shown. This writes ${clipped(world.describe(text), 60)} to it.`,
    );
}

export function flushChannel(channel: Struct, world: World): void {
  if (channel === STD_FORMATTER) world.hasUnflushed = false;
}

/** A primitive that prints, and whose value is `()`. */
export function writing<const Fixed extends Expectations>(
  name: string,
  fixed: Fixed,
  write: (args: Arguments<Fixed>, world: World) => void,
): Primitive {
  return prints(
    primitive(name, fixed, (args, world): Value => {
      write(args, world);
      return VOID;
    }),
  );
}

/** `print_int`, `print_string` and so on, with another word for `print`. */
function printers(prefix: string, channel: Struct): Primitive[] {
  return [
    writing(`${prefix}_int`, [INTEGER], ([n], world) => send(channel, String(n), world)),
    writing(`${prefix}_float`, [FLOAT], ([x], world) => send(channel, floatString(x.value), world)),
    writing(`${prefix}_string`, [STRING], ([text], world) => send(channel, text, world)),
    writing(`${prefix}_char`, [CHARACTER], ([{ text }], world) => send(channel, text, world)),
    writing(`${prefix}_newline`, [ANY], (_, world) => {
      send(channel, '\n', world);
      flushChannel(channel, world);
    }),
  ];
}

export const ML_PRINTING: readonly Primitive[] = [
  ...printers('print', STDOUT),
  ...printers('prerr', STDERR),
  ...printers('Format.print', STD_FORMATTER),
  writing('print_endline', [STRING], ([text], world) => send(STDOUT, `${text}\n`, world)),
  writing('prerr_endline', [STRING], ([text], world) => send(STDERR, `${text}\n`, world)),
  writing('output_string', [CHANNEL, STRING], (args, world) => send(...args, world)),
  writing('output_char', [CHANNEL, CHARACTER], ([out, { text }], world) => send(out, text, world)),
  writing('flush', [CHANNEL], ([out], world) => flushChannel(out, world)),
];
