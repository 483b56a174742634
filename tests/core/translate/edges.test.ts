// Programs that try to break a translation, and those that it has to refuse.

import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { translate } from '../../../src/core/translate';
import { TRANSLATION_IDS } from '../../../src/core/translate/catalogue';
import { CPS, expectKept } from './support';

const repeated = (count, part, separator = '') =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);

function expectKeptToTheEnd(source, syntax) {
  expect(run(source, { syntax }).error).toBeUndefined();
  expectKept(source, TRANSLATION_IDS, { syntax });
}

describe('the output is kept', () => {
  test.each([
    // The names that the translations like to use.
    `let k = 1 and c = 2 and cont = 3 and k2 = 4 and v = 5 and w = 6 and u = 7 and m = 8 and x = 9
     let theta1 j = j let prompt' t = t
     ;; reset (theta1 k + (shift k3 -> k3 (prompt' c)) + cont + k2 + v + w + u + m + x)`,
    'let control = 1 and prompt = 2 and list_map = 3;; reset (List.map (fun x -> shift k -> k x) [control; prompt; list_map])',
    // A context moves into the scope of a let.
    'let f x = x;; let x = 1 in (let x = f 2 in x) + x + (let succ = f 3 in succ) + succ 0',
    'let (@) a b = a - b let (:=) a b = a let (!) a = a let (&&) a b = b;; let a = shift k -> k (5 @ 1);; !a := 0, false && 1',
    'let (<=) a b = false;; reset (for i = 1 to 2 do print_int (shift k -> k i) done)',
    'open List;; let length2 = length [1];; fold_left (+) length2 (map succ [1; 2])',
    'type t = B | A;; let a = A < B;; type u = A | B;; a, A < B',
    'let f (a, b) c = function 0 -> a | n when (shift k -> k (n > 1)) -> b | _ -> c;; reset (List.map (f (1, 2) 3) [0; 1; 2])',
    'let add a b = a + b;; let inc = add 1;; inc 2, add 3 4, -(-1), Some (-1), - !(ref 2)',
    'let r = ref 1;; !r + (shift k -> r := 10; k 1) + !r',
    'reset (fun () -> fun () -> 1) ()',
    'Printf.printf "%s%c" "*) (* \\" \\\\ \\n\\001 é \u00a0\u2028“" \'"\'; List.map (Printf.sprintf "%d") [1]',
  ])('in ML: %s', (source) => expectKeptToTheEnd(source, 'ml'));

  test.each([
    '(define (f lambda let if define match else) (+ lambda let (shift k (k if)) define match else)) (reset (f 1 2 3 4 5 6))',
    '(define (append a) a) (define (cons a) a) (define (list) 1) (define void 2) (define values 3) (define (apply) 4) (reset (append (shift k (k (cons (list)))))) (reset (shift k k))',
    '(define (control x) x) (define (prompt* x) x) (reset (control (shift k (prompt* (k 1)))))',
    '(define (f _ ... |a b| . __) (list _ ... |a b| __)) (f 1 2 3 4) ((lambda _ 1))',
    '(car (map add1 (list 1))) (define (map f xs) 5) (map 1 2)',
    '(define q #f) (reset (display (shift k (set! q k))) 1) (q) (apply q (list)) q (reset (shift k (k)))',
    '(reset (shift k (eq? k k))) (reset (shift k (set! k add1) (k 1))) (define f (reset (lambda () 1))) f',
    '(define x 1) (define q #f) (+ x (shift k (set! q k) 0)) (define x 10) (q 1)',
    '(define (f) (define a (shift k (list (k 1) (k 2)))) (define b (shift k k)) a) (map (lambda (k) (k 0)) (reset (f)))',
    "(apply apply + '(1 (2 3))) ((cdr (assq '+ `((+ . ,+) (v . ,(void))))) 1 2) (map apply (list +) '((1 2)))",
    '(define (f) (struct p (x)) (map p-x (list (p 1)))) (define (g p-x) (f)) (g 0)',
    '(let () (display (shift k (k 1) (k 2))) (display 3))',
    '(write (list "|# ; \\" \\\\ \\n λ \u00a0" #\\( #\\; (quote |a ;b|)))',
  ])('in Scheme: %s', (source) => expectKeptToTheEnd(source, 'scheme'));

  test('through 2,000 definitions', () => {
    const chain = repeated(2000, (i) => `let f${i + 1} x = f${i} x;;`);
    expectKept(`let f0 x = shift k -> k x;; ${chain} reset (f2000 1)`, ['cps'], {});
  });

  test('through 490 levels', () =>
    expectKept(`${'(- '.repeat(490)}1${')'.repeat(490)}`, ['cps'], {}));

  test.each([
    ['lets', `${repeated(2000, (i) => `let x = ${i} in `)}x`],
    ['operators', repeated(5000, () => '1', '+')],
    ['clauses', `(cond ${repeated(3000, () => '[#f 1]')} [else 2])`],
  ])('through thousands of %s', (_, source) => expectKept(source, ['cps'], {}));
});

describe('a refusal', () => {
  test('names the operator, its place, and the translations that reach the program', () => {
    expect(translate('1 +\n  prompt (control k -> 2)', 'cps').error).toEqual({
      kind: 'unsupported',
      message:
        '“To CPS” (cps) does not reach control. These reach the whole program: ' +
        '“To dynamic CPS” (dynamic-cps), “Shift by control” (control), “Control by shift” (shift).',
      line: 2,
      column: 11,
    });
  });

  test.each([
    [
      '(map call/cc (list add1))',
      'shift',
      /does not reach call\/cc.*\(cps\).*\(cps2\).*\(dynamic-cps\)\.$/,
      6,
    ],
    ['try 1 with _ -> 2', 'cps', /does not reach try … with\. No other/, 1],
    [
      'match 1 with x -> x | exception _ -> 2',
      'cps2',
      /reach a match with cases for exceptions/,
      1,
    ],
    ['reset2 (1)', 'dynamic-cps', /reset2\. These reach .*\(cps\).*\(cps2\)/, 1],
    ['(list (continuation? 1))', 'cps', /continuation\?/, 7],
    ["(struct pair (a)) (for ([x '(1)]) x)", 'cps', /struct defines pair\?/, 1],
    ['(struct p (x)) (struct p (y))', 'cps', /struct defines p,/, 16],
  ])('of %s', (source, to, message, column) => {
    const { error } = translate(source, to);
    expect(error).toMatchObject({ kind: 'unsupported', column });
    expect(error.message).toMatch(message);
  });

  test('of a syntax that has no writer', () => {
    expect(translate('p. ?- p.', 'cps', { syntax: 'prolog' }).error).toMatchObject({
      kind: 'unsupported',
      message: 'No translation reaches Prolog. They are for ML and Scheme.',
    });
  });

  test('of what is no program is the reader’s own', () => {
    expect(translate('1 + nope', 'cps').error).toMatchObject({
      kind: 'unbound-variable',
      column: 5,
    });
  });

  test('of a result that would pass a limit', () => {
    const deep = `let f x = x;; ${repeated(600, () => 'f 1', '; ')}`;
    for (const to of CPS) expect(translate(deep, to).error.message).toMatch(/would nest deeper/);
    const long = `print_string "${'a'.repeat(255_950)}"`;
    expect(translate(long, 'cps').error).toMatchObject({
      kind: 'limit',
      message: 'The translation of this program would be longer than the limit of 256 kB.',
    });
  });
});
