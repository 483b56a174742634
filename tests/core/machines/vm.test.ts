import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { interpret, NoDelimiter } from '../../support/interpreter';
import { FOUR, seeded, terms, toMl } from '../../support/programs';
import { APPENDIX, chains } from './support';

function meaningOf(term) {
  try {
    return `${interpret(term)}\n`;
  } catch (thrown) {
    if (thrown instanceof NoDelimiter) return 'no-delimiter';
    throw thrown;
  }
}

describe('the virtual machine agrees with the definitional interpreter', () => {
  test.each([
    ['all four operators', terms()],
    ...FOUR.map((operator) => [`${operator} alone`, terms({ operators: [operator] })]),
    ['captures in a row', chains()],
  ])('on %s', (_, programs) => {
    let resuming = 0;
    fc.assert(
      fc.property(programs, (term) => {
        const { stdout, error, rules } = run(toMl(term), {
          syntax: 'ml',
          maxSteps: 20_000,
          rules: true,
        });
        // With control a program may loop, and the interpreter has no limit.
        fc.pre(error?.kind !== 'limit');
        if (rules.some((rule) => rule.startsWith('resume'))) resuming++;
        expect(error?.kind ?? stdout, toMl(term)).toBe(meaningOf(term));
      }),
      seeded(150),
    );
    expect(resuming, 'programs that call a continuation').toBeGreaterThan(20);
  });
});

describe('the example in Fujii and Asai’s appendix', () => {
  test('takes the 19 steps of their Figure 4', () => {
    const { stdout, rules } = run(APPENDIX, { rules: true });
    expect(stdout).toBe('5\n');
    expect(rules.join(' ')).toBe(
      'push-env const pop-env reset push-env control push-env const pop-env push-env access ' +
        'pop-env const resume-composed pop-env control const pop-meta op',
    );
  });

  test('copies one cell, puts it back, then copies the stack and the trail', () => {
    const { outcome, snapshot } = record(APPENDIX);
    const transfers = Array.from({ length: outcome.steps + 1 }, (_, step) => snapshot(step))
      .filter(({ transfer }) => transfer)
      .map(({ step, transfer }) => [step, transfer.direction, transfer.cells]);
    expect(transfers).toEqual([
      [6, 'capture', 1],
      [14, 'resume', 1],
      [16, 'capture', 3],
    ]);
    expect(outcome.copied).toBe(5);
  });
});
