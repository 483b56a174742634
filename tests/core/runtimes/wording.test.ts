import { describe, test } from 'vitest';
import { FIBER_RULES } from '../../../src/core/machines/runtimes/fibers/rules';
import { SPLIT_RULES } from '../../../src/core/machines/runtimes/split/rules';
import { expectEveryRuleTold, expectWellWritten } from '../machines/support';
import { DEEP, recordedOn } from './support';

/** Names and values are long, to stretch the sentences. */
const K = 'the-rest-of-the-whole-computation';
const N = '1234567890'.repeat(4);
const EFFECT = 'An_effect_with_a_rather_long_name';
const PROGRAMS = [
  ...['shift', 'control', 'shift0', 'control0', 'let/cc'].map(
    (operator) =>
      `(+ ${N} (reset (reset (deep 9 (λ () (+ (control k (* ${N} (k 1))) (${operator} ${K} (- (${K} ${N}) ${N}))))))))`,
  ),
  `(reset (* ${N} (call/comp (λ (${K}) (${K} ${N})))))`,
  `(* ${N} (call/1cc (λ (${K}) (${K} ${N})))) (* ${N} (call/1cc (λ (${K}) ${N})))`,
  `(* ${N} (shift ${K} (abort ${N})))`,
  `(with-handlers ([symbol? (λ (${K}) ${N})]) (* ${N} ${N}))`,
].map((source) => `${DEEP} ${source}`);
PROGRAMS.push(
  ...[`continue k ${N}`, 'discontinue k Not_found', `${N}`].map(
    (answer) => `open Effect open Effect.Deep
    type _ Effect.t += ${EFFECT} : int -> int t | Another_effect_with_a_long_name : int t
    let inner f = try f () with effect Another_effect_with_a_long_name, k -> continue k 0;;
    match inner (fun () -> inner (fun () -> perform (${EFFECT} ${N}))) with
    | result -> result * ${N} | exception Not_found -> 0 | effect ${EFFECT} _, k -> ${answer}`,
  ),
  `${N} + ccontrol (fun k -> ${N} * k ${N})`,
);

/** The others are `flat`'s, and are told in the same words. */
const OWN =
  /split|flow|grow|clone|try|pop-(trail|meta|fiber|trap)|call\/1cc|res(et|ume)|shift|^control|abort|handle|perform|continue|exception/;

describe.each([
  ['split', SPLIT_RULES],
  ['fibers', FIBER_RULES],
])('%s', (machine, table) => {
  const rules = Object.values(table).filter(
    ({ id }) => OWN.test(id) && !(machine === 'fibers' && id === 'resume-abortive'),
  );

  test('writes each rule in at most 110 characters, with no markup left', () => {
    expectWellWritten(Object.values(table));
  });

  test('tells a step of each rule in at most 190 characters', () => {
    const recordings = PROGRAMS.flatMap((source) =>
      [false, true].map((multiShot) => recordedOn(machine, source, { multiShot, segmentSize: 16 })),
    );
    expectEveryRuleTold(rules, recordings);
  });
});
