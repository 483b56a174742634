// `Printexc`: exceptions as text. A run keeps no backtraces, so the functions for those find none.

import { contentsOf } from '../../../../runtime/equality';
import { ANY, primitive } from '../../../../runtime/primitives/define';
import { is, VOID, type Primitive, type Value, type Variant } from '../../../../runtime/values';
import type { World } from '../../../../runtime/world';
import { floatString } from '../decimals';
import { EXCEPTION } from '../failures';
import { withEscapes, warnOfBytes } from '../strings';

/** The library's exceptions that are not built into the compiler have their module's whole path. */
const IN_STDLIB =
  /^(Exit|Seq\.Forced_twice|(Queue|Stack)\.Empty|Fun\.Finally_raised|Effect\.(Unhandled|Continuation_already_resumed))$/;

const WORDED = new Map([
  ['Out_of_memory', 'Out of memory'],
  ['Stack_overflow', 'Stack overflow'],
]);

/** What the place of each says, and how many characters it is taken to cover. */
const PLACED = new Map<string, readonly [string, bigint]>([
  ['Match_failure', ['Pattern matching failed', 5n]],
  ['Assert_failure', ['Assertion failed', 6n]],
]);

/** A subscript only tells two constructors of one name apart. */
function pathOf({ name }: Variant): string {
  if (name === 'Lazy.Undefined') return 'CamlinternalLazy.Undefined';
  return IN_STDLIB.test(name) ? `Stdlib.${name}` : name.replace(/[₀-₉]+$/, '');
}

function exceptionText(exception: Variant, world: World): string {
  const { name, argument } = exception;
  world.charge(1);
  const inner = argument !== null && is(argument, 'variant') ? argument : null;
  if (inner && name === 'Fun.Finally_raised') return `${name}: ${exceptionText(inner, world)}`;
  if (inner && name === 'Effect.Unhandled')
    return `${pathOf(exception)}(${plainText(inner, world)})`;
  const [placed, [file, line, column]] = [PLACED.get(name), fieldsOf(exception, world)];
  if (placed && typeof file === 'string' && typeof line === 'bigint' && typeof column === 'bigint')
    return `File "${file}", line ${line}, characters ${column}-${column + placed[1]}: ${placed[0]}`;
  return WORDED.get(name) ?? plainText(exception, world);
}

function plainText(exception: Variant, world: World): string {
  const fields = fieldsOf(exception, world).map((field) => fieldText(field, world));
  return pathOf(exception) + (fields.length > 0 ? `(${fields.join(', ')})` : '');
}

function fieldsOf({ name, argument }: Variant, world: World): readonly Value[] {
  if (argument === null) return [];
  // The type of an inline record is named after its constructor.
  const own = name.replace(/^.*\.|[₀-₉]+$/g, '').toLowerCase();
  const isInline = is(argument, 'struct') && argument.type.name === own;
  return isInline || is(argument, 'tuple') ? contentsOf(argument, world) : [argument];
}

/** OCaml has no types at run time, so it shows all that is held as an integer as one. */
function fieldText(value: Value, world: World): string {
  if (typeof value === 'string') return quoted(value, world);
  if (typeof value !== 'object') return String(BigInt(value));
  if (is(value, 'float')) return floatString(value.value);
  if (is(value, 'character')) return String(value.text.codePointAt(0));
  if (is(value, 'variant') && value.argument === null) return String(value.rank);
  return is(value, 'void') || is(value, 'nil') ? '0' : '_';
}

function quoted(value: string, world: World): string {
  world.charge(value.length);
  warnOfBytes(value, world);
  return `"${withEscapes(value, '"')}"`;
}

const giving = (name: string, operands: 1 | 2, result: Value): Primitive =>
  primitive(`Printexc.${name}`, operands === 1 ? [ANY] : [ANY, ANY], () => result);

export const PRINTEXC: readonly Primitive[] = [
  primitive('Printexc.to_string', [EXCEPTION], ([it], world) => exceptionText(it, world)),
  primitive('Printexc.exn_slot_name', [EXCEPTION], ([it]) => pathOf(it)),
  giving('record_backtrace', 1, VOID),
  giving('backtrace_status', 1, false),
  giving('get_backtrace', 1, ''),
  giving('print_backtrace', 1, VOID),
  giving('get_raw_backtrace', 1, VOID),
  giving('raw_backtrace_to_string', 1, ''),
  giving('print_raw_backtrace', 2, VOID),
];
