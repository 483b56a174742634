// The functions of `String`, `Bytes` and `Buffer` that are written in ML.

import { inModule } from '../kinds';

/** A function that does for the characters of `s` what List's does for a list. */
const asList = (name: string, parameters: string): [string, string] => [
  name,
  `fun ${parameters} -> List.${name} ${parameters.replace(/\bs\b/, '(String.to_list s)')}`,
];

/** A function of `Bytes` that is String's on the text of `b`. `result` is applied to what that gives. */
const asString = (name: string, parameters: string, result = ''): [string, string] => [
  name,
  `fun ${parameters} -> ${result}(String.${name} ${parameters.replace(/\bb\b/, '(Bytes.to_string b)')})`,
];
const AS_BYTES = 'Bytes.of_string ';

export const TEXT_FUNCTIONS = {
  ...inModule('String', {
    ...Object.fromEntries([
      ...['iter', 'iteri', 'for_all', 'exists'].map((name) => asList(name, 'f s')),
      asList('fold_left', 'f a s'),
      asList('fold_right', 'f s a'),
      asList('to_seq', 's'),
    ]),
    init: 'fun n f -> if n < 0 then invalid_arg "Bytes.create" else String.of_list (List.init n f)',
    map: 'fun f s -> String.of_list (List.map f (String.to_list s))',
    mapi: 'fun f s -> String.of_list (List.mapi f (String.to_list s))',
    to_seqi: 'fun s -> Seq.zip (Seq.ints 0) (String.to_seq s)',
    of_seq: 'fun s -> String.of_list (List.of_seq s)',
    starts_with: 'fun ~prefix s -> String.has_prefix prefix s',
    ends_with: 'fun ~suffix s -> String.has_suffix suffix s',
  }),
  ...inModule('Bytes', {
    ...Object.fromEntries([
      ...['length', 'to_seq'].map((name) => asString(name, 'b')),
      ...['index', 'index_opt', 'contains'].map((name) => asString(name, 'b c')),
      ...['iter', 'iteri', 'for_all', 'exists'].map((name) => asString(name, 'f b')),
      ...['map', 'mapi'].map((name) => asString(name, 'f b', AS_BYTES)),
      ...['uppercase_ascii', 'lowercase_ascii', 'trim'].map((name) =>
        asString(name, 'b', AS_BYTES),
      ),
      ...['make', 'init'].map((name) => asString(name, 'n x', AS_BYTES)),
      asString('fold_left', 'f a b'),
      asString('sub', 'b i n', AS_BYTES),
      asString('of_seq', 's', AS_BYTES),
    ]),
    create: "fun n -> Bytes.make n '\\000'",
    copy: 'fun b -> Bytes.of_string (Bytes.to_string b)',
    cat: 'fun a b -> Bytes.of_string (Bytes.to_string a ^ Bytes.to_string b)',
    concat:
      'fun b bs -> Bytes.of_string (String.concat (Bytes.to_string b) (List.map Bytes.to_string bs))',
    sub_string: 'fun b i n -> String.sub (Bytes.to_string b) i n',
    fill: 'fun b i n c -> Bytes.blit_string (String.make n c) 0 b i n',
    blit: 'fun a i b j n -> Bytes.blit_string (Bytes.to_string a) i b j n',
  }),
  ...inModule('Buffer', {
    add_bytes: 'fun b bytes -> Buffer.add_string b (Bytes.to_string bytes)',
    add_buffer: 'fun b other -> Buffer.add_string b (Buffer.contents other)',
    add_substring: 'fun b s i n -> Buffer.add_string b (String.sub s i n)',
    add_seq: 'fun b s -> Seq.iter (Buffer.add_char b) s',
    to_bytes: 'fun b -> Bytes.of_string (Buffer.contents b)',
    to_seq: 'fun b -> String.to_seq (Buffer.contents b)',
    sub: 'fun b i n -> String.sub (Buffer.contents b) i n',
    nth: 'fun b i -> String.get (Buffer.contents b) i',
    truncate: 'fun b n -> Buffer.refill b (Buffer.sub b 0 n)',
    output_buffer: 'fun out b -> output_string out (Buffer.contents b)',
  }),
};
