// Text as it really arrives, and at the sizes that it really has.

import { describe, expect, test } from 'vitest';
import { run } from '../../src/core';

const CLEAN = `(* first *)
let first x = x ^ "!";;
let f x' = reset (first (shift k -> k x'));;
f "a b", 'c';;
`;

describe('gives the clean program’s result', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'tabs, and no final newline': CLEAN.replaceAll(' = ', '\t=\t').trimEnd(),
      'no-break and zero-width spaces': CLEAN.replaceAll('let ', 'le\u200bt\u00a0'),
      ligatures: CLEAN.replace('(first', '(ﬁrst'),
      'curly quotes': CLEAN.replace(/"(.*?)"/g, '“$1”')
        .replace("'c'", '‘c’')
        .replace("x' ", 'x’ '),
      'one prompt': CLEAN.replace('let', '# let'),
      'a prompt on each phrase': CLEAN.replace(/^(?=let|f)/gm, '> '),
      'OCaml’s replies': `        OCaml version 4.13.1

# let first x =
    x ^ "!";;
val first : string -> string = <fun>
# let f x' = reset (first (shift k -> k x'));;
val f :
  string -> string = <fun>
# f "a b", 'c';;
- : string * char =
("a b!", 'c')
# `,
      'OchaCaml’s replies': `#let first x = x ^ "!";;
first : string => string = <fun>
#first "a b", \`c\`;;
a lone " was printed
- : string * char = "a b!", \`c\``,
    }),
  )('%s', (_, source) => {
    expect(run(source)).toMatchObject({ stdout: `("a b!", 'c')\n` });
  });
});

test('a string keeps what would be cleaned outside it', () => {
  expect(run('print_string "ﬁ\u00a0’“\u200b"').stdout).toBe('ﬁ\u00a0’“\u200b');
});

test('a > that starts a line inside a phrase is a comparison', () => {
  expect(run('2\n> 1').stdout).toBe('true\n');
});

test('an error’s column counts the characters as they were written', () => {
  expect(run('\ufefflet ﬁt = "😀" in\u200b fit ^ y').error).toMatchObject({ line: 1, column: 24 });
});

describe('length is not nesting', () => {
  const upTo = (length, write) => Array.from({ length }, (_, i) => write(i));
  test.each([
    ['a list', `List.length [${upTo(20_000, String).join('; ')}]`, 20_000],
    ['a list with ::', `List.length (${upTo(20_000, (i) => `${i} :: `).join('')}[])`, 20_000],
    ['a sum', upTo(20_000, () => '1').join(' + '), 20_000],
    ['a sequence', `${upTo(20_000, () => '(); ').join('')} 7`, 7],
    ['definitions', `${upTo(2000, (i) => `let f${i} x = x + ${i}\n`).join('')};; f1999 1`, 2000],
    ['a chain of lets', `let x = 0 in ${upTo(5000, () => 'let x = x + 1 in ').join('')} x`, 5000],
    ['a chain of ifs', `${upTo(5000, (i) => `if ${i} = 4999 then ${i} else `).join('')} 0`, 4999],
    ['cases', `match 4999 with ${upTo(5000, (i) => `| ${i} -> ${i} `).join('')}`, 4999],
    ['recursion', 'let rec f n = if n = 0 then 0 else 1 + f (n - 1) in f 200000', 200_000],
  ])('%s', (_, source, result) => {
    const { stdout, error } = run(source, { syntax: 'ml' });
    expect([error, stdout]).toEqual([undefined, `${result}\n`]);
  });
});

describe('nesting may be 500 deep, and no more', () => {
  test.each([
    ['(1 + ', '1', ')'],
    ['[', '', ']'],
    ['reset (fun () -> ', '1', ')'],
    ['fun x -> ', '1', ''],
    ['if true then ', '1', ' else 0'],
    ['match 1 with _ -> ', '1', ''],
    ['- ', '1', ''],
  ])('%s…', (opening, middle, closing) => {
    const nested = (depth) =>
      run(opening.repeat(depth) + middle + closing.repeat(depth), { syntax: 'ml' });
    expect(nested(500).error).toBeUndefined();
    for (const depth of [501, 10_000])
      expect(nested(depth).error).toMatchObject({
        kind: 'limit',
        message: expect.stringContaining('500'),
      });
  });
});
