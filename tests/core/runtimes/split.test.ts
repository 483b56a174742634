import { describe, expect, test } from 'vitest';
import { machines, record, run } from '../../../src/core';
import { controlCosts, costsOf, DEEP, recordedOn } from './support';

const costs = (source, options) => controlCosts(recordedOn('split', source, options));
const under = (depth, term) => `${DEEP} (deep ${depth} (λ () ${term}))`;

describe('each rule, with the cells that it copies and allocates', () => {
  test('a call splits its record once, and copies only the top', () => {
    const source = `(define k #f) ${under(6, '(let/cc c (set! k c) 0)')} (k 1)`;
    expect(costs(source)).toEqual([
      ...['callcc 0 4', 'split 0 4', 'underflow 8 0', 'underflow 6 0'],
      ...['resume-abortive 8 0', 'underflow 6 0'],
    ]);
  });

  test('a delimiter captures, and is an entry of the metacontinuation', () => {
    expect(costs('(+ 1 (reset (* 2 (shift k (- 3 (k 4))))))')).toEqual([
      ...['reset 0 6', 'shift 0 4', 'resume-delimited 1 6', 'pop-meta 1 0', 'pop-meta 1 0'],
    ]);
    expect(costs('(prompt (* 2 (control k (- 3 (k 4)))))')).toEqual([
      ...['reset 0 2', 'control 0 4', 'resume-composed 1 6', 'pop-trail 1 0', 'pop-meta 0 0'],
    ]);
  });

  test('an overflow moves the top, and the way back copies nothing and leaves a spare', () => {
    const twice = `${DEEP} (+ (deep 35 +) (deep 35 +))`;
    const [first, back, second] = costs(twice);
    expect(first).toMatch(/^overflow [78] 68$/);
    expect(back).toBe('underflow 0 0');
    expect(second).toMatch(/^overflow [78] 4$/);
  });

  test('call/1cc takes the segment, and its call goes back there', () => {
    expect(costs(under(20, '(call/1cc (λ (k) (k 1)))'))).toEqual([
      'call/1cc 0 68',
      'resume-abortive 0 0',
    ]);
  });
});

test('a loop at the end of a segment overflows once', () => {
  const loop = '(let loop ([n 50]) (if (= n 0) 0 (loop (- n (deep 1 *) -1))))';
  for (let depth = 22; depth < 34; depth++) {
    const rules = costs(under(depth, loop), { tailCalls: true });
    expect(rules.filter((each) => each.startsWith('overflow')).length).toBeLessThanOrEqual(1);
  }
});

test.each(['call/cc', 'call/1cc'])('a tail loop through %s stays in constant space', (name) => {
  const loop = (n) => `(define (f n) (if (= n 0) 0 (${name} (λ (k) (f (- n 1)))))) (+ 1 (f ${n}))`;
  const [few, many] = [3, 300].map((n) => run(loop(n), { machine: 'split', tailCalls: true }));
  expect(many).toMatchObject({ stdout: '1\n', allocated: few.allocated });
});

test('a frame that is larger than a segment gets a larger one', () => {
  const source = `(length (list ${'1 '.repeat(40)} (let/cc k (k 1))))`;
  expect(run(source, { machine: 'split', segmentSize: 4 }).stdout).toBe('41\n');
});

describe('a continuation of call/1cc', () => {
  const keep = (body) => `(call/1cc (λ (c) (set! k c) ${body}))`;
  const twice = (form) => `(define k #f)\n${form}\n(k 2)`;

  test.each([
    ['called', `(+ 1 ${keep('(c 1)')})`, 'resume-abortive'],
    ['returned into', `(+ 1 ${keep('1')})`, 'underflow'],
    ['returned into with no cell live', `(abs ${keep('1')})`, 'underflow'],
    ['called inside a handler', `(with-handlers () (+ 1 ${keep('(c 1)')}))`, 'resume-with'],
  ])('cannot be called once it has been %s', (_, form, rule) => {
    const recording = recordedOn('split', twice(form));
    const { step } = costsOf(recording).find((each) => each.rule === rule);
    const { error } = recording.outcome();
    expect(error).toMatchObject({ kind: 'one-shot', line: 3 });
    expect(error.message).toContain(`k₁ is called, but it was already used at step ${step}`);
  });

  test('cannot be returned into once it has been called', () => {
    const source = `(define k #f) (+ 1 (call/1cc (λ (a) (* 2 ${keep('(a 1)')})))) (k 2)`;
    expect(run(source, { machine: 'split' }).error.message).toMatch(
      /^A value is returning into k₁/,
    );
  });

  test('is promoted by a call/cc above it', () => {
    const source = twice(`(+ 1 ${keep('(let/cc j 1)')})`);
    expect(run(source, { machine: 'split' })).toMatchObject({ stdout: '2\n3\n' });
  });

  test('has a card that says when it was spent', () => {
    const { outcome, snapshot } = record(twice(`(+ 1 ${keep('(c 1)')})`), {
      machine: 'split',
      rules: true,
    });
    const step = outcome.rules.indexOf('resume-abortive') + 1;
    expect(snapshot(step - 1).heap.cards[0].segments[0].chunks).toMatchObject([
      { shots: 'one-shot' },
    ]);
    expect(snapshot(step).heap.cards[0].spentAt).toBe(step);
  });

  test('is that of call/cc on every other machine', () => {
    const source = twice(`(+ 1 ${keep('1')})`);
    const seen = ({ stdout, steps, error }) => [stdout, steps, error?.kind];
    for (const { id: machine } of machines.filter(({ id }) => id !== 'split'))
      expect(seen(run(source, { machine })), machine).toEqual(
        seen(run(source.replace('call/1cc', 'call/cc'), { machine })),
      );
  });
});

test('a program may have call/1cc for a name of its own', () => {
  const source = '(define (f) (call/1cc 1)) (define (call/1cc x) (+ x 1)) (f)';
  expect(run(source, { machine: 'split' }).stdout).toBe('2\n');
});
