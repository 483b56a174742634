import { expect } from 'vitest';
import { termsOf } from '../../../src/core/terms/walk';
import { run } from '../../../src/core';
import { levelsIn } from '../../../src/core/machines/common/layers/contexts';
import { evaluate } from '../../../src/core/machines/evaluate';
import { readProgram, SYNTAXES } from '../../../src/core/syntax';
import { translate } from '../../../src/core/translate';

export const CPS = ['cps', 'cps2', 'dynamic-cps'];

/** The control operators that a result may still have. */
const LEFT = { control: ['control', 'delimiter'], shift: ['shift', 'delimiter'] };

export function operatorsIn(source, syntax) {
  return Array.from(termsOf(readProgram(source, SYNTAXES[syntax], evaluate).forms))
    .filter(({ kind }) => ['capture', 'delimiter', 'abort'].includes(kind))
    .map((term) => term.operator?.name ?? term.kind);
}

const levelsOf = (source, syntax) => levelsIn(readProgram(source, SYNTAXES[syntax], evaluate));

/**
 * Each translation must reach the program, keep its output, and leave none of what it translates.
 * Of a program with levels, `cps` leaves one level fewer.
 */
export function expectKept(source, translations, options) {
  const original = run(source, options);

  for (const to of translations) {
    const result = translate(source, to, options);
    expect(result.error).toBeUndefined();
    const outcome = run(result.source, { order: result.order });
    // Where the heading says that a function was renamed, its printed name may differ.
    const isRenamed = result.source.includes('A function that has a new name');
    const output = ({ stdout }) => (isRenamed ? stdout.replace(/#<procedure:\S+?>/g, 'λ') : stdout);
    expect(output(outcome), result.source).toBe(output(original));
    expect('error' in outcome, result.source).toBe('error' in original);
    const left = operatorsIn(result.source, result.syntax);
    if (to === 'cps' && levelsOf(source, result.syntax) > 1)
      expect(levelsOf(result.source, result.syntax)).toBeLessThan(levelsOf(source, result.syntax));
    else expect(left.filter((name) => !LEFT[to]?.includes(name))).toEqual([]);
  }
}
