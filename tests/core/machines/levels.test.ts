// controlₙ and promptₙ.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { Comparison } from '../../../src/core/recording/comparison';
import { Recording } from '../../../src/core/recording/recording';
import { seeded } from '../../support/programs';
import { layeredPrograms, stepsOf, termOf } from './support';

const LAYERED = ['reduce', 'ck', 'hierarchy'];
const FOUR_OR_EIGHT = '⟨1 + ⟨(F₂ k. 2 * k 3) + (F₂ _. 4)⟩₁⟩₂';

describe.each(LAYERED)('%s', (machine) => {
  test.each([
    [FOUR_OR_EIGHT, '4'],
    [FOUR_OR_EIGHT.replaceAll('F', 'S'), '8'],
    ['prompt2 (1 + prompt1 ((control2 k -> 2 * k 3) + control2 (fun _ -> 4)))', '4'],
    ['(prompt2 (+ 1 (prompt (+ (control2 k (* 2 (k 3))) (control2 j 4)))))', '4'],
    // The saved delimiter of level 1 still stops control1.
    ['⟨1 + ⟨(F2 k. 2 * k 3) + (F1 _. 4)⟩⟩₂', '10'],
    // The caller's delimiter of level 2 stays between its two frames.
    ['⟨1 + ⟨(F₃ k. 100 * ⟨2 * k 3⟩₂) + (F₂ _. 4)⟩⟩₃', '400'],
  ])('%s is %s', (source, result) => {
    expect(run(source, { machine })).toMatchObject({ stdout: `${result}\n` });
  });

  test('comparing by operator keeps each capture’s level', () => {
    const comparison = new Comparison(FOUR_OR_EIGHT, { machine }, ['shift', 'control', 'shift0']);
    const [shift, control, shift0] = comparison.extend().recordings.map((each) => each.outcome());
    expect([shift.stdout, control.stdout]).toEqual(['8\n', '4\n']);
    expect(shift0.error.message).toMatch(/^shift0 cannot be mixed with reset2/);
    expect(comparison.parting().choice).toBe('resumes');
  });

  test('says that the rules are ours, and reads the operator back', () => {
    const recording = new Recording(FOUR_OR_EIGHT, { machine }).extend();
    const told = Array.from(stepsOf(recording), (run) => [run.state.rule, termOf(run)]);
    for (const id of ['control', 'resume-composed'])
      expect(told.find(([rule]) => rule?.id === id)[0].source).toMatch(/^our extension/);
    expect(told.map(([, term]) => term)).toContain('⟨2 * (1 + ⟨3 + (control2 _. 4)⟩)⟩₂');
  });
});

// A residual has each continuation as λy. D[y], so running one does not concatenate its layers.
test('concatenating layers is plugging the saved context into the caller', () => {
  const law = fc.property(layeredPrograms(['control', 'control', 'shift']), (source) => {
    const recording = new Recording(source, { machine: 'hierarchy', maxSteps: 600 }).extend();
    fc.pre(!recording.error);
    const { stdout } = recording.outcome();
    const { residual } = record(source, { machine: 'hierarchy' });
    const captures = Array.from(stepsOf(recording), ({ state, step }) =>
      state.rule?.event === 'capture' ? step : [],
    );
    for (const step of captures.flat().slice(0, 3))
      expect(run(residual(step)).stdout, source).toBe(stdout);
  });
  fc.assert(law, seeded(60));
});

describe('a program that has these names for its own runs as it would with any others', () => {
  test.each([
    ['ml', 'let control2 x = x > 1;; match 2 with n when control2 n -> 5 | _ -> 6'],
    ['ml', 'let f control2 s = control2 s.[0];; f (fun c -> c) "ab"'],
    ['ml', 'let prompt2 f = f 1 in prompt2 (fun control1 -> control1 + 1)'],
    ['scheme', '(define (f) (control2 1 2)) (define (control2 a b) (+ a b)) (f)'],
    ['scheme', '(define (prompt2 x) (* x 2)) (reset2 (prompt2 (shift2 k (k 4))))'],
    ['scheme', '(display 1) (control2 k 1) (define (control2 a b) b)'],
    ['scheme', '(let ([prompt1 -]) (define control3 4) (prompt1 control3))'],
  ])('%s: %s', (syntax, source) => {
    const seen = (text) => {
      const { stdout, steps, error } = run(text, { syntax });
      return { stdout, steps, error: error?.kind };
    };
    expect(seen(source)).toEqual(seen(source.replace(/(control|prompt)(\d)/g, '$1_$2')));
  });
});
