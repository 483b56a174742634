import { describe, expect, test } from 'vitest';
import { run, types } from '../../../src/core';
import { plain } from '../../../src/core/base/text';
import { libraryName, ML_FUNCTIONS, ML_PRIMITIVES } from '../../../src/core/syntax/ml/library';
import { continuationTypes, subtermType } from '../../../src/core/typing/explain';
import { typeProgram } from '../../../src/core/typing/program';
import { SIGNATURES } from '../../../src/core/typing/signatures';

function typesOf(source, options = {}) {
  const { types: found, error, untyped } = types(source, { syntax: 'ml', ...options });
  return error?.message ?? untyped?.message ?? found.map(({ type }) => type).join(' ; ');
}

describe('answer-types', () => {
  test.each([
    ['reset (2 * shift k -> string_of_int (k 4))', 'string'],
    ['⟨not (Sk. [k true; k false])⟩', 'bool list'],
    ['let quit () = shift _ -> 0', "unit / 'a -> 'b / int"],
    ['let go f = reset f', "(unit / 'a -> 'a / 'b) -> 'b"],
    ['let keep f = reset (f)', "'a -> 'a"],
    ['reset (shift (fun k n -> k (n + 1)) > 0)', 'int -> bool'],
    ['abort', "'a / 'b -> 'c / 'a"],
    ['let shift n = n + 1 ;; shift 1', 'int -> int ; int'],
    ['(shift k -> [k 1]) + 1', 'int list'],
    ['let id x = x in (id 1, id "a")', 'int * string'],
    ['let r = ref None ;; r := Some 1 ;; r', "'_a option ref ; unit ; int option ref"],
    ['let a = reset ([| [] |])', "'_a list array"],
    ["fun (x : 'a) (y : 'a) -> (x, y)", "'a -> 'a -> 'a * 'a"],
    ['fun (f : int / bool -> int / char) -> reset (f 1 > 0)', '(int / bool -> int / char) -> char'],
    ["type 'a two = 'a * 'a and n = int two ;; fun (p : n) -> p", 'int * int -> int * int'],
    ["type ('a, 'b) e = L of 'a | R of 'b ;; [L succ; R (1, 2)]", '(int -> int, int * int) e list'],
    ["function ('a' .. 'z', x) | (_, x) as p -> (x, p)", "char * 'a -> 'a * (char * 'a)"],
    ['fun ([] : int list) [] -> assert false', "int list -> 'a list -> 'b"],
    ['Printf.printf "%5d%% %c"', 'int -> char -> unit'],
    ['Printf.sprintf "%*.2f%!"', 'int -> float -> string'],
    ['Int.compare', 'int -> int -> int'],
    ['open Float ;; abs', 'float -> float'],
    ['let q = reset (Queue.create ())', "'_a Queue.t"],
    ['List.fold_left (+) 0', 'int list -> int'],
    ['(1.5, Ok ())', "float * (unit, 'a) result"],
  ])('%s : %s', (source, wanted) => expect(typesOf(source)).toBe(wanted));

  test('the answer type passes through operands in the order in which they run', () => {
    const source = 'reset ((shift k -> k 1 ^ "!") + (shift k -> string_of_int (k 2)))';
    expect(typesOf(source)).toBe('string');
    expect(typesOf(source, { order: 'right-to-left' })).toMatch(/^Two answer types clash/);
    expect(run(source, { order: 'right-to-left' }).error.kind).toBe('type');
  });

  test('each side of a top-level and ends its own continuation', () => {
    const source = 'let a = (shift k -> k 1 ^ "!") and b = shift k -> "b"';
    expect(typesOf(source)).toMatch(/ends with the definition, which answers unit/);
    expect(run(source).error.kind).toBe('type');
  });

  test('gives each name and expression its line', () => {
    expect(types('type t = A\nlet (a, b) = (A, 1)\nlet () = () ;;\nb').types).toEqual([
      { name: 'a', type: 't', line: 2 },
      { name: 'b', type: 'int', line: 2 },
      { name: null, type: 'int', line: 4 },
    ]);
  });

  test('has a short form', () => {
    const [{ short }] = typeProgram('let twice f x = f (f x)', {}).types;
    expect(short).toBe("('a => 'a) -> 'a => 'a");
  });
});

