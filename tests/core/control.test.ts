// Prompt tags, winds, exceptions, parameters and marks. tests/programs/scheme/control-*.rkt have their outputs.

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { machines, record, run } from '../../src/core';
import { plain } from '../../src/core/base/text';
import { overviewOf } from '../../src/core/recording/overview';
import { Recording } from '../../src/core/recording/recording';

const ABLE = ['reduce', 'cek-meta', 'vm', 'flat', 'split'];
const folder = new URL('../programs/scheme/', import.meta.url);
const PROGRAMS = readdirSync(folder)
  .filter((name) => name.startsWith('control-'))
  .map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]);

const on = (machine = 'vm') => ({ syntax: 'scheme', machine });

function snapshotsOf(source, machine) {
  const { outcome, snapshot } = record(source, on(machine));
  return Array.from({ length: outcome.steps + 1 }, (_, step) => snapshot(step));
}

const WIND = `(define (in) 1) (define (out) 2)
  (reset (+ 1 (dynamic-wind in (λ () (* 2 (shift k (k 3)))) out)))`;

describe.each(PROGRAMS)('%s', (_, source) => {
  const { stdout } = run(source, on());

  test('each machine gives the same output, or refuses', () => {
    for (const { id } of machines) {
      const outcome = run(source, { ...on(id), multiShot: true });
      const isAble =
        ABLE.includes(id) || (id === 'fibers' && !/dynamic-wind|call\/c[co]/.test(source));
      expect(outcome.error?.kind ?? outcome.stdout, id).toBe(isAble ? stdout : 'wrong-machine');
    }
  });

  test('the residual after each move prints the rest of the output', () => {
    const recording = new Recording(source, on()).extend();
    const { residual } = record(source, on());
    const replay = recording.history.seek(0);
    while (replay.upcoming) {
      if (!replay.advance().move) continue;
      const text = residual(replay.step);
      const rest = run(text, on());
      expect(rest.error, text).toBeUndefined();
      expect(replay.world.output + rest.stdout, text).toBe(stdout);
    }
  });
});

describe.each(ABLE)('on %s', (machine) => {
  const snapshots = snapshotsOf(WIND, machine);
  const after = (id) => snapshots.filter(({ rule }) => rule?.id === id);

  test('a capture through a wind is one event and one card, which shows the wind', () => {
    const captures = snapshots.filter(({ rule }) => rule?.event === 'capture');
    expect(captures).toHaveLength(1);
    const [card, ...others] = captures[0].heap.cards;
    expect(others).toEqual([]);
    expect(plain(card.context)).toBe('(+ 1 (dynamic-wind in (λ () (* 2 □)) out))');
    expect(card.delimiters.first.map(({ role }) => role)).toEqual(['wind']);
    const prompts = captures[0].tower.flatMap(({ segments }) =>
      segments.flatMap(({ prompt }) => prompt ?? []),
    );
    expect(prompts.map(({ label }) => plain(label))).toEqual(['dynamic-wind in □ out', 'reset']);
  });

  test('what is left of a jump reads back as Scheme, and the sentence says why a thunk runs', () => {
    const [{ program, sentence }] = after('unwind');
    expect(plain(program)).toBe('(reset (+ 1 (begin (out) (shift _ (k₁ 3)))))');
    expect(plain(sentence)).toContain(
      'shift is jumping out of a wind, so its last thunk, out, runs now',
    );
  });

  test('the sentence says which clause handles a failure', () => {
    const source = `(with-handlers ([symbol? list] [exn:fail? void]) (car 1))`;
    const chosen = snapshotsOf(source, machine).find(({ rule }) => rule?.id === 'handle');
    expect(plain(chosen.sentence)).toContain('The test of clause 2 holds');
  });

  test.each([
    ['(dynamic-wind void\n (λ () (map car\n \'(1))) (λ () (display "out")))', 'type', 2, 'out'],
    ['(with-handlers ([string? void])\n (raise 1))', 'user', 2, ''],
    ['(define t (make-continuation-prompt-tag))\n(reset (abort/cc t 1))', 'no-delimiter', 2, ''],
    ['(define k (reset (let/ec k k)))\n(k 1)', 'no-delimiter', 2, ''],
    ['(with-handlers ([void void])\n (let loop () (loop)))', 'limit', 2, ''],
    ['(parameterize ([car 1]) 2)', 'type', 1, ''],
    ['(yield 1)', 'user', 1, ''],
  ])('%j ends the run', (source, kind, line, stdout) => {
    const outcome = run(source, { ...on(machine), maxSteps: 500 });
    expect(outcome).toMatchObject({ stdout, error: { kind, line } });
  });
});

test('the map has a stretch for each time that a wind is in force', () => {
  const recording = new Recording(WIND, on()).extend();
  const range = { from: 0, to: recording.steps + 1 };
  const { prompts, bars } = overviewOf(recording, range, { width: 1200, height: 200 }).map;
  expect(prompts.map(({ role }) => role)).toEqual(['wind', 'wind']);
  expect(bars.map(({ ending }) => ending)).toEqual(['captured', 'returned']);
});

test('in a module, an abort to the top ends the program, and a shift through a wind does not', () => {
  const output = (source) => run(source, { ...on(), topLevel: 'module' }).stdout;
  expect(output('(dynamic-wind void (λ () (shift k (k 1))) void) 2')).toBe('1\n2\n');
  expect(output('(dynamic-wind void (λ () (abort 1)) (λ () (display "out"))) 2')).toBe('out');
});

test("a program's own yield or raise gives it no tags", () => {
  const source = `(define (f) (raise (yield 1))) (define (yield x) (shift k x)) (define (raise x) x) (reset (f))`;
  expect(run(source, on('am')).stdout).toBe('1\n');
});
