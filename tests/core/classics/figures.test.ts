// Each sequence of rules was worked out from the machine's figure in Biernacki's chapter 5.

import { describe, expect, test } from 'vitest';
import { record } from '../../../src/core';
import { Recording } from '../../../src/core/recording/recording';
import { findStop } from '../../../src/core/recording/search';
import { plain } from '../../../src/core/text';
import { CLASSICS, rulesOn } from './support';

const I_I = '(fun x -> x) (fun y -> y)';
const K_I_I = '(fun x -> fun y -> x) (fun a -> a) (fun b -> b)';
const SELF_I = '(fun x -> x x) (fun y -> y)';

// prettier-ignore
const TRACES = [
  ['krivine', I_I,    'push grab access'],
  ['krivine', K_I_I,  'push push grab grab access'],
  ['krivine', SELF_I, 'push grab push access grab access access'],
  ['secd',    I_I,    'enter-app closure closure call access return'],
  ['secd',    K_I_I,  'enter-app closure enter-app closure closure call closure return call access return'],
  ['secd',    SELF_I, 'enter-app closure closure call enter-app access access call access return return'],
  ['cls',     I_I,    'enter-app closure closure call access'],
  ['cls',     K_I_I,  'enter-app enter-app closure closure call closure closure call skip access'],
  ['cls',     SELF_I, 'enter-app closure closure call enter-app access access call access'],
  ['cam',     I_I,    'enter-app closure swap-app closure call access'],
  ['cam',     K_I_I,  'enter-app enter-app closure swap-app closure call closure swap-app closure call access'],
  ['cam',     '(car (cons null (λ (x) x)))', 'enter-car enter-cons nil swap-cons closure cons car'],
  ['cam',     'snd ((fun x -> x), [])',      'enter-cdr enter-cons closure swap-cons nil cons cdr'],
];

test.each(TRACES)(
  '%s takes its figure’s rules, and only those, on %s',
  (machine, source, rules) => {
    const syntax = source.startsWith('(car') ? 'scheme' : 'ml';
    expect(rulesOn(machine, source, { syntax })).toBe(rules);
    const { outcome, snapshot } = record(source, { syntax, machine });
    for (let step = 1; step <= outcome.steps; step++)
      expect(snapshot(step).rule.source).toMatch(/^Biernacki 2005, Figure 5\.\d$/);
  },
);

describe('the tower holds the figure’s state', () => {
  const SOURCE = '(fun x -> x 1) (fun y -> y)';
  const towerAt = (machine, step) =>
    record(SOURCE, { syntax: 'ml', machine })
      .snapshot(step)
      .tower.flatMap(({ segments }) => segments)
      .map(({ cells }) => cells.map(({ label, text }) => `${label} | ${plain(text)}`));
  const X = '[x = fun y -> y]';

  test('krivine has an argument on its stack, with its environment', () => {
    expect(towerAt('krivine', 3)).toEqual([['term | x', `env | ${X}`, `argument | □ 1 ${X}`]]);
  });

  test('secd has the operand’s value on S before the function’s, and the caller on its dump', () => {
    expect(towerAt('secd', 6)).toEqual([
      ['S | 1', 'C | x', 'C: ap | • •', `E | ${X}`],
      ['E | [ ]'],
    ]);
  });

  test('cls has an environment for each term, and none for ap', () => {
    expect(towerAt('cls', 5)).toEqual([['C | x', `L | ${X}`, 'C | 1', `L | ${X}`, 'C: ap | • •']]);
  });

  test('cam swaps the saved environment for the function', () => {
    expect(towerAt('cam', 7)).toEqual([['register | fun y -> y', 'k: CONT1 | □ 1', `s | ${X}`]]);
    expect(towerAt('cam', 8)).toEqual([
      ['term | 1', `register | ${X}`, 'k: CONT2 | • □', 's | fun y -> y'],
    ]);
  });
});

test.each(CLASSICS)('%s ignores the order of operands', (machine) => {
  const source = '(fun x -> x) 1 + 2';
  expect(rulesOn(machine, source, { order: 'right-to-left' })).toBe(rulesOn(machine, source));
});

test('on cls, a breakpoint stops at a variable once, and not each time its index falls', () => {
  const recording = new Recording('let f x y z =\n  x ;;\nf 1 2 3', { machine: 'cls' }).extend();
  const next = (from) => findStop(recording, from, 1, { grain: null, breakpoints: [2] });
  const first = next(0);
  expect([first.isBreakpoint, next(first.step).isBreakpoint]).toEqual([true, false]);
});

test('only secd needs room for a call in tail position', () => {
  const heightAt = (machine, n) => {
    const source = `let rec f n = if n = 0 then 1 / 0 else f (n - 1) in f ${n}`;
    const { outcome, snapshot } = record(source, { machine });
    return snapshot(outcome.steps).tower.reduce((sum, { size }) => sum + size, 0);
  };
  expect(CLASSICS.filter((id) => heightAt(id, 20) > heightAt(id, 2))).toEqual(['secd']);
});
