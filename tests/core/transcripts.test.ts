// Sessions pasted from a REPL: replies are skipped, code is run, and a doubt gets a warning.

import { describe, expect, test } from 'vitest';
import { run } from '../../src/core';
import { readProgram, SYNTAXES } from '../../src/core/syntax';
import { skippedIn } from '../../src/core/syntax/skipped';
import { detectSyntax } from '../../src/core/syntax/detect';

function outcome(source) {
  const { stdout, error, warnings = [] } = run(source);
  return { stdout, error, doubts: warnings.map(({ line }) => line) };
}

const SCHEME_ENTRIES = [
  '(define (twice x)\n  (* x 2))',
  '(display "hi")',
  '(begin (display "a (b") (newline) (twice 4))',
  '(list 1 "x")',
  'twice',
];

/** Each entry after its prompt, and then its reply. */
const session = (banner, prompt, replies) =>
  banner +
  SCHEME_ENTRIES.map((entry, i) => `${prompt.replace('N', i + 1)}${entry}\n${replies[i]}`).join(
    '',
  ) +
  prompt.replace('N', 6);

const SCHEME_SESSIONS = {
  Racket: session('$ racket\nWelcome to Racket v8.7 [cs].\n', '> ', [
    ...['', 'hi\n', 'a (b\n8\n'],
    ...[`'(1 "x")\n`, '#<procedure:twice>\n'],
  ]),
  Chez: session('Chez Scheme Version 9.5.8\nCopyright 1984-2022 Someone, Inc.\n\n', '> ', [
    ...['', 'hi', 'a (b\n8\n'],
    ...['(1\n  "x")\n', '#<procedure twice>\n'],
  ]),
  Guile: session(
    "GNU Guile 3.0.8\nCopyright (C) 1995-2021\n\nEnter `,help' for help.\nscheme@(guile-user)> ,use (ice-9 control)\n",
    'scheme@(guile-user)> ',
    ['', 'hi', 'a (b\n$1 = 8\n', '$2 = (1 "x")\n', '$3 = #<procedure twice (x)>\n'],
  ),
  Gauche: session('gosh> (use gauche.partcont)\n#<undef>\n', 'gosh> ', [
    ...['twice\n', 'hi#<undef>\n', 'a (b\n8\n'],
    ...['(1 "x")\n', '#<closure (twice x)>\n'],
  ]),
  CHICKEN: session(
    'CHICKEN\n(c) 2008-2021, The Team\nVersion 5.3.0\n\nType ,? for help.\n',
    '#;N> ',
    [...['', 'hi', 'a (b\n8\n'], ...['(1 "x")\n', '#<procedure (twice x)>\n']],
  ),
  MIT: session("MIT/GNU Scheme running under GNU/Linux\nType `^C' (control-C)\n\n", '1 ]=> ', [
    ...['\n;Value: twice\n\n', 'hi\n;Unspecified return value\n\n', 'a (b\n;Value: 8\n\n'],
    ...['\n;Value: (1\n "x")\n\n', '\n;Value: #[compound-procedure 12 twice]\n\n'],
  ]),
};

const OCAML = `        OCaml version 5.1.0
Enter #help;; for help.

# type t = A | B;;
type t = A | B
# type 'a tree = Leaf | Node of 'a tree * 'a
  and u = C;;
type 'a tree =
    Leaf
  | Node of 'a tree * 'a
and u = C
# let get (Some x) =
    x;;
Line 1, characters 8-20:
1 | let get (Some x) =
            ^^^^^^^^^^
Warning 8 [partial-match]: this pattern-matching is not exhaustive.
Here is an example of a case that is not matched:
None
val get : 'a option -> 'a = <fun>
# let () = print_endline "hi";;
hi
# print_endline "let (* it"; get (Some A);;
let (* it
- : t = A
# Node (Leaf, [1; 2]);;
- : int list tree =
Node
 (Leaf, [1;
2])
# #quit;;
`;

const UTOP = `──────┬───────────────────────────────────────────────────────┬──────
      │ Welcome to utop version 2.9.0 (using OCaml version 4)! │
      └───────────────────────────────────────────────────────┘
Findlib has been successfully loaded. Additional directives:
  #require "package";;      to load a package
  #list;;                   to list the available packages

Type #utop_help for help about using utop.

─( 10:00:00 )─< command 0 >──────────────────{ counter: 0 }─
utop # let f x =
  x * 2;;
val f : int -> int = <fun>
─( 10:00:01 )─< command 1 >──────────────────{ counter: 0 }─
utop # print_int (f 2);;
4- : unit = ()
─( 10:00:02 )─< command 2 >──────────────────{ counter: 0 }─
utop #
┌───┬─────┐
│Arg│Array│
└───┴─────┘`;

