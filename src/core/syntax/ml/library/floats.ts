// Floats.

import { float } from '../../../runtime/numbers';
import { expectation, INTEGER, primitive, STRING } from '../../../runtime/primitives/define';
import { is, type Float, type Primitive, type Value } from '../../../runtime/values';
import { floatString } from './decimals';
import { exceptionNamed, RaisingMismatch } from './failures';
import { in63Bits } from './integers';
import { inModule, optionOf, tupleOf } from './kinds';

export const FLOAT = expectation('a float', (value): value is Float => is(value, 'float'));

/** JavaScript has these under OCaml's names. */
export const MATHEMATICS = [
  ...(['sqrt', 'exp', 'expm1', 'log', 'log10', 'log1p', 'floor', 'ceil'] as const),
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh'] as const),
];

const UNARY: Record<string, (x: number) => number> = {
  ...Object.fromEntries(MATHEMATICS.map((name) => [name, (x: number) => Math[name](x)])),
  '~-.': (x) => -x,
  abs_float: Math.abs,
  ...inModule('Float', {
    log2: Math.log2,
    cbrt: Math.cbrt,
    trunc: Math.trunc,
    round: (x: number) => Math.sign(x) * Math.round(Math.abs(x)),
  }),
};

const BINARY: Record<string, (x: number, y: number) => number> = {
  '+.': (x, y) => x + y,
  '-.': (x, y) => x - y,
  '*.': (x, y) => x * y,
  '/.': (x, y) => x / y,
  '**': (x, y) => (x === 1 ? 1 : x ** y),
  mod_float: (x, y) => x % y,
  atan2: Math.atan2,
  hypot: Math.hypot,
  'Float.min': Math.min,
  'Float.max': Math.max,
};

const TESTS = inModule('Float', {
  is_nan: Number.isNaN,
  is_finite: Number.isFinite,
  is_integer: Number.isInteger,
});

export const FLOAT_CONSTANTS: Record<string, Value> = {
  infinity: float(Infinity),
  neg_infinity: float(-Infinity),
  nan: float(NaN),
  max_float: float(Number.MAX_VALUE),
  min_float: float(2 ** -1022),
  epsilon_float: float(Number.EPSILON),
  ...inModule('Float', { pi: float(Math.PI), zero: float(0), one: float(1), minus_one: float(-1) }),
};

function parsed(written: string): Float | undefined {
  const text = written
    .trimStart()
    .replaceAll('_', '')
    .replace(/inf(inity)?$/i, 'Infinity');
  const isFloat = /^[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|Infinity|nan)$|^0x[\da-f]+$/i.test(text);
  return isFloat ? float(Number(text)) : undefined;
}

export const ML_FLOATS: readonly Primitive[] = [
  ...Object.entries(UNARY).map(([name, f]) => primitive(name, [FLOAT], ([x]) => float(f(x.value)))),
  ...Object.entries(BINARY).map(([name, f]) =>
    primitive(name, [FLOAT, FLOAT], ([x, y]) => float(f(x.value, y.value))),
  ),
  ...Object.entries(TESTS).map(([name, test]) => primitive(name, [FLOAT], ([x]) => test(x.value))),
  primitive('modf', [FLOAT], ([{ value }]) => tupleOf(float(value % 1), float(Math.trunc(value)))),
  primitive('float_of_int', [INTEGER], ([n]) => float(Number(n))),
  primitive('int_of_float', [FLOAT], ([{ value }]) =>
    Math.abs(value) < 2 ** 63 ? in63Bits(BigInt(Math.trunc(value))) : 0n,
  ),
  primitive('string_of_float', [FLOAT], ([{ value }]) => floatString(value)),
  primitive('float_of_string_opt', [STRING], ([text], world) => {
    world.charge(text.length);
    return optionOf(parsed(text));
  }),
  primitive('float_of_string', [STRING], ([text], world) => {
    world.charge(text.length);
    const number = parsed(text);
    if (number) return number;
    const exception = exceptionNamed('Failure', 'float_of_string');
    throw new RaisingMismatch('a string that spells a float', text, exception);
  }),
];
