import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/core';
import { programs, seeded } from '../support/programs';

const ml = (source, options = {}) => run(source, { syntax: 'ml', ...options });

/** ▸ marks where the error must point. */
function expectError(marked, kind, message) {
  const lines = marked.slice(0, marked.indexOf('▸')).split('\n');
  expect(ml(marked.replace('▸', '')).error).toEqual({
    kind,
    message: expect.stringContaining(message),
    line: lines.length,
    column: lines.at(-1).length + 1,
  });
}

describe.each(
  Object.entries({
    syntax: [
      ['type p = { x : int; y : int } let p = ▸{ x = 1 }', 'lacks the field y'],
      ['type p = { x : int } let f p = ▸p.x <- 1', 'not declared mutable'],
      ['let r = ref 0 let () = r ▸<- 1', ':='],
      ['let f (x ▸= 1) = x', 'optional parameter'],
      ['module F (X : sig end) = struct let x = 1 end ;; ▸F.x', 'is a functor'],
      ['module M = struct end module N = ▸M (M)', 'not a functor'],
      ['module M = ▸struct let x = 1', 'never closed'],
      ['print_string ▸{|a', 'never closed'],
      ['match 1 with x -> x | ▸effect E k -> 2', 'effect E x, k'],
      ['effect E ▸: int', 'type _ Effect.t +='],
      ['f ▸(1 +\n2 ;;\n3', 'never closed'],
      ['▸[1; 2)', 'needs a ]'],
      ['1 + 2▸)', 'closes nothing'],
      ['▸begin 1; 2', 'never closed'],
      ['▸⟨1 + 2', 'never closed'],
      ['1 ▸(* a (* b *)', 'comment is never closed'],
      ['List.fold_left ▸(*) 1', '( * )'],
      ['print_string ▸"a', 'string is never closed'],
      ['1 ▸+', 'must follow +'],
      ['let x ▸= ;; 1', 'must follow ='],
      ['▸if true 1 else 2', 'needs its then'],
      ['1 + ▸let x = 1 ;; x', 'needs its in'],
      ['▸match 1', 'needs its with'],
      ['▸for i = 1 to 2 do ()', 'needs its done'],
      ['fun x ▸+ 1', 'fun x -> …'],
      ['match 1 with 1 ▸= 2', '| pattern -> …'],
      ['1 ▸in 2', 'in was not expected'],
      ['if true then 1; 2 ▸else 3', 'else was not expected'],
      ['1 + ▸2x', 'not a number'],
      ['1 ▸§ 2', 'character §'],
      ['\x1b[1m1\x1b[0m + ▸2x', 'not a number'],
      ['Some 1 ▸2', 'Some (a, b)'],
      ['fun (x, ▸x) -> x', 'bound twice'],
      ['function Some x ▸| None -> 1', 'both sides'],
      ['let rec ▸(a, b) = (1, 2)', 'not a pattern'],
      ['▸"\\999"', 'no character'],
    ],
    'unbound-variable': [
      [
        'type p = { size : int } let f p = p.▸sise',
        'field sise is not defined here. Did you mean size?',
      ],
      ['module M : sig end = struct let hidden = 1 end ;; ▸M.hidden', 'M.hidden is not defined'],
      ['module Tree = struct end open ▸Tere', 'Did you mean Tree?'],
      ['(let open List in length []) + ▸length []', 'length is not defined'],
      ['let total = 1 in ▸totla', 'Did you mean total?'],
      ['▸List.lenght []', 'Did you mean List.length?'],
      ['▸rest (fun () -> 1)', 'Did you mean reset?'],
      ['let f n = ▸f (n - 1)', 'let rec'],
      ['let f n = n + 1\n▸f 2', ';;'],
      ['1▸+-2', 'space between + and -'],
      ['let f () = ▸g () ;; let g () = 1', 'g is not defined'],
      ['▸constructor', 'not defined'],
    ],
    unsupported: [
      ['▸#use "a.ml"', 'directives'],
      ['open ▸Delimcc', 'prompt tags'],
      ['▸Graphics.plot 1 2', 'no module Graphics'],
      ['let o = ▸object method x = 1 end', 'objects'],
      ['▸module rec M : sig end = struct end', 'recursive modules'],
      ['▸let%test "a" = true', 'syntax extensions'],
      ['function lazy 1 ▸| lazy 2 -> 0', 'lazy patterns'],
      ['▸12L', 'fixed-width'],
      ['▸0x1p3', 'hexadecimal floats'],
      ['▸__LOC__', 'places in the source'],
      ['function ▸#t -> 1', 'patterns that name a type'],
      ['type t = ▸< m : int >', 'objects'],
      ['let (▸.%()) a i = a', 'indexing operators'],
    ],
    type: [
      ['▸1 + true', '+ expects an integer, but was given true'],
      ['▸if 1 then 2 else 3', 'true or false'],
      ['▸1 :: 2', 'a list'],
      ['type p = { x : int } ;; ▸(1, 2).x', '(1, 2) has no field x'],
      ['▸succ ~by:1', 'no parameter with the label ~by'],
      ['▸List.hd []', 'not empty'],
      ['▸1 +. 2', '+. expects a float'],
      ['▸Option.map succ 3', 'cannot take 3'],
      ['▸succ = succ', 'not functions'],
      ['1 ;;\n▸List.fold_left (+) 0 ["a"]', 'an integer'],
      ['1 ;;\n▸List.map succ 3', 'expects a list, but was given 3'],
    ],
    limit: [['module F (X : sig end) = ▸X (X) module M = F (F)', 'its functors applied']],
    'not-a-function': [['▸succ 1 2', '2 is not a function']],
    'division-by-zero': [['1 + ▸2 mod 0', 'zero']],
    range: [
      ['▸List.nth [1] 1', 'index 1'],
      ['▸String.sub "abc" 2 2', '3 characters'],
    ],
    'no-match': [['▸let [x] = [1; 2] in x', '[1; 2]']],
    user: [
      ['▸Queue.pop (Queue.create ())', 'queue is empty'],
      ['▸assert (1 = 2)', 'assertion'],
    ],
  }),
)('%s', (kind, cases) => {
  test.each(cases)('%j', (marked, message) => expectError(marked, kind, message));
});

