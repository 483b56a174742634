import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SYNTAXES } from '../../src/core/language';
import { PERVASIVES } from '../../src/core/language/ml/library/pervasives';
import { NUMBERS } from '../../src/core/language/scheme/library/numbers';
import { World } from '../../src/core/language/world';
import { seeded } from '../support/programs';

test.each(['ml', 'scheme'])(
  'in %s, the shortcut for small integers gives what its primitive does',
  (syntax) => {
    const primitives = (syntax === 'ml' ? PERVASIVES : NUMBERS).filter(({ onWords }) => onWords);
    expect(primitives).toHaveLength(8);
    const word = fc.oneof(
      fc.bigInt({ min: -3n, max: 3n }),
      fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    );
    const world = new World(SYNTAXES[syntax].notation, 0);
    fc.assert(
      fc.property(word, word, (a, b) => {
        for (const { onWords, run } of primitives) expect(onWords(a, b)).toBe(run([a, b], world));
      }),
      seeded(100),
    );
  },
);
