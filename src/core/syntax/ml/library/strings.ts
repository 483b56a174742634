// ML's primitives for printing, strings and characters.

import { count } from '../../../base/text';
import { stringWords } from '../../../runtime/footprint';
import {
  ANY,
  BOOLEAN,
  CHARACTER,
  expect,
  INTEGER,
  primitive,
  STRING,
} from '../../../runtime/primitives/define';
import { expectList } from '../../../runtime/primitives/lists';
import {
  charactersOf,
  digitsOf,
  parseInteger,
  sizedString,
  copiedString,
  joinedString,
  repeatedString,
} from '../../../runtime/primitives/sizes';
import { type Primitive } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { printing } from '../../common/primitives';
import { INTEGER_SPELLING } from '../reader/literals';
import { exceptionNamed, invalidArgument, RaisingMismatch } from './failures';

export const ML_STRINGS: readonly Primitive[] = [
  printing('print_int', [INTEGER], ([n]) => String(n)),
  printing('print_string', [STRING], ([string]) => string),
  printing('print_endline', [STRING], ([string]) => `${string}\n`),
  printing('print_char', [CHARACTER], ([{ text }]) => text),
  printing('print_newline', [ANY], () => '\n'),

  primitive('string_of_int', [INTEGER], ([n], world) => digitsOf(n, 10, world)),
  primitive('string_of_bool', [BOOLEAN], ([truth]) => String(truth)),
  primitive('int_of_string', [STRING], ([string], world) => {
    world.charge(string.length);
    if (!INTEGER_SPELLING.test(string.replace(/^[+-]/, '')))
      throw new RaisingMismatch(
        'a string that spells an integer',
        string,
        exceptionNamed('Failure', 'int_of_string'),
      );
    world.spendOnAtom(stringWords(string.length));
    return parseInteger(string.replaceAll('_', ''));
  }),
  primitive('int_of_char', [CHARACTER], ([{ text }]) => BigInt(text.codePointAt(0) ?? 0)),
  primitive('char_of_int', [INTEGER], ([code], world) => {
    if (code >= 0n && code < 256n)
      return { kind: 'character', text: String.fromCharCode(Number(code)) };
    throw invalidArgument(
      'Char.chr',
      `A character's code is from 0 to 255, and not ${world.describe(code)}.`,
    );
  }),

  primitive('^', [STRING, STRING], (strings, world) => sizedString(strings, world)),
  primitive('String.length', [STRING], ([string], world) =>
    BigInt(charactersOf(string, world).length),
  ),
  primitive('String.sub', [STRING, INTEGER, INTEGER], ([string, start, length], world) =>
    substring(string, start, length, 'String.sub / Bytes.sub', world),
  ),
  primitive('String.get', [STRING, INTEGER], ([string, index], world) => ({
    kind: 'character',
    text: substring(string, index, 1n, 'index out of bounds', world),
  })),
  primitive('String.make', [INTEGER, CHARACTER], ([length, { text }], world) => {
    if (length < 0n) throw invalidArgument('Bytes.create', 'A length cannot be negative.');
    return repeatedString(text, length, world);
  }),
  primitive('String.concat', [STRING, ANY], ([separator, list], world) => {
    const parts = expectList(list, world).map((item) => expect(STRING, item));
    return joinedString(parts, separator, world);
  }),
];

function substring(
  string: string,
  start: bigint,
  length: bigint,
  reason: string,
  world: World,
): string {
  const characters = charactersOf(string, world);
  if (start < 0n || length < 0n || start + length > characters.length) {
    const wanted = `${world.describe(length)} from index ${world.describe(start)}`;
    throw invalidArgument(
      reason,
      `A string of ${count(characters.length, 'character')} does not have ${wanted}.`,
    );
  }
  return copiedString(characters.slice(Number(start), Number(start + length)), world);
}
