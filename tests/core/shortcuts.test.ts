import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SYNTAXES } from '../../src/core/syntax';
import { ML_PRIMITIVES } from '../../src/core/syntax/ml/library';
import { NUMBERS } from '../../src/core/syntax/scheme/library/numbers';
import { World } from '../../src/core/runtime/world';
import { seeded } from '../support/programs';

test.each(['ml', 'scheme'])(
  'in %s, the shortcut for small integers gives what its primitive does',
  (syntax) => {
    const primitives = (syntax === 'ml' ? [...ML_PRIMITIVES.values()] : NUMBERS).filter(
      ({ onWords }) => onWords,
    );
    expect(primitives).toHaveLength(syntax === 'ml' ? 9 : 8);
    const word = fc.oneof(
      fc.bigInt({ min: -3n, max: 3n }),
      fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    );
    const world = new World(SYNTAXES[syntax].notation, 0);
    fc.assert(
      fc.property(word, word, (a, b) => {
        for (const { onWords, run } of primitives)
          expect(onWords(a, b, world)).toBe(run([a, b], world));
      }),
      seeded(100),
    );
  },
);
