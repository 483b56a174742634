// A stretch of steps is only a quicker way to do what `step` does, so nothing may tell the two apart.

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { History } from '../../../src/core/recording/history';
import { load } from '../../../src/core/recording/load';
import { machineWith } from '../../../src/core/machines';
import { SYNTAXES } from '../../../src/core/syntax';
import { FOUR, programs, seeded } from '../../support/programs';
import { ALL_OPERATORS, orders } from './support';

const STEPS = 3000;

/** The state, the meters and the timeline after each of several bursts, and how many steps were hurried. */
function observed(source, syntax, options, hurries) {
  const { run } = load(source, SYNTAXES[syntax], machineWith(options.machine), options);
  const { takeStretch } = run.engine;
  let hurried = 0;
  run.engine.takeStretch = (state, world, stretch) => {
    const before = world.step;
    const after = hurries ? takeStretch(state, world, stretch) : state;
    hurried += world.step - before;
    return after;
  };
  const seen = [];
  const history = new History(false);
  const [start, bursts] = [run.fork(), [2, 3, 5, 17, 64]];
  try {
    for (let i = 0; run.upcoming && run.step < STEPS; i++) {
      run.advanceTo(run.step + bursts[i % bursts.length]);
      const { step, work, wordsSpent, copied, allocated, output, warnings } = run.world;
      seen.push([
        step,
        run.moment,
        work,
        wordsSpent,
        copied,
        allocated,
        output,
        warnings,
        written(run.state),
      ]);
    }
  } catch (error) {
    seen.push([run.step, error.message]);
  }
  try {
    history.begin(start);
    history.record(start, 10 * STEPS);
  } catch (error) {
    seen.push(error.message);
  }
  return { seen: [...seen, history.steps, history.timeline()], hurried };
}

/** The code, and the top of the stack in enough detail to tell any two of its cells apart. */
function written({ rule, c, s }) {
  const value = (v) => (typeof v === 'object' ? `${v.kind} ${v.id ?? v.name ?? ''}` : String(v));
  const list = (link, write, most) =>
    link && most > 0 ? [write(link), ...list(link.tail ?? link.outer, write, most - 1)] : [];
  const code = (pointers) => list(pointers, ({ head }) => head.address, 9);
  const cell = ({ head }) => {
    if (head.kind === 'return') return [code(head.c), head.call?.span, head.from];
    if (head.kind !== 'env') return value(head);
    return list(head.environment, (entry) => `${entry.binder.name} ${value(entry.value)}`, 5);
  };
  return JSON.stringify([rule?.id, code(c), s.size, list(s, cell, 12)]);
}

function expectAlike(source, syntax, options) {
  const [quick, plain] = [true, false].map((hurries) => observed(source, syntax, options, hurries));
  expect(quick.seen).toEqual(plain.seen);
  return quick.hurried;
}

const MACHINES = ['vm', 'flat', 'split', 'fibers'];
const SMALL = { segmentSize: 12, copyBound: 4, fiberSize: 2, multiShot: true };

describe.each(MACHINES)('on %s, stretches change no state, meter or timeline', (machine) => {
  test('of a random program', () => {
    const operators = machine === 'fibers' ? FOUR : ALL_OPERATORS;
    const sources = programs({ operators, extended: true });
    let hurried = 0;
    const law = fc.property(sources, orders, fc.boolean(), (source, order, tailCalls) => {
      hurried += expectAlike(source, 'ml', { ...SMALL, machine, order, tailCalls });
    });
    fc.assert(law, seeded(80));
    expect(hurried).toBeGreaterThan(200);
  });

  test('of a long recursion, most of whose steps they take', () => {
    const source = '(define (f a b) (if (< a 2) b (+ (f (- a 1) b) (f (- a 2) 1)))) (f 15 1)';
    expect(expectAlike(source, 'scheme', { ...SMALL, machine })).toBeGreaterThan(5 * STEPS);
  });
});

test('nor the step at which an overflow is warned of', () => {
  expectAlike('let rec f n = if n > 0 then 1000 * f (n - 1) else 1;; f 20', 'ml', {
    machine: 'vm',
  });
});

test('nor of a test program', () => {
  for (const syntax of ['ml', 'scheme']) {
    const folder = new URL(`../../programs/${syntax}/`, import.meta.url);
    for (const [i, name] of readdirSync(folder).entries()) {
      const options = { machine: 'vm', tailCalls: i % 2 === 0 };
      expectAlike(readFileSync(new URL(name, folder), 'utf8'), syntax, options);
    }
  }
});