const OCHACAML = `>       Caml Light version 0.75

##answer "all";;
#type t = A | B;;
Type t defined.
#let f x = shift (fun k -> k (k x));;
f : 'a / 'a -> 'a / 'a = <fun>
#(fun x -> x) (reset (fun () -> 1 + f 1));;
- : int = 3
#print_int 5;;
5- : unit = ()
#`;

describe.each([
  ['as it is', (text) => text],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['without spaces at the ends of lines', (text) => text.replace(/ +$/gm, '')],
  ['in colour', (text) => text.replace(/^.+$/gm, '\u001b[1;32m$&\u001b[0m')],
  ['in a quoted fence', (text) => `\`\`\`\n${text}\n\`\`\``.replace(/^/gm, '> ')],
  ['in a fence', (text) => `\`\`\`\n${text}\n\`\`\`\n`],
])('a whole session, %s', (_, pasted) => {
  test.each([
    ...Object.entries(SCHEME_SESSIONS).map(([name, text]) => [
      name,
      text,
      'hia (b\n8\n(1 "x")\n#<procedure:twice>\n',
    ]),
    ['OCaml', OCAML, 'hi\nlet (* it\nA\nNode (Leaf, [1; 2])\n'],
    ['utop', UTOP, '4'],
    ['OchaCaml', OCHACAML, '3\n5'],
  ])('from %s', (_, source, stdout) => {
    expect(outcome(pasted(source))).toEqual({ stdout, doubts: [] });
  });
});

test.each([
  ['# 1 + 1;;\n- : int = 2\nprint_int 5', '2\n5'],
  ['# 1 + 1;;\n- : int = 2\n  print_int 5', '2\n5'],
  ['# 1 + 1;;\n- : int = 2\n3 * 4\n# 5;;', '2\n12\n5\n'],
  ['# 1 + 1\n- : int = 2\n7', '2\n7\n'],
  ['# 1 + 1;; - : int = 2\n# 3;;', '2\n3\n'],
  ['# let x = 1;;\nval x : int = 1\nx + 1', '2\n'],
  ['# let x = 1;;\nlet y = 2;;\nx + y', '3\n'],
  ['let x = 1;;\nval x : int = 1\nx;;\n- : int = 1', '1\n'],
  ['let f x = x\n\n# f 3;;\n- : int = 3', '3\n'],
  ['# type t = A | B;;\ntype t = A | B\nA', 'A\n'],
  ['# let () = print_string "hi";;\nhi# 1;;\n- : int = 1', 'hi1\n'],
  ['# print_string "a\n# b;;\n";;', 'a\n# b;;\n'],
  ['# print_int 1;;\nprint_int 2', '12'],
  ['utop[0]> 1 + 1;;\n- : int = 2', '2\n'],
  ['> 1 + 1;;\n- : int = 2', '2\n'],
  ['> (+ 1 1)\n2\n(display 5)', '2\n5'],
  ['> (+ 1 1)\n2\n(define x 3)\nx\n> x\n3', '2\n3\n3\n'],
  ['> (define x 2)\n(display x)\nx', '22\n'],
  ['> (define x 2)\n5', '5\n'],
  ['> (display 1)\n(display 2)', '12'],
  ["> (list 'a 1)\n(a 1)", '(a 1)\n'],
  ['> 5\n5\n> "a"\n"a"', '5\n"a"\n'],
  ['> (define (f)\n>   1)\n> (f)\n1\n> (exit)', '1\n'],
  ['> (display "a\n> b")', 'a\n> b'],
  ["> (sort '(1 2)\n    > )\n(2 1)", '(2 1)\n'],
  ['> (+ 1 1) ; two\n2\n; and then\n(+ 2 2)', '2\n4\n'],
  ['#;1> (+ 1 2)\n3', '3\n'],
  ["scheme@(guile-user)> (list '+ 1 2)\n$1 = (+ 1 2)\n(+ 1 2)", '(+ 1 2)\n3\n'],
  ['scheme@(guile-user)> (+ 1\n... 2)\n$1 = 3\nscheme@(guile-user)> (* $1 2)\n$2 = 6', '3\n6\n'],
  ['gosh$ (list 1\n.....  "a\n... b")\n(1 "a\\n... b")', '(1 "a\\n... b")\n'],
  ['gosh> (print "a" 1)\na1\n#<undef>\ngosh> (exit)\n$ ', 'a1\n'],
  ['#;1> (for-each print (list "a" "b"))\na\nb', 'a\nb\n'],
  ['#;1> (define (print x) (* x 2))\n#;2> (print 2)\n4', '4\n'],
  ['> (print "a")\n"a"', '"a"'],
  ['"a.rkt"> (+ 1 2)\n3\nracket@a.rkt> 4\n4', '3\n4\n'],
  ['# print_endline "# 1";;\n# 1\n- : unit = ()\n# #quit;;\nme@home:~$ ', '# 1\n'],
  ['-( 10:00:00 )-< command 0 >----{ counter: 0 }-\nutop # 1;;\n- : int = 1', '1\n'],
  ['print_string "\u001b[1mbold"', '\u001b[1mbold'],
  [',use (ice-9 control)\n(reset 1)', '1\n'],
  ['1 ]=> (+ 1 2)\n;Value: 3\n\n1 ]=>\nEnd of input stream reached.', '3\n'],
])('%j leaves no doubt', (source, stdout) => {
  expect(outcome(source)).toEqual({ stdout, doubts: [] });
});