describe('any text gives a result or a described error', () => {
  const words = [
    ...'let rec and in fun function match with when as if then else begin end for to do done'.split(
      ' ',
    ),
    ...'while assert type of open shift reset callcc throw abort List.map Printf.printf Some'.split(
      ' ',
    ),
    ...`x k _ 1 "%d" 'c' () ( ) [ ] ⟨ ⟩ { } ; ;; , : :: . .. -> | = + - * ! := @@ |> λ (* *) " #`.split(
      ' ',
    ),
    '\n',
  ];
  const word = fc.constantFrom(...words);
  const mutant = fc
    .tuple(
      programs({ extended: true, depth: 3 }),
      fc.nat(),
      fc.nat(2),
      fc.array(word, { maxLength: 2 }),
    )
    .map(([source, at, cut, added]) => {
      const parts = source.split(' ');
      return parts.toSpliced(at % parts.length, cut, ...added).join(' ');
    });

  test.each([
    ['words', fc.array(word, { maxLength: 9 }).map((all) => all.join(' '))],
    ['damaged programs', mutant],
    ['characters', fc.string({ unit: 'binary' })],
  ])('%s', (_, texts) => {
    fc.assert(
      fc.property(texts, (source) => {
        const { error, stdout } = ml(source, { maxSteps: 2000 });
        expect(stdout).toBeTypeOf('string');
        if (!error) return;
        expect(error.message).not.toMatch(/undefined|\[object|^ /);
        expect(error.line).toBeLessThanOrEqual(source.split(/\r|\n/).length);
      }),
      seeded(1500),
    );
  });
});
