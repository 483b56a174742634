// CPS for the hierarchy: every level at once, and one level at a time.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { translate } from '../../../src/core/translate';
import { programs, seeded } from '../../support/programs';
import { atLevels, layeredPrograms, orders } from '../machines/support';
import { expectKept, operatorsIn } from './support';

const codeOf = (source, to) => translate(source, to).source.replace(/^.*?\n\n/s, '');

/** Both ways keep the output, and so does each further pass of `cps`, until no operator is left. */
function expectKeptAtEveryLevel(source, options) {
  expectKept(source, ['cps2', 'control'], options);
  const { stdout, error } = run(source, options);
  let program = { source, ...options };
  for (let pass = 0; pass < 4 && operatorsIn(program.source, program.syntax).length > 0; pass++) {
    program = translate(program.source, 'cps', program);
    expect(program.error).toBeUndefined();
    const outcome = run(program.source, { syntax: program.syntax, order: program.order });
    expect([outcome.stdout, !!outcome.error], program.source).toEqual([stdout, !!error]);
  }
  expect(operatorsIn(program.source, program.syntax)).toEqual([]);
}

describe('the thesis’s equation for a higher shift', () => {
  const COUNTEREXAMPLE = '⟨1 + ⟨(S₃ k. k 0) + (S₂ _. 10)⟩₂⟩₃';

  test('gives 10 for a program whose value is 11', () => {
    // ⟦Sᵢ₊₁ c. e⟧ k = Sᵢ c′. let c = λv k′. k′ ⟨c′ (k v)⟩ᵢ in ⟦e⟧ (λv. v)
    const asPrinted = `
      let k v = S₁ c2. let c w k2 = k2 ⟨c2 (v + w)⟩₁ in 10 in
      ⟨1 + ⟨S₂ c2. let c v k2 = k2 ⟨c2 (k v)⟩₂ in c 0 (fun v -> v)⟩₁⟩₂`;
    expect(run(COUNTEREXAMPLE).stdout).toBe('11\n');
    expect(run(asPrinted).stdout).toBe('10\n');
  });

  test('is right with a thunk, and the heading says that the thunk is ours', () => {
    expectKeptAtEveryLevel(COUNTEREXAMPLE, { syntax: 'ml' });
    expect(translate(COUNTEREXAMPLE, 'cps').source).toMatch(/our\s+correction/);
  });
});

test('cps lowers each operator by one level', () => {
  expect(codeOf('let f x = ⟨1 + ⟨S₃ c. c x⟩⟩₃', 'cps').replace(/\s+/g, ' ')).toBe(
    'let f x k = k ⟨1 + (shift2 outer -> let c v k = k (outer (fun () -> v)) in c x (fun v -> v)) ()⟩₂;; ',
  );
});

test('cps2 passes a metacontinuation for each level', () => {
  expect(codeOf('let f x = S₂ c. c x', 'cps2').replace(/\s+/g, ' ')).toBe(
    'let theta1 v m2 m3 = m2 v m3;; let theta2 v m3 = m3 v;; ' +
      'let f x k m2 m3 = let c v k2 m2_2 m3 = k v m2 (fun v -> k2 v m2_2 m3) in c x theta1 theta2 m3;; ',
  );
});

test.each([
  ['ml', 'let x = ⟨1 + S₂ k. k 1; k 2⟩;; x'],
  ['ml', 'let x = ⟨1 + S₂ k. 7⟩;; let y = 2;; y'],
  ['ml', 'let k = ⟨(S₁ k. k) + S₂ j. j 1; j 2⟩;; let y = k 10;; y'],
  ['scheme', '(define x (reset (+ 1 (shift2 k (k 1) (k 2))))) x'],
  ['scheme', '(define (f) (define x (reset (shift2 k (list (k 1) (k 2))))) (* x 10)) (reset2 (f))'],
  ['scheme', '(define saved (reset3 (list (reset (shift3 k k))))) (saved) (saved 1) saved'],
  ['scheme', "(reset2 (for-each (lambda xs (reset (shift2 k (cons xs (k))))) '(1 2)) '())"],
  ['scheme', '(reset3 (apply + (map (lambda (x) (shift3 k (k (k x)))) (list 1 2))))'],
  ['scheme', '(define (outer m2) (reset2 (+ m2 (reset (shift2 m3 (m3 (m3 m2))))))) (outer 1)'],
])('in %s, %s prints the same', (syntax, source) => expectKeptAtEveryLevel(source, { syntax }));

test('a random program prints the same, up to level 4', () => {
  const whole = atLevels(programs({ operators: ['shift'], extended: true, depth: 3 }), 4);
  const law = fc.property(fc.oneof(whole, layeredPrograms(['shift'])), orders, (source, order) =>
    expectKeptAtEveryLevel(source, { syntax: 'ml', order }),
  );
  fc.assert(law, seeded(60));
});

test.each([
  ['⟨F₂ k. 1⟩₂', 'cps2', /does not reach control2\. These reach .*\(control\)\.$/],
  ['⟨callcc k -> 1⟩₂', 'cps', /^callcc cannot be mixed with reset2/],
])('%s is refused by %s', (source, to, message) => {
  expect(translate(source, to).error.message).toMatch(message);
});
