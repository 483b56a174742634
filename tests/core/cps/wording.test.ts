import { describe, expect, test } from 'vitest';
import { CPS_COPY_RULES, CPS_HEAP_RULES } from '../../../src/core/machines/cps/rules';
import { CPS_ONE_SHOT_RULES, CPS_RECYCLE_RULES } from '../../../src/core/machines/cps/rules';
import { CPS_SEGMENTS_RULES, CPS_STACK_RULES } from '../../../src/core/machines/cps/rules';
import { plain } from '../../../src/core/base/text';
import { expectEveryRuleTold, sentencesOf } from '../machines/support';
import { DEEP, recorded } from './support';

const TABLES = {
  'cps-heap': CPS_HEAP_RULES,
  'cps-stack': CPS_STACK_RULES,
  'cps-copy': CPS_COPY_RULES,
  'cps-segments': CPS_SEGMENTS_RULES,
  'cps-recycle': CPS_RECYCLE_RULES,
  'cps-one-shot': CPS_ONE_SHOT_RULES,
};

/** Between them they take every rule. Names and values are long, to stretch the sentences. */
const [F, X] = ['a-function-with-a-very-long-name', 'a-variable-with-a-very-long-name'];
const N = '1234567890'.repeat(4);
const PROGRAMS = [
  `(define ${X} ${N}) (define (${F} a b c) (+ a b c))
   (+ ${X} (${F} ${N} ${N} ${N})) (+ ${N} (if ${N} ${X} 0)) (${F} ${N} ${N} ${N}) ${X}
   (+ ${N} (${F} ${N} ${N} ${N}))
   (let ([${F} -])
     (set! ${X} (${F} ${N} ${N} ${N}))
     (letrec ([f (λ () ${N})])
       (match (list ${N} ${N}) [(list ${X} y) #:when (= y 0) 0] [_ (f)])))`,
  `${DEEP} (deep 12 (λ () ${N})) (deep 12 (λ () ${N}))`,
  `${DEEP} (deep 12 (λ () (* ${N} (let/cc ${F} (let/cc ${X} (${F} ${N}))))))
   (* ${N} (let/cc ${F} ${N})) (let/cc ${F} (${F} ${N}))`,
];
const MULTI_SHOT = [
  `${DEEP} (define ${X} #f) (let/cc ${F} (set! ${X} ${F})) (${X} ${N})
   (deep 12 (λ () (let/cc ${F} (let/cc again (set! ${X} ${F}) ${N})))) (${X} ${N})
   (* ${N} (let/cc ${F} ${N}))`,
];

describe.each(Object.entries(TABLES))('%s', (machine, table) => {
  const rules = Object.values(table);

  test('writes each rule in at most 110 characters, with no markup left', () => {
    for (const { formula } of rules) {
      expect(plain(formula).length, plain(formula)).toBeLessThanOrEqual(110);
      expect(plain(formula)).not.toMatch(/undefined|[{}]/);
    }
  });

  test('tells a step of each rule in at most 190 characters', () => {
    expectEveryRuleTold(
      rules,
      [...PROGRAMS, ...(machine === 'cps-one-shot' ? [] : MULTI_SHOT)].map((source) =>
        recorded(source, { machine }),
      ),
    );
  });
});

test.each([
  ['cps-heap', /copies nothing/, /Nothing is copied/],
  ['cps-copy', /copies the whole stack, 6 frames/, /copies its 6 frames back/],
  ['cps-segments', /copying 2 frames .* shares 4 frames/, /2 frames, into .* other 4 frames/],
  ['cps-recycle', /2 frames to the new segment #2, and marks it/, /#1 under it is marked/],
  ['cps-one-shot', /aside as segment #1, copying nothing/, /That spends it/],
])('%s says what a capture and a throw copy', (machine, capture, resume) => {
  const told = [...sentencesOf(recorded(`${DEEP} (deep 6 (λ () (let/cc k (k 0))))`, { machine }))];
  expect(told.find(({ rule }) => rule === 'callcc').sentence).toMatch(capture);
  expect(told.find(({ rule }) => rule === 'resume-abortive').sentence).toMatch(resume);
});
