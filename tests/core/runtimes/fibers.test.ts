import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { controlCosts, DEEP, recordedOn } from './support';

const costs = (source, options) => controlCosts(recordedOn('fibers', source, options));

describe('each rule, with the cells that it copies and allocates', () => {
  test.each([
    ['shift', ['shift 0 18', 'resume-delimited 0 0', 'pop-fiber 0 0', 'pop-fiber 0 0']],
    ['control', ['control 0 18', 'resume-composed 0 0', 'pop-fiber 0 0', 'pop-fiber 0 0']],
    ['shift0', ['shift0 0 2', 'resume-delimited 0 0', 'pop-fiber 0 0']],
    ['control0', ['control0 0 2', 'resume-composed 0 0', 'pop-fiber 0 0']],
  ])('%s', (operator, rules) => {
    const source = `(+ 1 (reset (* 2 (${operator} k (- 3 (k 4))))))`;
    expect(costs(source)).toEqual(['reset 0 16', ...rules]);
  });

  test('with no delimiter, shift takes the root and starts another', () => {
    expect(costs('(+ 1 (shift k 2))')).toEqual(['shift 0 18']);
  });

  test('abort keeps the delimiter’s fiber', () => {
    const recording = recordedOn('fibers', '(prompt (+ (control k (- (k 1))) (abort 2)))');
    expect(controlCosts(recording).slice(-2)).toEqual(['abort 0 0', 'pop-fiber 0 0']);
    const fiberAt = (step) => recording.history.seek(step).state.registers.place.fiber;
    expect(fiberAt(recording.steps - 1)).toBe(3);
  });

  test('a full fiber doubles', () => {
    expect(costs(`${DEEP} (deep 20 +)`)).toEqual(['grow 16 32', 'grow 32 64']);
  });

  test('a clone copies the cells and the capacities, before each call', () => {
    const source = `${DEEP} (reset (deep 10 (λ () (shift k (+ (k 1) (k 2))))))`;
    const calls = costs(source, { multiShot: true }).filter((each) => /^(clone|resume)/.test(each));
    expect(calls).toEqual([
      'clone 22 32',
      'resume-delimited 0 0',
      'clone 22 32',
      'resume-delimited 0 0',
    ]);
  });

  test('an exception handler is one cell, and a raise is free', () => {
    expect(costs('(with-handlers ([symbol? list]) 1)')).toEqual(['try 0 0', 'pop-trap 0 0']);
    expect(costs("(with-handlers ([symbol? list]) (reset (+ 1 (raise 'x))))")).toEqual([
      ...['try 0 0', 'reset 0 16', 'raise-to 0 0'],
    ]);
  });

  test('the cells under a trap grow with their fiber', () => {
    const source = `${DEEP} (deep 4 (λ () (with-handlers () (deep 4 +))))`;
    expect(costs(source)).toEqual(['try 0 0', 'grow 16 32', 'pop-trap 0 0']);
  });
});

describe.each([
  ['shift', '(reset (+ 1 (shift k\n (+ (k 1)\n  (k 2)))))'],
  ['control0, by apply', "(reset (+ 1 (control0 k\n (+ (apply k '(1))\n  (apply k '(2))))))"],
  ['shift, past a handler', '(reset (with-handlers () (+ 1 (shift k\n (+ (k 1)\n  (k 2))))))'],
])('a second call of the continuation of %s', (_, source) => {
  test('is an error that names the first', () => {
    const { error, rules } = run(source, { machine: 'fibers', rules: true });
    const first = rules.findIndex((rule) => rule.startsWith('resume')) + 1;
    expect(error).toMatchObject({ kind: 'one-shot', line: 3, column: 3 });
    expect(error.message).toContain(
      `k₁ is called, but it was already used at step ${first}, on line 2`,
    );
  });

  test('runs with multiShot, after a clone of its own', () => {
    const { stdout, rules } = run(source, { machine: 'fibers', multiShot: true, rules: true });
    expect(stdout).toBe('5\n');
    expect(
      rules.filter((rule, i) => rule === 'clone' && rules[i + 1].startsWith('resume')),
    ).toHaveLength(2);
  });
});

test.each([
  ['call/cc', '(with-handlers () (call/cc -))'],
  ['call/comp', '(with-handlers () (call/comp -))'],
  ['dynamic-wind', '(dynamic-wind + + +)'],
])('%s is refused in a program with handlers too', (name, source) => {
  const { error } = run(source, { machine: 'fibers' });
  expect(error.kind).toBe('wrong-machine');
  expect(error.message).toMatch(new RegExp(`does not run ${name}\\. .*split`));
});
