// Strings and characters. A string is a row of Unicode characters here and of bytes in OCaml, so a
// run warns where it counts or indexes one for which that differs.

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
import { expectList, sizedList } from '../../../runtime/primitives/lists';
import {
  charactersOf,
  digitsOf,
  parseInteger,
  sizedString,
} from '../../../runtime/primitives/sizes';
import { copiedString, joinedString, repeatedString } from '../../../runtime/primitives/sizes';
import type { Character, Primitive, Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { INTEGER_SPELLING } from '../reader/literals';
import { exceptionNamed, invalidArgument, notFound, RaisingMismatch } from './failures';
import { exactResult } from './integers';
import { LIST, optionOf } from './kinds';

const NOT_ASCII =
  'This string has a character outside ASCII. That counts as one here, and OCaml counts its bytes.';
const ESCAPES = new Map(Object.entries({ '\n': 'n', '\t': 't', '\r': 'r', '\b': 'b', '\\': '\\' }));

const character = (text: string): Character => ({ kind: 'character', text });
const upper = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
const lower = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());

/** The text as it is written between these quotes. */
export function withEscapes(text: string, quote: string): string {
  return text.replace(/["'\\]|[^ -~\u00a0-\uffff]/g, (special) => {
    if (special === '"' || special === "'") return special === quote ? `\\${quote}` : special;
    return `\\${ESCAPES.get(special) ?? String(special.charCodeAt(0)).padStart(3, '0')}`;
  });
}

export function warnOfBytes(text: string, world: World): void {
  if (/[\u0080-\uffff]/.test(text)) world.warn('bytes', NOT_ASCII);
}

function counted(text: string, world: World): string | string[] {
  warnOfBytes(text, world);
  return charactersOf(text, world);
}

export function lengthOfText(text: string, world: World): bigint {
  return BigInt(counted(text, world).length);
}

/** `reason` is OCaml's word for a range that the string does not have. */
export function partOfText(
  text: string,
  start: bigint,
  length: bigint,
  reason: string,
  world: World,
): string {
  const characters = counted(text, world);
  if (start < 0n || length < 0n || start + length > characters.length) {
    const wanted = `${world.describe(length)} from index ${world.describe(start)}`;
    throw invalidArgument(
      reason,
      `A string of ${count(characters.length, 'character')} does not have ${wanted}.`,
    );
  }
  return copiedString(characters.slice(Number(start), Number(start + length)), world);
}

export function characterAt(text: string, index: bigint, world: World): Character {
  return character(partOfText(text, index, 1n, 'index out of bounds', world));
}

function integerIn(text: string, world: World): bigint | undefined {
  world.charge(text.length);
  if (!INTEGER_SPELLING.test(text.replace(/^[+-]/, ''))) return undefined;
  world.spendOnAtom(stringWords(text.length));
  return exactResult(parseInteger(text.replaceAll('_', '')), world);
}

const truthIn = (text: string): Value | undefined =>
  /^(true|false)$/.test(text) ? text === 'true' : undefined;

/** `int_of_string`, and `int_of_string_opt`. */
function parsers(
  name: string,
  [what, exception]: [string, string],
  parse: (text: string, world: World) => Value | undefined,
): Primitive[] {
  return [
    primitive(`${name}_opt`, [STRING], ([text], world) => optionOf(parse(text, world))),
    primitive(name, [STRING], ([text], world) => {
      const value = parse(text, world);
      if (value !== undefined) return value;
      throw new RaisingMismatch(
        `a string that spells ${what}`,
        text,
        exceptionNamed(exception, name),
      );
    }),
  ];
}

/** `String.index` and its kin: with and without `_from`, and with and without `_opt`. */
function searches(name: string, isBackwards: boolean): Primitive[] {
  const search = (
    text: string,
    start: bigint | null,
    wanted: Character,
    world: World,
  ): Value | undefined => {
    const all = counted(text, world);
    const from = start === null ? (isBackwards ? all.length - 1 : 0) : Number(start);
    if (isBackwards ? from < -1 || from >= all.length : from < 0 || from > all.length)
      throw invalidArgument(
        `String.${name}_from / Bytes.${name}_from`,
        `This string has no index ${from}.`,
      );
    const index = isBackwards ? all.lastIndexOf(wanted.text, from) : all.indexOf(wanted.text, from);
    return index < 0 || from < 0 ? undefined : BigInt(index);
  };
  const present = (index: Value | undefined): Value => {
    if (index === undefined) throw notFound('the string has no such character');
    return index;
  };
  return Object.entries({ '': present, _opt: optionOf }).flatMap(([ending, result]) => [
    primitive(`String.${name}${ending}`, [STRING, CHARACTER], ([text, wanted], world) =>
      result(search(text, null, wanted, world)),
    ),
    primitive(`String.${name}_from${ending}`, [STRING, INTEGER, CHARACTER], (args, world) =>
      result(search(...args, world)),
    ),
  ]);
}

