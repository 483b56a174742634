import { describe, expect, test } from 'vitest';
import { record } from '../../../src/core';
import { AM_RULES } from '../../../src/core/machines/compiling/am/rules';
import { CEK_RULES } from '../../../src/core/machines/environments/cek';
import { CEK_MARKS_RULES } from '../../../src/core/machines/environments/cek-marks';
import { CEK_META_RULES } from '../../../src/core/machines/environments/cek-meta';
import { CEK_TRAIL_RULES } from '../../../src/core/machines/environments/cek-trail';
import { FLAT_RULES } from '../../../src/core/machines/compiling/flat/rules';
import { HIERARCHY_RULES } from '../../../src/core/machines/environments/hierarchy';
import { CK_HIERARCHY_RULES, CK_RULES } from '../../../src/core/machines/rewriting/ck';
import { REDUCE_HIERARCHY_RULES, REDUCE_RULES } from '../../../src/core/machines/rewriting/rules';
import { VM_RULES } from '../../../src/core/machines/compiling/vm/rules';
import { VM_DUMP_RULES } from '../../../src/core/machines/compiling/vm-dump';
import { Recording } from '../../../src/core/recording/recording';
import { plain } from '../../../src/core/base/text';
import { expectEveryRuleTold, expectWellWritten, GENERAL } from './support';

const TABLES = {
  reduce: [REDUCE_RULES, REDUCE_HIERARCHY_RULES],
  ck: [CK_RULES, CK_HIERARCHY_RULES],
  cek: [CEK_RULES],
  'cek-marks': [CEK_MARKS_RULES],
  'cek-meta': [CEK_META_RULES],
  'cek-trail': [CEK_TRAIL_RULES],
  hierarchy: [HIERARCHY_RULES],
  am: [AM_RULES],
  vm: [VM_RULES],
  'vm-dump': [VM_DUMP_RULES],
  flat: [FLAT_RULES],
};

const rulesOf = (machine) => TABLES[machine].flatMap((table) => Object.values(table));

/** Between them they take every rule. Names and values are long, to stretch the sentences. */
const K = 'the-rest-of-the-whole-computation';
const N = '1234567890'.repeat(4);
const PROGRAMS = [
  `(define a-rather-long-top-level-name ${N})
   (let ([the-first-of-three-names ${N}] [the-second-of-three-names ${N}] [the-third-one -])
     (set! a-rather-long-top-level-name (the-third-one ${N} ${N} ${N}))
     (display ${N})
     (letrec ([a-function-with-a-long-name (λ (x) x)])
       (match (list ${N} ${N} ${N})
         [(list the-first-element the-second-element the-third-element) #:when (= ${N} 0) 0]
         [_ (if ${N} (a-function-with-a-long-name ((λ () a-rather-long-top-level-name))) 0)])))`,
  `(call/cc (λ (${K}) (* ${N} (${K} ${N})))) (* ${N} (abort ${N}))`,
  `1 (reset (* ${N} (shift ${K} (+ ${N} (${K} ${N}))))) (shift ${K} ${N})`,
  `(reset2 (* ${N} (reset1 (+ ${N} (shift2 ${K} (+ ${N} (${K} ${N})))))))`,
  `(prompt2 (* ${N} (prompt1 (+ ${N} (control2 ${K} (+ ${N} (${K} ${N})))))))`,
  ...['shift', 'control', 'shift0', 'control0', 'let/cc'].map(
    (operator) =>
      `(+ ${N} (reset (reset (+ (control k (* ${N} (k 1))) (${operator} ${K} (- (${K} ${N}) ${N}))))))`,
  ),
  `(reset (* ${N} (call-with-composable-continuation (λ (${K}) (${K} ${N})))))`,
].map((source) => ({ source, syntax: 'scheme' }));
PROGRAMS.push({ source: `${N} + ccontrol (fun k -> ${N} * k ${N})`, syntax: 'ml' });
PROGRAMS.push({
  source: `(define (${K} x y z) (if x (${K} #f ${N} ${N}) (+ y z))) 1 (${K} ${N} ${N} ${N})`,
  syntax: 'scheme',
  tailCalls: true,
});

describe.each(Object.keys(TABLES))('%s', (machine) => {
  test('writes each rule in at most 110 characters, with no markup left', () => {
    expectWellWritten(rulesOf(machine));
  });

  test('tells a step of each rule in at most 190 characters', () => {
    const recordings = PROGRAMS.map(({ source, ...options }) =>
      new Recording(source, { ...options, machine }).extend(),
    );
    expectEveryRuleTold(rulesOf(machine), recordings);
  });
});

describe('a sentence is made from its own state', () => {
  const source = '(+ 1 (reset (+ (control c (* 2 (c 3))) (shift0 d (d 4)))))';

  test.each([...GENERAL, 'vm'])('on %s', (machine) => {
    const { outcome, snapshot } = record(source, { syntax: 'scheme', machine, rules: true });
    const told = (rule) => plain(snapshot(outcome.rules.indexOf(rule) + 1).sentence);
    expect(told('resume-composed')).toMatch(/k₁ with 3 .* caller \(\* 2 □\)/);
    expect(told('shift0')).toContain('d is now k₂, which means (* 2 (+ 3 □)).');
    expect(told('shift0')).toContain('the body runs in (+ 1 □).');
    expect(told('resume-delimited')).toMatch(/k₂ with 4 .* caller \(\+ 1 □\)/);
  });

  test('PushEnv names the frame that keeps the environment, not one above it', () => {
    const { snapshot } = record('(* (- (abs 1)) 2)', { syntax: 'scheme' });
    expect(plain(snapshot(1).sentence)).toContain('kept for the rest, (* □ 2).');
  });
});