test.each([
  ['murthy', 'let quit () = shift _ -> 0', "unit / int -> 'a / int"],
  ['murthy', 'reset (1 + shift _ -> "a")', /each delimiter has one answer type/],
  ['murthy', 'reset (1), reset ("a")', 'int * string'],
  ['fixed', 'reset (1), reset ("a")', /the whole program has one answer type/],
  ['fixed', 'let hop x = control k -> k x', "'a -> 'a"],
  ['fixed', 'reset', "(unit -> '_a) -> '_a"],
  ['fixed', 'reset (fun () -> succ) 1', 'int'],
  ['fixed', '1 + shift _ -> "a"', /^Two answer types clash/],
  ['fixed', 'fun (f : int / bool -> int / char) -> f', '(int -> int) -> int -> int'],
])('%s: %s', (system, source, wanted) => {
  const found = typesOf(source, { system });
  if (typeof wanted === 'string') expect(found).toBe(wanted);
  else expect(found).toMatch(wanted);
});

describe('a type error', () => {
  const placesOf = (source) => {
    const { span, others } = typeProgram(source, {}).stop;
    return [span, ...others].map(({ from, to }) => source.slice(from, to));
  };

  test.each([
    ['1 + "a"', ['"a"', '+']],
    ['let f x = x ^ "" ;; f 1', ['1', '^']],
    ['if true then 1 else ()', ['()', '1']],
    ['1 2', ['1', '2']],
    ['fun x -> x x', ['x', 'x x']],
    ['type t = A of int ;; A', ['A', 'A of int']],
    ['let rec f n = if n then 1 else f 2', ['2', 'if']],
    ['```ml\n1 + "a"\n```', ['"a"', '+']],
  ])('in %s has both places', (source, places) => expect(placesOf(source)).toEqual(places));

  test('says when answer types clash, and keeps the types before it', () => {
    const source = 'let get n = if n < 0 then abort "bad" else n ;;\nreset (get 1 + 1)';
    expect(types(source)).toEqual({
      types: [{ name: 'get', type: 'int / string -> int / string', line: 1 }],
      error: {
        kind: 'type',
        line: 2,
        column: 7,
        message: expect.stringMatching(
          /^Two answer types clash\..*string comes from "bad" on line 1/,
        ),
      },
    });
    expect(typesOf('1 + "a"')).not.toMatch(/answer/);
    expect(run(source)).toMatchObject({ stdout: '2\n', warnings: [] });
  });

  test("is the reader's, where the text is no program", () => {
    for (const source of ['1 +', 'let x = y', 'val x = 1', ' '.repeat(300_000)])
      expect(types(source).error).toEqual(run(source).error);
    expect(() => types('1', { system: 'hindley' })).toThrow(RangeError);
  });
});

test.each([
  ['1 + "a" + control k -> 1', 'control'],
  ['shift0 (fun k -> 1)', 'shift0'],
  ['callcc', 'callcc'],
  ['Obj.magic 1', 'Obj.magic'],
  ['Seq.empty', 'Seq.empty'],
  ['reset2 (1)', 'reset2'],
  ['⟨1⟩₂', 'a delimiter of level 2'],
  ['function Leaf -> 1', 'the undeclared constructor Leaf'],
  ['(1 : tree)', 'the undeclared type tree'],
  ['let rec ones = 1 :: ones', 'a let rec of something other than a function'],
  ['type r = { a : int }', 'records'],
  ['module M = struct end', 'modules'],
  ['exception E', 'exceptions'],
  ['try 1 with _ -> 2', 'handlers'],
  ['fun ~x -> x', 'labels'],
  ['type t = t list', 'an abbreviation that contains itself'],
])('%s is not typed, which is no error', (phrase, construct) => {
  const { types: found, error, untyped } = types(`let one = 1 ;;\n${phrase}`);
  expect([found.length, error, untyped.line]).toEqual([1, undefined, 2]);
  expect(untyped.message).toBe(`Line 2 is not typed by this system, because it uses ${construct}.`);
});

