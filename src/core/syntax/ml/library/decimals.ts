// A float's digits, as C's printf writes them. JavaScript's own `toFixed` rounds a tie the other way.

import { fromDouble, termsOfRatio } from '../../../runtime/numbers';

/** The digits of x × 10^places, to the nearest integer, and to the even one at a tie. */
function scaled(x: number, places: number): string {
  const [numerator, denominator] = termsOfRatio(fromDouble(x));
  const above = numerator * 10n ** BigInt(Math.max(0, places));
  const below = denominator * 10n ** BigInt(Math.max(0, -places));
  const [whole, excess] = [above / below, 2n * (above % below) - below];
  return String(excess > 0n || (excess === 0n && whole % 2n === 1n) ? whole + 1n : whole);
}

function pointed(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** The power of ten of x's first digit, once it is rounded to so many more. */
function exponentOf(x: number, places: number): number {
  const exponent = Number(x.toExponential(40).split('e')[1]);
  return exponent + Number(scaled(x, places - exponent).length > places + 1);
}

function unsignedText(x: number, style: string, precision: number): string {
  if (style === 'f') return pointed(scaled(x, precision), precision);
  const places = style === 'e' ? precision : Math.max(0, precision - 1);
  const exponent = exponentOf(x, places);
  const isPlain = style === 'g' && exponent >= -4 && exponent <= places;
  const digits = pointed(scaled(x, places - exponent), isPlain ? places - exponent : places);
  const kept = style === 'g' && digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits;
  if (isPlain) return kept;
  return `${kept}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `style` is the letter of `%f`, `%e` or `%g`. */
export function decimalText(x: number, style: string, precision: number): string {
  if (Number.isNaN(x)) return 'nan';
  const sign = x < 0 || Object.is(x, -0) ? '-' : '';
  return sign + (Number.isFinite(x) ? unsignedText(Math.abs(x), style, precision) : 'inf');
}

/** What `string_of_float` gives. It never looks like an integer. */
export function floatString(x: number, precision = 12): string {
  return decimalText(x, 'g', precision).replace(/^-?\d+$/, '$&.');
}
