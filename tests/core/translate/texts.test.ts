// What the results look like.

import { expect, test } from 'vitest';
import { translate } from '../../../src/core/translate';

const headingOf = (...args) =>
  translate(...args)
    .source.split('\n\n')[0]
    .replace(/\n(;;)? */g, ' ');
const codeOf = (...args) =>
  translate(...args)
    .source.replace(/^.*?\n\n/s, '')
    .trimEnd();
const lastOf = (...args) =>
  codeOf(...args)
    .split('\n\n')
    .at(-1);
const lines = (...all) => all.join('\n');

const TWICE = 'reset (2 * shift k -> k (k 3))';

test('cps composes continuations, with no administrative redex', () => {
  expect(codeOf(TWICE, 'cps')).toBe(
    lines('let k v c = c (2 * v) in', 'k 3 (fun v -> k v (fun v -> v));;'),
  );
  expect(codeOf('(define (f g x) (+ 1 (g (g x))))', 'cps')).toBe(
    lines('(define (f g x k)', '  (g x (lambda (v) (g v (lambda (v) (k (+ 1 v)))))))'),
  );
});

test('cps2 pushes the caller on the metacontinuation', () => {
  expect(codeOf('let f x = shift k -> k x', 'cps2')).toContain(
    lines('let f x c m =', '  let k v c2 m = c v (fun v -> c2 v m) in', '  k x theta1 m;;'),
  );
});

test('dynamic-cps appends the caller to the trail', () => {
  expect(lastOf('let f x = control k -> k x', 'dynamic-cps')).toBe(
    lines('let f x c t m =', '  let k v c2 t2 m = c v (t @ c2 :: t2) m in', '  k x theta1 [] m;;'),
  );
});

test('with shift0, the metacontinuation is a list to take from', () => {
  expect(lastOf('let f x = shift0 k -> k x', 'dynamic-cps')).toBe(
    lines(
      'let f x c t m =',
      '  let k v c2 t2 m = c v t ((c2, t2) :: m) in',
      '  let (c, t) :: m = m in',
      '  k x c t m;;',
    ),
  );
});

test('control puts a prompt around each call of k, but not around its operand', () => {
  expect(codeOf(TWICE, 'control')).toBe(
    lines('prompt (', '  2 * (control k -> (fun x -> prompt (k x)) (prompt (k 3))));;'),
  );
});

test('shift defines only what the program uses', () => {
  expect(lastOf('prompt (1 + control k -> k 2)', 'shift')).toBe(
    "prompt' (fun () -> 1 + control' (fun k -> k 2));;",
  );
  expect(codeOf('prompt (1)', 'shift')).not.toContain("control'");
  expect(codeOf('List.map succ [1]', 'shift')).toBe('List.map succ [1];;');
});

test('a branch in a context names that context', () => {
  expect(codeOf('let f g x = 1 + (if x then g 1 else 2)', 'cps')).toBe(
    lines('let f g x k =', '  let j v = k (1 + v) in', '  if x then g 1 j else j 2;;'),
  );
  const branches = Array(40).fill('(if f true then f 1 else 2)').join(' + ');
  expect(codeOf(`let f x = x;; ${branches}`, 'cps').length).toBeLessThan(10_000);
});

test('a definition stays one unless its continuation can be captured', () => {
  const amb = 'let amb x = shift k -> k x;; ';
  expect(lastOf(`${amb}let a = reset (amb 1)`, 'cps')).toBe('let a = amb 1 (fun v -> v);;');
  expect(codeOf(`${amb}let a = amb 1`, 'cps')).toContain('amb 1 (fun v -> a := v);;');
});

test('loops and pipes stay as they are in direct style', () => {
  const source = lines('for i = 3 downto 1 do i |> print_int done;;', 'while false do () done;;');
  expect(codeOf(source, 'control')).toBe(source);
});

test('the heading names the source, and every way in which the result may differ', () => {
  const order = { order: 'right-to-left' };
  expect(headingOf(TWICE, 'control')).toMatch(/^\(\* Shift by control.*Definition 8\.3\)\. \*\)$/s);
  expect(headingOf(TWICE, 'control', order)).toContain('Run it right to left');
  expect(headingOf(TWICE, 'cps', order)).toContain('order is built in');
  expect(headingOf('let a = shift k -> 1', 'cps')).toContain('no longer an error');
  expect(headingOf('(display car)', 'cps')).toContain('prints by that name');
});
