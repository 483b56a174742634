// Values as OCaml's top level writes them.

import type { ValueLayer } from '../../../printing/notation';
import { is, type Value } from '../../../runtime/values';
import { PRECEDENCE } from '../grammar/precedence';
import { LAZY } from '../library/lazy';
import { withEscapes } from '../library/strings';
import { PACKAGE } from '../lowering/records';

/** Long strings go out in pieces, so that a sketch reads only the start. */
const PIECE = 4096;

export const mlValue: ValueLayer = function* (value, slots) {
  if (typeof value === 'string') {
    yield '"';
    for (let at = 0; at < value.length; at += PIECE)
      yield withEscapes(value.slice(at, at + PIECE), '"');
    yield '"';
  } else if (typeof value !== 'object') {
    yield String(value);
  } else if (is(value, 'pair') || is(value, 'nil')) {
    yield '[';
    for (let rest: Value = value; is(rest, 'pair'); rest = rest.cdr)
      yield* rest === value ? [{ inner: rest.car }] : ['; ', { inner: rest.car }];
    yield ']';
  } else if (is(value, 'tuple')) {
    for (const [index, inner] of value.items.entries())
      yield* [index === 0 ? '(' : ', ', { inner }];
    yield ')';
  } else if (is(value, 'variant')) {
    const { name, argument: inner } = value;
    yield* inner === null ? [name] : asArgument(name, inner);
  } else if (is(value, 'box')) {
    yield* ['{contents = ', { inner: slots.read(value) }, '}'];
  } else if (is(value, 'vector')) {
    yield '[|';
    for (const index of value.initial.keys())
      yield* [index === 0 ? '' : '; ', { inner: slots.read(value, index) }];
    yield '|]';
  } else if (is(value, 'struct') && value.type.isRecord) {
    for (const [index, field] of value.type.fields.entries())
      yield* [`${index === 0 ? '{' : '; '}${field} = `, { inner: slots.read(value, index) }];
    yield '}';
  } else if (is(value, 'struct') && value.type === LAZY.type) {
    const state = slots.read(value);
    const inner = is(state, 'variant') && state.name === 'Forced' ? state.argument : null;
    yield* inner === null ? ['<lazy>'] : asArgument('lazy', inner);
  } else if (is(value, 'struct')) {
    yield `<${value.type.maker === PACKAGE ? PACKAGE : 'abstr'}>`;
  } else if (is(value, 'float')) {
    yield floatText(value.value);
  } else if (is(value, 'character')) {
    yield `'${withEscapes(value.text, "'")}'`;
  } else {
    yield is(value, 'void') ? '()' : '<fun>';
  }
};

function asArgument(head: string, inner: Value): ReturnType<ValueLayer> {
  return precedenceOf(inner) === Infinity ? [`${head} `, { inner }] : [`${head} (`, { inner }, ')'];
}

export function precedenceOf(value: Value): number {
  const isNegative = is(value, 'float')
    ? floatText(value.value).startsWith('-')
    : typeof value === 'bigint' && value < 0n;
  if (isNegative) return PRECEDENCE.negation;
  return is(value, 'variant') && value.argument !== null ? PRECEDENCE.application : Infinity;
}

/** The shortest text that reads back as the same float. */
function floatText(number: number): string {
  if (!Number.isFinite(number))
    return number > 0 ? 'infinity' : number < 0 ? 'neg_infinity' : 'nan';
  const digits = Object.is(number, -0) ? '-0' : String(number);
  return /[.e]/.test(digits) ? digits : `${digits}.`;
}
