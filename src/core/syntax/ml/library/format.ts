// `Printf`, and the part of `Format` that needs no layout. A literal format says how many operands
// follow it, so each such use of printf is a primitive of its own. Any other format, and one that
// calls a printer with `%a` or `%t`, goes through functions that are written in ML.

import { ProgramError } from '../../../base/errors';
import { ANY, primitive, STRING } from '../../../runtime/primitives/define';
import { expectList, sizedList } from '../../../runtime/primitives/lists';
import { sizedString } from '../../../runtime/primitives/sizes';
import { VOID, type Primitive, type Struct, type Value } from '../../../runtime/values';
import type { World } from '../../../runtime/world';
import { flushChannel, send, STD_FORMATTER, STDERR, STDOUT, writing } from './channels';
import { converted, operandCount, partsOfFormat, type Conversion } from './conversions';
import { inModule, LIST, tupleOf } from './kinds';

type Parts = readonly (string | Conversion)[];
/** Undefined if the format calls a printer. */
type Formatter = (format: string, refuse: (what: string) => Error) => Primitive | undefined;

/** Format's directives, and the conversions, in which `@` is none. */
const DIRECTIVE = /%[-+ #.*\d]*[^]|@(?:[[;{](?:<[^>]*>)?|<\d+>|[\]}, .?@%\n])/g;
const PLAIN = new Map(
  Object.entries({ '.': '\n%!', '?': '%!', '\n': '\n', '@': '@', '%': '%%', ' ': ' ', ';': ' ' }),
);
const NO_LAYOUT =
  'Format’s boxes and break hints never start a line or indent one here, so OCaml’s layout may differ.';

/** A format of Format's as one of Printf's. */
function withoutDirectives(format: string, world?: World): string {
  return format.replace(DIRECTIVE, (whole) => {
    if (whole.startsWith('%')) return whole;
    if (/^@[[, ;]/.test(whole)) world?.warn('layout', NO_LAYOUT);
    return PLAIN.get(whole.charAt(1)) ?? '';
  });
}

const countOperands = (parts: Parts): number =>
  parts.reduce((sum, part) => sum + operandCount(part), 0);

function partsAtRunTime(format: string, world: World): Parts {
  world.charge(format.length);
  return partsOfFormat(
    format,
    (what) => new ProgramError('unsupported', `Printf has no ${what} here.`),
  );
}

/** Each is `Text s`, `Flush`, `Call f` for `%t`, or `Apply (f, x)` for `%a`. */
function piecesOf(parts: Parts, values: Value[], world: World): Value[] {
  const piece = (name: string, argument: Value | null): Value => ({
    kind: 'variant',
    name,
    rank: 0,
    argument,
  });
  return parts.map((part) => {
    if (typeof part === 'string') return piece('Text', part);
    if (part.letter === '!') return piece('Flush', null);
    if (part.letter === 't') return piece('Call', values.shift() ?? VOID);
    if (part.letter === 'a') return piece('Apply', tupleOf(...values.splice(0, 2)));
    return piece('Text', converted(part, values, world));
  });
}

/** With no channel, the primitive gives the text. */
function formatter(name: string, channel?: Struct): [string, Formatter] {
  const hasDirectives = name.startsWith('Format');
  const forFormat: Formatter = (format, refuse) => {
    const parts = partsOfFormat(hasDirectives ? withoutDirectives(format) : format, refuse);
    const letters = parts
      .map((part) => (typeof part === 'string' ? part && 's' : part.letter))
      .join('');
    if (/[at]/.test(letters)) return undefined;
    const fixed = [STRING, ...Array.from({ length: countOperands(parts) }, () => ANY)] as const;
    const textOf = ([, ...values]: readonly Value[], world: World): string => {
      if (hasDirectives) withoutDirectives(format, world);
      const written = parts.map((part) =>
        typeof part === 'string' ? part : part.letter === '!' ? '' : converted(part, values, world),
      );
      return sizedString(written, world);
    };
    if (!channel) return primitive(name, fixed, textOf);
    return writing(name, fixed, (args, world) => {
      send(channel, textOf(args, world), world);
      if (letters.endsWith('!')) flushChannel(channel, world);
    });
  };
  return [name, forFormat];
}

export const FORMATTERS = new Map([
  formatter('Printf.printf', STDOUT),
  formatter('Printf.eprintf', STDERR),
  formatter('Printf.sprintf'),
  formatter('Format.printf', STD_FORMATTER),
  formatter('Format.sprintf'),
  formatter('Format.asprintf'),
]);

export const FORMAT_PRIMITIVES: readonly Primitive[] = [
  primitive('Printf.arity', [STRING], ([format], world) =>
    BigInt(countOperands(partsAtRunTime(format, world))),
  ),
  primitive('Printf.pieces', [STRING, LIST], ([format, list], world) =>
    sizedList(piecesOf(partsAtRunTime(format, world), expectList(list, world), world), world),
  ),
  primitive('Format.plain', [STRING], ([format], world) =>
    sizedString([withoutDirectives(format, world)], world),
  ),
];

/** `pp_print_int out x`, as a call of fprintf. */
const PRINTERS = { int: '%d', bool: '%B', char: '%c', string: '%s' };
const HINTS = { print_space: '@ ', print_cut: '@,', close_box: '@]', force_newline: '@\\n' };
const ENDINGS = { print_newline: '@.', print_flush: '@?' };
const BOXES = ['box', 'hbox', 'vbox', 'hvbox', 'hovbox'];

export const FORMAT_FUNCTIONS = {
  ...inModule('Printf', {
    // Nothing is printed until the last operand has come.
    gather: `fun finish format ->
      let rec wait n given =
        if n = 0 then finish (Printf.pieces format (List.rev given)) else fun x -> wait (n - 1) (x :: given) in
      wait (Printf.arity format) []`,
    kfprintf: `fun k out format -> Printf.gather (fun pieces ->
      List.iter (function Text s -> output_string out s | Flush -> flush out | Call f -> f out | Apply (f, x) -> f out x) pieces;
      k out) format`,
    ksprintf: `fun k format -> Printf.gather (fun pieces -> k (String.concat "" (
      List.map (function Text s -> s | Flush -> "" | Call f -> f () | Apply (f, x) -> f () x) pieces))) format`,
    ikfprintf: 'fun k out format -> Printf.gather (fun _ -> k out) format',
    ifprintf: 'fun out format -> Printf.ikfprintf ignore out format',
    fprintf: 'fun out format -> Printf.kfprintf ignore out format',
    printf: 'fun format -> Printf.kfprintf ignore stdout format',
    eprintf: 'fun format -> Printf.kfprintf ignore stderr format',
    sprintf: 'fun format -> Printf.ksprintf Fun.id format',
  }),
  ...inModule('Format', {
    kfprintf: 'fun k out format -> Printf.kfprintf k out (Format.plain format)',
    ksprintf: 'fun k format -> Printf.ksprintf k (Format.plain format)',
    kasprintf: `fun k format -> Format.kfprintf
      (fun b -> let s = Buffer.contents b in Buffer.clear b; k s) (Buffer.create 16) format`,
    fprintf: 'fun out format -> Format.kfprintf ignore out format',
    printf: 'fun format -> Format.fprintf Format.std_formatter format',
    eprintf: 'fun format -> Format.fprintf Format.err_formatter format',
    sprintf: 'fun format -> Format.ksprintf Fun.id format',
    asprintf: 'fun format -> Format.kasprintf Fun.id format',
    ...Object.fromEntries([
      ...Object.entries(PRINTERS).map(([type, format]) => [
        `pp_print_${type}`,
        `fun out x -> output_string out (Printf.sprintf "${format}" x)`,
      ]),
      ...Object.entries({ ...HINTS, ...ENDINGS }).map(([name, format]) => [
        `pp_${name}`,
        `fun out () -> Format.fprintf out "${format}"`,
      ]),
      ...Object.entries({ ...HINTS, print_flush: '@?' }).map(([name, format]) => [
        name,
        `fun () -> Format.printf "${format}"`,
      ]),
      ...BOXES.flatMap((box) => [
        [`pp_open_${box}`, 'fun out _ -> Format.fprintf out "@["'],
        [`open_${box}`, 'fun _ -> Format.printf "@["'],
      ]),
    ] as [string, string][]),
    print_bool: 'fun b -> Format.printf "%B" b',
    pp_print_float: 'fun out x -> output_string out (string_of_float x)',
    pp_print_list: `fun ?(pp_sep = Format.pp_print_cut) print out xs ->
      List.iteri (fun i x -> if i > 0 then pp_sep out (); print out x) xs`,
    pp_print_option: `fun ?(none = fun _ () -> ()) print out o ->
      match o with None -> none out () | Some x -> print out x`,
  }),
};