test('Scheme is not typed', () => {
  expect(types('(+ 1 2)').untyped.message).toMatch(/^Scheme is not typed by this system/);
});

test('each signature is of a name in the library, which acts only at its last arrow', () => {
  const names = [];
  for (const [, row, signature] of SIGNATURES.matchAll(/(\S.*) : (.*)/g))
    for (const name of row.split(' ').filter((each) => !/^(throw|assert)$/.test(each))) {
      names.push(`( ${name} )`);
      const arrows = signature.replace(/\((\([^()]*\)|[^()])*\)/g, '').split('->').length - 1;
      const primitive = ML_PRIMITIVES.get(libraryName(name));
      if (primitive) expect(primitive.arity[0], name).toBe(arrows);
      const parameters = /^fun (.*?) ->/.exec(ML_FUNCTIONS.get(name) ?? '')?.[1].split(' ');
      if (!primitive && /\([^)]*->/.test(signature)) expect(parameters, name).toHaveLength(arrows);
    }
  const { types: found, ...stop } = types(names.join(' ;; '), { syntax: 'ml' });
  expect([found.length, stop]).toEqual([names.length, {}]);
});

describe('large programs', () => {
  const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('');

  test.each([
    ['lets', `let x0 = 1 in ${numbered(6000, (i) => `let x${i + 1} = x${i} in `)}x6000`, 'int'],
    ['operators', `${'1::'.repeat(12_000)}[]`, 'int list'],
    ['parameters', `(fun ${'_ '.repeat(12_000)}-> 1); ()`, 'unit'],
  ])('a long chain of %s is typed', (_, source, type) => expect(typesOf(source)).toBe(type));

  test.each([' ;;', ' in'])('a type that doubles is stopped, with%s', (end) => {
    const doubling = numbered(30, (i) => `let f${i + 1} x = f${i} (f${i} x)${end}\n`);
    expect(types(`let f0 x = (x, x)${end}\n${doubling} f30`).error.kind).toBe('limit');
  });
});

describe('a subterm', () => {
  const pointAt = (source, code, length = 1) => {
    const from = source.lastIndexOf(code);
    const { rows, ...rest } = subtermType(typeProgram(source, {}), { from, to: from + length });
    return { rows: rows.map((row) => `${plain(row.code)} : ${row.type}`), ...rest };
  };
  const source = 'reset (1 + shift k -> string_of_int (k 2))';

  test('that captures has the answer type before and after it', () => {
    const { rows, answers, change, remark } = pointAt(source, 'shift');
    expect(rows).toEqual(['shift k -> string_of_int (k 2) : int']);
    expect(answers).toEqual({ before: 'int', after: 'string' });
    expect(plain(change)).toMatch(/answers int, but the delimiter returns string/);
    expect(remark).toMatch(/Figure 4.2/);
  });

  test('that is called comes with its call, and stays pure', () => {
    expect(pointAt(source, 'k 2')).toMatchObject({
      rows: ['k : int -> int', 'k 2 : int'],
      answers: { before: 'string', after: 'string' },
      change: null,
    });
  });

  test("has its phrase's names for variables", () => {
    const apply = 'let apply x f = (); f x';
    expect(pointAt(apply, 'f x', 3)).toMatchObject({
      rows: ["f x : 'c"],
      answers: { before: "'b", after: "'d" },
    });
    expect(pointAt(apply, 'f =').rows).toEqual(["f : 'a / 'b -> 'c / 'd"]);
    expect(pointAt(apply, ';').remark).toMatch(/shiftscope’s own/);
  });

  test('has a type in a phrase that has none', () => {
    expect(pointAt('fun n -> n + 1 ^ "a"', 'n +').remark).toMatch(/^This phrase has no type/);
  });

  test('that is a capture gives its continuation a type', () => {
    const span = { from: source.indexOf('shift'), to: source.length - 1 };
    expect(continuationTypes(typeProgram(source, {}))).toEqual([{ span, type: 'int -> int' }]);
  });
});
