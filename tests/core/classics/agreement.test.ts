import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core';
import { Recording } from '../../../src/core/recording/recording';
import { programs, seeded } from '../../support/programs';
import { stepsOf, termOf } from '../machines/support';
import { BY_VALUE, CLASSICS, orderOf } from './support';

const PURE = { operators: [], delimiters: false };

/** The whole language, less the programs that print, assign or have a guard. */
const purePrograms = (depth) =>
  programs({ ...PURE, extended: true, depth }).filter((text) => !/print_|:=| when /.test(text));

function ending(source, options) {
  const { stdout, error } = run(source, options);
  return { stdout, error };
}

const onVm = (source, machine, syntax) => ending(source, { syntax, order: orderOf(machine) });

describe('on random pure programs', () => {
  test('the machines by value give what vm gives, errors too', () => {
    fc.assert(
      fc.property(purePrograms(4), (source) => {
        for (const machine of BY_VALUE)
          expect(ending(source, { syntax: 'ml', machine }), machine).toEqual(
            onVm(source, machine, 'ml'),
          );
      }),
      seeded(80),
    );
  });

  test('krivine gives a value wherever vm does, and the same one', () => {
    fc.assert(
      fc.property(purePrograms(4), (source) => {
        const expected = onVm(source, 'krivine', 'ml');
        fc.pre(!expected.error);
        expect(ending(source, { syntax: 'ml', machine: 'krivine' })).toEqual(expected);
      }),
      seeded(80),
    );
  });

  test.each(CLASSICS)(
    'each state of %s reads back as a program with the same result',
    (machine) => {
      // A recursive function reads back as its name, and a reference as its contents.
      const sources = purePrograms(3).filter((text) => !/let rec|ref/.test(text));
      fc.assert(
        fc.property(sources, (source) => {
          const recording = new Recording(source, {
            syntax: 'ml',
            machine,
            maxSteps: 120,
          }).extend();
          fc.pre(!recording.error && recording.steps > 0);
          const terms = new Set(Array.from(stepsOf(recording), termOf));
          for (const term of terms)
            expect(run(term, { syntax: 'ml', machine }).stdout, term).toBe(
              recording.outcome().stdout,
            );
        }),
        seeded(25),
      );
    },
  );
});

describe.each(CLASSICS)('%s ends as vm does', (machine) => {
  // prettier-ignore
  test.each([
    ['a match on lists',             'ml',     'let rec sum = function [] -> 0 | x :: xs -> x + sum xs ;;\nsum [1; 2; 3]'],
    ['definitions that take steps',  'ml',     'let a = 1 + 2 ;;\nlet b = (a, a) ;;\nfst b'],
    ['a function kept in a list',    'ml',     'let add n = [fun m -> n + m] ;;\nList.hd (add 1) 2'],
    ['rest parameters and apply',    'scheme', "(define (f a . r) (cons a r)) (f 1 (+ 1 1) 3) (apply f '(1 2)) ((λ () (list)))"],
    ['inner definitions',            'scheme', '(define (f x) (define y (* x x)) (define (g) y) (g)) (f 3)'],
    ['a function’s identity',        'scheme', '(define (f) 1) (eq? f f)'],
    ['a division by zero',           'ml',     'let f x =\n  1 / x ;;\n2 + f 0'],
    ['a call of a number',           'ml',     '1 +\n  (fun f -> f 2) 3'],
    ['a test that is no boolean',    'ml',     '1 +\n  (if 2 then 3 else 4)'],
    ['a match that no case fits',    'ml',     '1 +\n  (match [1] with [] -> 0)'],
    ['too few arguments',            'scheme', '(+ 1\n ((λ (a b) a) 1))'],
    ['a definition used too soon',   'scheme', '(define (f)\n (define a b) (define b (+ 1 1)) a) (f)'],
    ['an error in the library',      'ml',     'let g = List.map 3 ;;\nlet f xs =\n  g xs ;;\n1 + f [1]'],
    ['one after a callback',         'scheme', "(define (f x) (map - '(1)))\n(for-each f\n (cons 1 2))"],
  ])('with %s', (_, syntax, source) => {
    expect(ending(source, { syntax, machine })).toEqual(onVm(source, machine, syntax));
  });
});

describe('krivine calls by name', () => {
  const onKrivine = (source) => run(source, { syntax: 'ml', machine: 'krivine', rules: true });

  test.each(['(fun x -> 7) (1 / 0)', 'let x = 1 / 0 in 7'])('and so %s is 7', (source) => {
    expect(onKrivine(source).stdout).toBe('7\n');
  });

  test('and so evaluates an argument once for each use', () => {
    const { rules } = onKrivine('(fun x -> [x; x; x]) (1 + 2)');
    expect(rules.filter((rule) => rule === 'op')).toHaveLength(3 + 1);
  });

  test.each(['fst (7, 1 / 0)', '(fun f -> f (1 / 0)) ignore', 'let x = 1 / 0 ;; 7'])(
    'but forces the division in %s',
    (source) => {
      expect(onKrivine(source).error.kind).toBe('division-by-zero');
    },
  );
});
