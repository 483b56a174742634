import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { programs, seeded, toMl } from '../../support/programs';
import {
  ALL_OPERATORS,
  chains,
  GENERAL,
  layeredPrograms,
  levelledPrograms,
  atLevels,
  orders,
  story,
} from './support';

/** A random program may loop, or be long enough to slow the suite down. */
const MOST_STEPS = 600;

function expectLockStep(sources, model, machines, runs) {
  fc.assert(
    fc.property(sources, orders, (source, order) => {
      const options = { syntax: 'ml', order };
      const { error } = run(source, { ...options, machine: model, maxSteps: MOST_STEPS });
      fc.pre(error?.kind !== 'limit');
      expect(['syntax', 'unbound-variable', 'unsupported']).not.toContain(error?.kind);
      const expected = story(source, { ...options, machine: model });
      for (const machine of machines)
        expect(story(source, { ...options, machine }), machine).toEqual(expected);
    }),
    seeded(runs),
  );
}

describe('machines agree on reductions, events, read-back, output and errors', () => {
  test('on the papers’ fragment', () => {
    expectLockStep(programs(), 'vm', GENERAL, 60);
  });

  test('on captures in a row, which stack trail on trail', () => {
    expectLockStep(chains().map(toMl), 'vm', GENERAL, 12);
  });

  test('on the whole language', () => {
    const sources = programs({ operators: ALL_OPERATORS, extended: true, depth: 4 });
    expectLockStep(sources, 'vm', GENERAL, 40);
  });

  test('without delimiters, where cek joins them', () => {
    const operators = ['callcc', 'ccontrol', 'abort'];
    const sources = programs({ operators, delimiters: false, extended: true, depth: 4 });
    expectLockStep(sources, 'vm', ['cek'], 40);
  });

  test('on shift and reset, where hierarchy and vm-dump join them', () => {
    const sources = programs({ operators: ['shift'], extended: true, depth: 4 });
    expectLockStep(sources, 'vm', ['hierarchy', 'vm-dump'], 40);
  });

  test('on three levels', () => {
    expectLockStep(
      levelledPrograms({ extended: true, depth: 4 }),
      'hierarchy',
      ['reduce', 'ck'],
      50,
    );
  });

  test('on shift and control, where hierarchy joins vm', () => {
    const sources = programs({ operators: ['shift', 'control'], extended: true, depth: 4 });
    expectLockStep(sources, 'vm', ['hierarchy'], 40);
  });

  test('on shift and control at four levels', () => {
    const operators = ['shift', 'control', 'control'];
    const sources = atLevels(programs({ operators, extended: true, depth: 4 }), 4);
    expectLockStep(
      fc.oneof(sources, layeredPrograms(operators)),
      'hierarchy',
      ['reduce', 'ck'],
      50,
    );
  });
});

describe('an error in library code points at the user’s call', () => {
  test.each([
    ['in tail position', 'ml', 'let f xs =\n  List.map 3 xs;;\n1 + f [1]', 2],
    ['at the last of its arguments', 'ml', 'let g = List.map 3;;\nlet f xs =\n  g xs;;\nf [1]', 3],
    [
      'after a callback has used the library',
      'scheme',
      "(define (f x) (map - '(1)))\n(for-each f\n (cons 1 2))",
      2,
    ],
    [
      'after a resumption',
      'ml',
      'let k = reset (fun () ->\n  List.filter (fun x -> shift (fun k -> k)) [1]);;\nk 3',
      2,
    ],
  ])('%s', (_, syntax, source, line) => {
    const { error } = run(source, { syntax });
    expect(error?.line).toBe(line);
    for (const machine of GENERAL)
      expect(run(source, { syntax, machine }).error, machine).toEqual(error);
  });
});
