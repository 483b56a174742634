// Reads a format into its parts, and writes a value as a conversion such as `%5.2f` asks.

import { stringWords } from '../../../runtime/footprint';
import { BOOLEAN, CHARACTER, expect, INTEGER, STRING } from '../../../runtime/primitives/define';
import { digitsOf, sizedLength } from '../../../runtime/primitives/sizes';
import { VOID, type Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { decimalText, floatString } from './decimals';
import { FLOAT } from './floats';
import { unsigned } from './integers';
import { withEscapes, warnOfBytes } from './strings';

export interface Conversion {
  readonly flags: string;
  /** Each is digits, nothing, or `*` for an operand. */
  readonly width: string;
  readonly precision: string | undefined;
  readonly letter: string;
}

const CONVERSION = /%([-+0 #]*)(\*|\d*)(?:\.(\*|\d*))?([^]?)|[^%]+/g;
const RADIXES = new Map(Object.entries({ d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 }));
/** No float has a digit further from its point. */
const MOST_PLACES = 1100;

/** `refuse` gives the error for a conversion that is not supported. */
export function partsOfFormat(
  format: string,
  refuse: (what: string) => Error,
): (string | Conversion)[] {
  return Array.from(
    format.matchAll(CONVERSION),
    ([whole, flags = '', width = '', precision, letter]) => {
      if (letter === undefined) return whole;
      if (/[%@,]/.test(letter)) return letter === ',' ? '' : letter;
      if (!/[diuoxXfFeEgGsScCbBat!]/.test(letter)) throw refuse(`format ${whole}`);
      return { flags, width, precision, letter };
    },
  );
}

export function operandCount(part: string | Conversion): number {
  if (typeof part === 'string' || part.letter === '!') return 0;
  return [part.width === '*', part.precision === '*', part.letter === 'a', true].filter(Boolean)
    .length;
}

/** It takes its operands off the front of `values`. */
export function converted(conversion: Conversion, values: Value[], world: World): string {
  const { flags, letter } = conversion;
  const size = (written: string): number =>
    Number(written === '*' ? expect(INTEGER, values.shift() ?? VOID) : written);
  const width = size(conversion.width);
  const precision =
    conversion.precision === undefined ? undefined : Math.abs(size(conversion.precision));
  const length = sizedLength(Math.abs(width), world);
  world.reserve(stringWords(length + sizedLength(precision ?? 0, world)));

  const value = values.shift() ?? VOID;
  const isNumber = !/[sScCbB]/.test(letter);
  const plain = isNumber
    ? numberText(value, conversion, precision, world)
    : wordText(value, letter);
  const plus = isNumber && !plain.startsWith('-') ? (/\+/.exec(flags) ?? / /.exec(flags))?.[0] : '';
  const text = (plus ?? '') + plain;
  if (length > 0) warnOfBytes(text, world);
  if (flags.includes('-') || width < 0) return text.padEnd(length);
  const hasZeros =
    isNumber && flags.includes('0') && (precision === undefined || !RADIXES.has(letter));
  if (!hasZeros) return text.padStart(length);
  const sign = /^[-+ ]?(0x)?/i.exec(text)?.[0] ?? '';
  return sign + text.slice(sign.length).padStart(length - sign.length, '0');
}

function wordText(value: Value, letter: string): string {
  if (/b/i.test(letter)) return String(expect(BOOLEAN, value));
  const [text, quote] = /c/i.test(letter)
    ? [expect(CHARACTER, value).text, "'"]
    : [expect(STRING, value), '"'];
  return /[CS]/.test(letter) ? quote + withEscapes(text, quote) + quote : text;
}

function numberText(
  value: Value,
  { letter, flags }: Conversion,
  precision: number | undefined,
  world: World,
): string {
  const radix = RADIXES.get(letter);
  const text = radix
    ? integerText(expect(INTEGER, value), letter, radix, world).replace(/\w+/, (digits) => {
        const padded = digits.padStart(precision ?? 0, '0');
        if (!flags.includes('#') || value === 0n) return padded;
        return radix === 10
          ? padded.replace(/\B(?=(\d{3})+$)/g, '_')
          : (radix === 8 ? '0' : '0x') + padded;
      })
    : floatText(expect(FLOAT, value).value, letter, precision);
  return /[XEG]/.test(letter) ? text.toUpperCase() : text;
}

/** A negative number keeps its sign in `%x` and `%o`, as programs here have always printed it. */
function integerText(n: bigint, letter: string, radix: number, world: World): string {
  if (n < 0n && radix !== 10)
    world.warn(
      'unsigned',
      `OCaml prints a negative number in %${letter} as its 63 bits, with no sign.`,
    );
  return digitsOf(letter === 'u' ? unsigned(n) : n, radix, world);
}

function floatText(x: number, letter: string, precision: number | undefined): string {
  const places = Math.min(precision ?? (letter === 'F' ? 12 : 6), MOST_PLACES);
  if (letter !== 'F') return decimalText(x, letter.toLowerCase(), places);
  return floatString(x, places).replace('-inf', 'neg_inf').replace('inf', 'infinity');
}
