import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { peakOf } from '../../../src/core/recording/timeline';
import { Recording } from '../../../src/core/recording/recording';
import { programs, seeded } from '../../support/programs';
import { ALL_OPERATORS, orders, story } from './support';

describe.each(['vm', 'vm-dump', 'flat'])('with tail calls on %s', (machine) => {
  const peak = (source, syntax, tailCalls) => {
    const recording = new Recording(source, { syntax, machine, tailCalls }).extend();
    expect(recording.error).toBeNull();
    return peakOf(recording.history.timeline());
  };
  const looping = (last) => (n) => `(define (f n) (if (= n 0) 0 ${last})) (+ 1 (reset (f ${n})))`;

  // prettier-ignore
  const LOOPS = [
    ['the last branch of an if',  'scheme', looping('(f (- n 1))')],
    ['the first branch of an if', 'scheme', looping('(if #t (f (- n 1)) 0)')],
    ['the body of a let',         'scheme', looping('(let ([m (- n 1)]) (f m))')],
    ['the body of a letrec',      'scheme', looping('(letrec ([g (λ (m) (f m))]) (g (- n 1)))')],
    ['the end of a sequence',     'scheme', looping('(begin (display "") (f (- n 1)))')],
    ['apply',                     'scheme', looping('(apply f (list (- n 1)))')],
    ['a guarded case',            'ml', (n) => `let rec f n = match n with m when m > 0 -> f (m - 1) | _ -> 0;; f ${n}`],
    ['a curried function',        'ml', (n) => `let rec f n a = if n = 0 then a else f (n - 1) (a + n);; f ${n} 0`],
    ['a for loop',                'ml', (n) => `for i = 1 to ${n} do () done`],
  ];
  if (machine !== 'vm-dump')
    LOOPS.push(['the body of a call/cc', 'scheme', looping('(call/cc (λ (k) (f (- n 1))))')]);

  test.each(LOOPS)('a loop through %s runs in constant stack', (_, syntax, loop) => {
    expect(peak(loop(200), syntax, true)).toBe(peak(loop(5), syntax, true));
    expect(peak(loop(200), syntax, false)).toBeGreaterThan(200);
  });

  test.each([
    ['an operand', '(+ 0 (f (- n 1)))'],
    ['a test', '(if (f (- n 1)) 0 0)'],
    ['the body of a reset', '(reset (f (- n 1)))'],
  ])('a call in %s still pushes a return address', (_, last) => {
    expect(peak(looping(last)(200), 'scheme', true)).toBe(
      peak(looping(last)(200), 'scheme', false),
    );
  });
});

describe('tail calls', () => {
  test('change no reduction, read-back, output or error', () => {
    let withTailCalls = 0;
    const sources = programs({ operators: ALL_OPERATORS, extended: true, depth: 4 });
    fc.assert(
      fc.property(sources, orders, (source, order) => {
        const options = { syntax: 'ml', order, maxSteps: 600 };
        const expected = story(source, options);
        fc.pre(expected.error?.kind !== 'limit');
        const { lines, ...outcome } = story(source, { ...options, tailCalls: true });
        if (lines.some((line) => line.includes('tail-call'))) withTailCalls++;
        const renamed = lines.map((line) => line.replace('tail-call', 'call'));
        expect({ lines: renamed, ...outcome }).toEqual(expected);
      }),
      seeded(80),
    );
    expect(withTailCalls).toBeGreaterThan(10);
  });

  const SOURCE = '(define (g x) x) (define (f x) (g x)) (f 1)';

  test('are off unless asked for, and then save the caller’s return', () => {
    const callsOf = (options) =>
      run(SOURCE, { ...options, rules: true }).rules.filter((rule) => /call|return/.test(rule));
    expect(callsOf({})).toEqual(['call', 'call', 'return', 'return']);
    expect(callsOf({ tailCalls: true })).toEqual(['call', 'tail-call', 'return']);
  });

  test('are an extension, and hand the return address to the function called', () => {
    const { outcome, snapshot } = record(SOURCE, { tailCalls: true, rules: true });
    const { rule, tower } = snapshot(outcome.rules.indexOf('tail-call') + 1);
    expect(rule.source).toBeNull();
    expect(tower[0].segments[0].cells.map(({ label }) => label)).toEqual(['env', 'return from g']);
  });

  test('are noted in the listing', () => {
    const notesOf = (tailCalls) =>
      new Recording(SOURCE, { tailCalls }).history
        .seek(0)
        .engine.listing.filter(({ text }) => text === 'Call')
        .map(({ note }) => note);
    expect(notesOf(true)).toEqual(['tail position', null]);
    expect(notesOf(false)).toEqual([null, null]);
  });

  test('leave an error in the library at the user’s last call', () => {
    const source = "(define (f xs)\n  (for-each - xs))\n(+ 1 (f '(1 2 . 3)))";
    const { error } = run(source, { syntax: 'scheme', tailCalls: true });
    expect(error).toEqual(run(source, { syntax: 'scheme' }).error);
    expect(error.line).toBe(2);
  });
});