test.each([
  ["> (list '+ 1 2)\n(+ 1 2)", 'skipped', '(+ 1 2)\n', '(+ 1 2)\n3\n'],
  [
    "gosh> '(define x 1)\n(define x 1)\ngosh> 2",
    'skipped',
    '(define x 1)\n2\n',
    '(define x 1)\n2\n',
  ],
  ["> (display '(+ 1 2))\n(+ 1 2)", 'skipped', '(+ 1 2)', '(+ 1 2)3\n'],
  ['> (+ 1 1)\n(* 2 3)', 'run', '2\n6\n', '2\n'],
  ['# 1 + 1;;\n2', 'skipped', '2\n', '2\n2\n'],
  ['# print_endline "succ 1";;\nsucc 1', 'run', 'succ 1\n2\n', 'succ 1\n'],
])(
  'in %j a warning says that line 2 was %s, and its fix chooses the other',
  (source, choice, before, after) => {
    expect(outcome(source)).toEqual({ stdout: before, doubts: [2] });
    const [{ message, fix }] = readProgram(source, SYNTAXES[detectSyntax(source)]).warnings;
    expect(message).toContain(`was ${choice}`);
    const fixed = fix.changes.reduceRight(
      (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
      source,
    );
    expect(outcome(fixed)).toEqual({ stdout: after, doubts: [] });
  },
);

test.each([
  ["> 1\n1\n> (car '())\ncar: contract violation\n  expected: pair?\n  given: '()\n> 2", 'type'],
  ["#;1> 1\n1\n#;2> (car '())\n\nError: (car) bad\n\n\t<eval>\t  (car '())\t<--\n#;2> 2", 'type'],
  ["1 ]=> 1\n;Value: 1\n1 ]=> (car '())\n;The object () is wrong.\n\n2 error> 2", 'type'],
  ['# 1;;\n- : int = 1\n# 1 / 0;;\nException: Division_by_zero.\n# 2;;', 'division-by-zero'],
  [
    '#1;;\n- : int = 1\n#1 + "a";;\nToplevel input:\n>1 + "a";;\n>    ^^^\nThis is a string,\nbut is used as an int.\n#2;;',
    'type',
  ],
])('%j fails where the session did', (source, kind) => {
  expect(outcome(source)).toMatchObject({ stdout: '1\n', error: { kind, line: 3 } });
});

test.each(['# 1;;\n- : int = 1\nprnt_int 5', '> (+ 1 1)\n2\n(dispaly 5)'])(
  'the slip in %j is reported, and not skipped',
  (source) => {
    expect(run(source).error).toMatchObject({ kind: 'unbound-variable', line: 3 });
  },
);

test.each([
  ['ml', '# 1 +;;\n- : int = 2\nf (', ['# ', '- : int = 2']],
  ['scheme', '```\n> (f 1)\n2\n(g ⇒\n```', ['```\n> ', '2', '```']],
])('what %s skips is known even if the rest has an error', (syntax, source, parts) => {
  const spans = skippedIn(source, SYNTAXES[syntax]);
  expect(spans.map(({ from, to }) => source.slice(from, to))).toEqual(parts);
});
