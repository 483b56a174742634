// OCaml's effect handlers and exceptions, on the two runtimes.

import { describe, expect, test } from 'vitest';
import { record, run } from '../../../src/core';
import { story } from '../machines/support';
import { controlCosts, costsOf, recordedOn } from './support';

const withEffects = (text) => `open Effect
type _ Effect.t += Ask : int t | Other : int t
let rec deep d f = if d = 0 then f () else 1 + deep (d - 1) f
let other f = try f () with effect Other, k -> Deep.continue k 0
let ask () = perform Ask;;
${text}`;
const answering = (body, answer = 'Deep.continue k 1') =>
  withEffects(`try ${body} with effect Ask, k -> ${answer}`);
const costs = (source, options) => controlCosts(recordedOn('fibers', source, options));

const DECLINING = `Deep.try_with ask () { effc = fun (type a) (e : a t) -> if true then None else None }`;
const SHALLOW = withEffects(`let rec go k v = Shallow.continue_with k v
  { retc = (fun v -> v); exnc = raise; effc = fun (type a) (e : a t) -> Some (fun k -> go k 2) };;
  go (Shallow.fiber (fun _ -> ask () * ask ())) 0`);
const TWICE = answering('10 * ask ()', 'Deep.continue k 1 + Deep.continue k 2');

describe('each rule of fibers, with the cells that it copies and allocates', () => {
  test.each([
    [
      'one handler',
      answering('1 + ask ()'),
      'handle 0 16, perform 0 2, continue 0 0, pop-fiber 0 0',
    ],
    [
      'two handlers that have no case for the effect',
      answering('other (fun () -> other ask)', '0'),
      'handle 0 16, handle 0 16, handle 0 16, perform 0 2, reperform 0 0, reperform 0 0',
    ],
    [
      'a handler that runs, and then declines',
      answering(DECLINING, '0'),
      'handle 0 16, handle 0 16, perform 0 2, reperform 0 0',
    ],
    [
      'a trap inside the continuation',
      answering('(try ask () with Exit -> 1)', 'Deep.discontinue k Exit'),
      'handle 0 16, try 0 0, perform 0 2, discontinue 0 0, exception-case 0 0, pop-fiber 0 0',
    ],
    [
      'a case for a value',
      withEffects(
        'match (match 1 with v -> v | exception Exit -> 0) with v -> v | effect Ask, _ -> 0',
      ),
      'handle 0 16, try 0 0, pop-trap 0 0, pop-fiber 0 0',
    ],
    [
      'a raise out of a fiber',
      withEffects('try other (fun () -> raise Exit) with Exit -> 1'),
      'try 0 0, handle 0 16, exception-case 0 0',
    ],
  ])('%s', (_, source, expected) => {
    expect(costs(source).join(', ')).toBe(expected);
  });

  test('a shallow handler is a new mark on the same fiber', () => {
    const resumptions = costsOf(recordedOn('fibers', SHALLOW)).filter(
      ({ rule }) => rule === 'continue',
    );
    expect(
      resumptions.map(({ state, allocated }) => [state.registers.place.fiber, allocated]),
    ).toEqual(new Array(3).fill([resumptions[0].state.registers.place.fiber, 0]));
  });
});

describe('a second continue on fibers', () => {
  test('raises an exception, whose message names the first', () => {
    const { error, rules } = run(TWICE, { machine: 'fibers', rules: true });
    expect(error.kind).toBe('user');
    expect(error.message).toContain(`resumed already, at step ${rules.indexOf('continue') + 1},`);
  });

  test('runs with multiShot, where each is after a clone', () => {
    const options = { multiShot: true };
    expect(run(TWICE, { ...options, machine: 'fibers' }).stdout).toBe('30\n');
    expect(
      costs(TWICE, options)
        .filter((each) => /^c/.test(each))
        .map((each) => each.split(' ')[0]),
    ).toEqual([...['clone', 'continue', 'clone', 'continue']]);
  });
});

test('a card shows the chain of fibers, and the clone a second one', () => {
  const source = answering('other (fun () -> try ask () with Exit -> 0)');
  const { outcome, snapshot } = record(source, { machine: 'fibers', multiShot: true, rules: true });
  const { cards } = snapshot(outcome.rules.indexOf('clone') + 1).heap;
  const [original, copy] = cards.map(({ segments }) =>
    segments.map(({ chunks }) => chunks[0].stack),
  );
  const [inner, outer] = [original[0], original[0] - 1];
  expect(original).toEqual([inner, inner, outer]);
  expect(copy).toEqual([inner + 2, inner + 2, outer + 2]);
});

test('on split, continue copies only the top, at any depth', () => {
  for (const depth of [50, 2000]) {
    const steps = costsOf(recordedOn('split', answering(`deep ${depth} ask`)));
    const at = steps.findIndex(({ rule }) => rule === 'continue');
    expect(steps.find(({ rule }) => rule === 'perform').copied).toBe(0);
    expect(steps[at].copied).toBeGreaterThan(0);
    expect(Math.max(...steps.map(({ copied }) => copied))).toBeLessThanOrEqual(8);
  }
});

test.each([
  ['passing handlers', answering('other (fun () -> deep 3 (fun () -> other ask))')],
  ['declining', answering(DECLINING)],
  ['a shallow handler', SHALLOW],
  ['an effect that nothing handles', withEffects('other (fun () -> other ask)')],
  ['a second continue', TWICE],
])('both runtimes make the reductions of vm, with %s', (_, source) => {
  const told = (machine) => {
    const { lines, ...outcome } = story(source, { machine, fiberSize: 2, segmentSize: 8 });
    return { ...outcome, lines: lines.map((line) => line.replace(/^(\d+) \S+?(?=[ :])/, '$1')) };
  };
  for (const machine of ['split', 'fibers']) expect(told(machine), machine).toEqual(told('vm'));
});
