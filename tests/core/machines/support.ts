import fc from 'fast-check';
import { expect } from 'vitest';
import { MACHINES } from '../../../src/core/machines';
import { ableAmong } from '../../../src/core/machines/common/support';
import { ReadBack } from '../../../src/core/recording/read-back';
import { Recording } from '../../../src/core/recording/recording';
import { sentenceOf } from '../../../src/core/recording/snapshot/sentence';
import { plain } from '../../../src/core/base/text';
import { FOUR, programs } from '../../support/programs';

export const ALL_OPERATORS = [...FOUR, 'callcc', 'ccontrol', 'abort'];

/** The ids of the machines that accept the program. */
export const machinesFor = (source) => ableAmong(MACHINES, new Recording(source).program);

/** Those of them on which a continuation is a value of its own kind. bubble makes it a function. */
export const capturersFor = (source) => machinesFor(source).filter((id) => id !== 'bubble');

/** All that run ML and Scheme. */
export const EVERY_MACHINE = machinesFor('1 + 1');

/** The machines that run every operator of level 1, as `vm` does. */
export const GENERAL = [
  'reduce',
  'ck',
  'cek-marks',
  'cek-meta',
  'cek-trail',
  'am',
  'flat',
  'split',
];

/** From Fujii and Asai's appendix. */
export const APPENDIX = '1 + reset ((control c -> 2 * c 3) + (control d -> 4))';

export const orders = fc.constantFrom('left-to-right', 'right-to-left');

/** The programs, with a level up to `highest` on each shift, control and reset. */
export const atLevels = (sources, highest) =>
  fc
    .tuple(sources, fc.array(fc.integer({ min: 1, max: highest }), { minLength: 7, maxLength: 7 }))
    .map(([source, levels]) => {
      let i = 0;
      return source.replace(/shift|control|reset/g, (name) => name + levels[i++ % levels.length]);
    });

/** Programs with shift and reset, up to level 3. */
export const levelledPrograms = (options) =>
  atLevels(programs({ ...options, operators: ['shift'] }), 3);

/**
 * Captures and calls of their continuations, each under delimiters of any level up to 4. So saved
 * layers meet a caller's, which other random programs seldom bring about.
 */
export function layeredPrograms(operators) {
  const number = fc.integer({ min: 2, max: 9 });
  const under = (inner) =>
    fc
      .tuple(inner, fc.array(fc.tuple(number, fc.constantFrom('+', '-', '*')), { maxLength: 3 }))
      .map(([term, frames]) => frames.reduce((e, [n, op]) => `(${n} ${op} reset (${e}))`, term));
  const call = (operand) => under(operand.map((e) => `(k ${e})`));
  const capture = fc
    .tuple(
      fc.constantFrom(...operators),
      number,
      fc.oneof(call(number), call(call(number)), number),
    )
    .map(([operator, n, body]) => `(${operator} k -> ${n} - ${body})`);
  const both = (left, right) => under(fc.tuple(left, right).map(([a, b]) => `(${a} - ${b})`));
  return atLevels(both(both(under(capture), capture), under(capture)), 4);
}

/**
 * Captures in a row, each of which calls its continuation under a frame of its own. So a saved
 * trail is put on top of another, and the order of the two shows in the result.
 */
export function chains() {
  const number = fc.integer({ min: 2, max: 9 }).map((value) => ({ kind: 'number', value }));
  const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
  const op = (left, right) => node('op', { op: fc.constantFrom('+', '-', '*'), left, right });
  const name = fc.constant('k');
  const call = (operand) => node('app', { callee: node('variable', { name }), operand });
  const capture = node('capture', {
    operator: fc.constantFrom('control', 'control', ...FOUR),
    name,
    body: op(number, fc.oneof(call(number), call(op(number, call(number))))),
  });
  const delimited = (body) => op(number, node('reset', { body }));
  return delimited(delimited(op(op(capture, capture), capture)));
}

/** Wide enough that nothing is abridged: where to cut is not part of lock step. */
const WIDTH = 100_000;

export const termOf = (run) => plain(new ReadBack(run, false).state(run.state, WIDTH));

/** The run at each of its steps, from 0. It is one object, which moves on. */
export function* stepsOf(recording) {
  const run = recording.history.seek(0);
  yield run;
  while (run.step < recording.steps) {
    run.advance();
    yield run;
  }
}

/** All that machines in lock step agree on: a line for each reduction or event, and the outcome. */
export function story(source, options) {
  const recording = new Recording(source, options).extend();
  const run = recording.history.seek(0);
  const lines = [];
  while (run.step < recording.steps) {
    const { id, event, reduction } = run.advance().rule;
    const k = event === 'capture' || event === 'resume' ? ` k${run.world.lastTransferred.id}` : '';
    if (reduction)
      lines.push(`${run.moment} ${event === 'leave' ? event : id}${k}: ${termOf(run)}`);
    else if (event) lines.push(event);
  }
  const { stdout, error } = recording.outcome();
  // A message may name a step, and each machine numbers its own.
  const message = error?.message.replace(/step [\d,]+/, 'step N');
  return { lines, stdout, error: error && { ...error, message } };
}

/** Each step's rule and sentence, without the cost of the rest of its snapshot. */
export function* sentencesOf(recording) {
  const run = recording.history.seek(0);
  yield { rule: null, sentence: plain(sentenceOf(null, run)) };
  while (run.step < recording.steps) {
    const before = run.fork();
    yield { rule: run.advance().rule.id, sentence: plain(sentenceOf(before, run)) };
  }
}

export function expectWellWritten(rules) {
  for (const { formula } of rules) {
    expect(plain(formula).length, plain(formula)).toBeLessThanOrEqual(110);
    expect(plain(formula)).not.toMatch(/undefined|\{(stack|trail|meta|heap) /);
  }
}

/** The runs that their machine accepts take every rule between them, and tell each step well. */
export function expectEveryRuleTold(rules, recordings) {
  const untold = new Set(rules.map(({ id }) => id));
  for (const recording of recordings) {
    if (recording.error?.kind === 'wrong-machine') continue;
    expect(recording.error).toBeNull();
    for (const { rule, sentence } of sentencesOf(recording)) {
      untold.delete(rule);
      expect(sentence.length, sentence).toBeLessThanOrEqual(190);
      expect(sentence).toMatch(/\S\.$/);
      expect(sentence).not.toMatch(/undefined|\[object| {2}/);
    }
  }
  expect([...untold]).toEqual([]);
}
