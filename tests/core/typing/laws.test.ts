import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run, types } from '../../../src/core';
import { GALLERY } from '../../../src/examples';
import { seeded } from '../../support/programs';
import { typedPrograms } from './programs';

const GOES_WRONG = ['type', 'not-a-function'];
const SHAPES = {
  int: /^-?\d+$/,
  string: /^".*"$/,
  bool: /^(true|false)$/,
  'int list': /^\[[\d; ]*]$/,
};

test('a program that answer-types accepts does not go wrong, and its value has its type', () => {
  const seen = { accepted: 0, resuming: 0, rejected: 0, rejectedAndWrong: 0 };
  const law = fc.property(typedPrograms, ({ source, order, hasSlip }) => {
    const typed = types(source, { order, syntax: 'ml' });
    const ran = run(source, {
      order,
      syntax: 'ml',
      machine: 'cek-meta',
      maxSteps: 20_000,
      rules: true,
    });
    const goesWrong = GOES_WRONG.includes(ran.error?.kind);
    expect(typed.untyped).toBeUndefined();
    if (typed.error) {
      expect([typed.error.kind, hasSlip], typed.error.message).toEqual(['type', true]);
      seen.rejected++;
      seen.rejectedAndWrong += Number(goesWrong);
      return;
    }
    expect(goesWrong, ran.error?.message).toBe(false);
    seen.accepted++;
    seen.resuming += Number(ran.rules.some((rule) => /resume/.test(rule)));
    const shape = SHAPES[typed.types.at(-1).type];
    if (shape && !ran.error) expect(ran.stdout.trimEnd().split('\n').at(-1)).toMatch(shape);
  });
  fc.assert(law, seeded(150));
  expect(seen.accepted).toBeGreaterThan(80);
  expect(seen.resuming).toBeGreaterThan(50);
  expect(seen.rejected).toBeGreaterThan(25);
  expect(seen.rejectedAndWrong).toBeGreaterThan(10);
});

test('answer-types accepts all that murthy accepts', () => {
  let accepted = 0;
  const law = fc.property(typedPrograms, ({ source, order }) => {
    const line = source.split(';;').at(-1);
    if (types(line, { order, system: 'murthy' }).error) return;
    accepted++;
    expect(types(line, { order }).error).toBeUndefined();
  });
  fc.assert(law, seeded(200));
  expect(accepted).toBeGreaterThan(10);
});

test('each example of the gallery gets types, a clash or the construct that is not covered', () => {
  for (const { file, source, syntax } of GALLERY)
    for (const system of ['answer-types', 'murthy', 'fixed'])
      expect([undefined, 'type'], file).toContain(types(source, { syntax, system }).error?.kind);
});