const REWRITINGS: Record<string, (text: string) => string> = {
  uppercase_ascii: upper,
  lowercase_ascii: lower,
  capitalize_ascii: (text) => text.replace(/^./, upper),
  uncapitalize_ascii: (text) => text.replace(/^./, lower),
  trim: (text) => /[^ \t\n\r\f]([^]*[^ \t\n\r\f])?/.exec(text)?.[0] ?? '',
  escaped: (text) => withEscapes(text, '"'),
};

export const ML_STRINGS: readonly Primitive[] = [
  primitive('string_of_int', [INTEGER], ([n], world) => digitsOf(n, 10, world)),
  primitive('string_of_bool', [BOOLEAN], ([truth]) => String(truth)),
  ...parsers('int_of_string', ['an integer', 'Failure'], integerIn),
  ...parsers('bool_of_string', ['a boolean', 'Invalid_argument'], truthIn),
  primitive('int_of_char', [CHARACTER], ([{ text }]) => BigInt(text.codePointAt(0) ?? 0)),
  primitive('char_of_int', [INTEGER], ([code], world) => {
    if (code >= 0n && code < 256n) return character(String.fromCharCode(Number(code)));
    throw invalidArgument(
      'Char.chr',
      `A character's code is from 0 to 255, and not ${world.describe(code)}.`,
    );
  }),
  primitive('Char.uppercase_ascii', [CHARACTER], ([{ text }]) => character(upper(text))),
  primitive('Char.lowercase_ascii', [CHARACTER], ([{ text }]) => character(lower(text))),
  primitive('Char.escaped', [CHARACTER], ([{ text }]) => withEscapes(text, "'")),
  primitive('Char.compare', [CHARACTER, CHARACTER], ([a, b]) =>
    BigInt(a.text.charCodeAt(0) - b.text.charCodeAt(0)),
  ),

  primitive('^', [STRING, STRING], (strings, world) => sizedString(strings, world)),
  primitive('String.length', [STRING], ([text], world) => lengthOfText(text, world)),
  primitive('String.sub', [STRING, INTEGER, INTEGER], (args, world) =>
    partOfText(...args, 'String.sub / Bytes.sub', world),
  ),
  primitive('String.get', [STRING, INTEGER], (args, world) => characterAt(...args, world)),
  primitive('String.make', [INTEGER, CHARACTER], ([length, { text }], world) => {
    if (length < 0n) throw invalidArgument('Bytes.create', 'A length cannot be negative.');
    return repeatedString(text, length, world);
  }),
  primitive('String.concat', [STRING, ANY], ([separator, list], world) => {
    const parts = expectList(list, world).map((item) => expect(STRING, item));
    return joinedString(parts, separator, world);
  }),
  ...Object.entries(REWRITINGS).map(([name, rewrite]) =>
    primitive(`String.${name}`, [STRING], ([text], world) => sizedString([rewrite(text)], world)),
  ),
  ...searches('index', false),
  ...searches('rindex', true),
  primitive('String.contains', [STRING, CHARACTER], ([text, wanted], world) =>
    charactersOf(text, world).includes(wanted.text),
  ),
  primitive('String.has_prefix', [STRING, STRING], ([start, text]) => text.startsWith(start)),
  primitive('String.has_suffix', [STRING, STRING], ([end, text]) => text.endsWith(end)),
  primitive('String.split_on_char', [CHARACTER, STRING], ([separator, text], world) => {
    world.charge(text.length);
    return sizedList(
      text.split(separator.text).map((part) => copiedString(part, world)),
      world,
    );
  }),
  primitive('String.to_list', [STRING], ([text], world) => {
    world.charge(text.length);
    return sizedList(Array.from(counted(text, world), character), world);
  }),
  primitive('String.of_list', [LIST], ([list], world) =>
    sizedString(
      expectList(list, world).map((item) => expect(CHARACTER, item).text),
      world,
    ),
  ),
];
