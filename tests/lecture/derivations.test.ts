// Every stage of a derivation is an interpreter. Each is given random terms in place of its example.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/core';
import { callTest } from '../../src/core/recording/meetings';
import { Recording } from '../../src/core/recording/recording';
import { rehearse } from '../../src/lecture/rehearse';
import { SHIPPED, shippedWithSlide } from '../../src/lecture/shipped';
import { DERIVATIONS } from '../../src/lecture/shipped/derivations';
import { FOUR, seeded, terms, toMl } from '../support/programs';
import { panesAt, wordsOf } from './support';

const LECTURES = DERIVATIONS.map(({ text }) => rehearse(text));
const SLIDES = LECTURES.flatMap(({ slides }) => slides);
const RUNNING = ';; run ';
const STAGES = SLIDES.filter(({ scene }) => scene?.source.includes(RUNNING));
const stagesOf = (pattern) => STAGES.filter(({ id }) => pattern.test(id));
const slide = (name) => SLIDES.find(({ id }) => id === name);

/** The stage, with these terms to run. */
const running = ({ scene: { source } }, data) =>
  source.slice(0, source.indexOf(RUNNING)) + data.map((each) => `${RUNNING}(${each})`).join('\n');

/** The stages have no subtraction. */
const withoutMinus = (term) => JSON.parse(JSON.stringify(term).replaceAll('"op":"-"', '"op":"*"'));

/** The first few random terms that suit, and that `vm` evaluates to an integer in not too many steps. */
function samples(options, suits = () => true) {
  return fc
    .sample(terms({ depth: 4, ...options }), seeded(150))
    .map(withoutMinus)
    .map((term) => ({ term, ...run(toMl(term), { syntax: 'ml', maxSteps: 150 }) }))
    .filter(({ term, steps, error }) => !error && steps > 12 && suits(toMl(term)))
    .slice(0, 20);
}

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

/** As data of the stages' type `term`. `capture` writes an operator around its body. */
function dataOf(term, capture, names = []) {
  const inner = (part, name) => dataOf(part, capture, name ? [name, ...names] : names);
  return {
    number: () => `Num ${term.value}`,
    variable: () => `Var ${names.indexOf(term.name)}`,
    fun: () => `Fun (${inner(term.body, term.name)})`,
    app: () => `Op (Apply, ${inner(term.callee)}, ${inner(term.operand)})`,
    op: () =>
      `Op (${term.op === '+' ? 'Plus' : 'Times'}, ${inner(term.left)}, ${inner(term.right)})`,
    reset: () => `Reset (${inner(term.body)})`,
    capture: () => capture(capitalised(term.operator), inner(term.body, term.name)),
  }[term.kind]();
}

function callsOf(source, names) {
  const recording = new Recording(source, { syntax: 'ml', machine: 'cek-meta' }).extend();
  const isCall = callTest(recording, names);
  let calls = 0;
  for (const each = recording.history.seek(0); each.step < recording.steps;) {
    each.advance();
    calls += Number(isCall(each));
  }
  return calls;
}

describe.each([
  ['asai', 12, ['shift'], (_, body) => `Shift (${body})`, 'vm-dump'],
  ['fujii', 11, FOUR, (by, body) => `Grab (${by}, ${body})`, 'vm'],
])('the stages of %s', (paper, count, operators, capture, machine) => {
  const stages = stagesOf(new RegExp(`^${paper}-`));
  const cases = samples({ operators }, (source) => /(shift|control)[^]*\(k\d /.test(source));
  const data = cases.map(({ term }) => dataOf(term, capture));

  test('are all there, and are tried on every operator', () => {
    expect([stages.length, cases.length]).toEqual([count, 20]);
    for (const operator of operators)
      expect(data.join()).toContain(capture(capitalised(operator), '').slice(0, -1));
  });

  test.each(stages)('$id gives the answers of vm', (stage) => {
    const { stdout, error } = run(running(stage, data), { syntax: 'ml' });
    expect([stdout, error]).toEqual([
      cases.map((each) => `Int ${each.stdout}`).join(''),
      undefined,
    ]);
  });

  test(`end in ${machine}: each of its steps is one call of exec`, () => {
    for (const [i, { term }] of cases.slice(0, 8).entries()) {
      const { steps } = run(toMl(term), { syntax: 'ml', machine });
      expect(callsOf(running(stages.at(-1), [data[i]]), ['exec']) - 1).toBe(steps);
    }
  });

  test('run the term that the machine runs', () => {
    const { source } = slide(`${paper}-machine`).scene;
    for (const { scene } of stages)
      expect(run(scene.source).stdout).toBe(`Int ${run(source, { machine }).stdout}`);
  });
});

describe('the stages of danvy', () => {
  const SUMS = [
    ['Num 7', 7],
    ['Add (Add (Add (Num 1, Num 2), Num 3), Num 4)', 10],
    ['Add (Num 1, Add (Num 20, Add (Num 300, Num 4000)))', 4321],
    ['Add (Add (Num 1, Add (Num 2, Num 4)), Add (Add (Num 8, Num 16), Num 32))', 63],
  ];
  const [FIRST, SECOND] = ['Fun (Fun (Var 1))', 'Fun (Fun (Var 0))'];
  const TWICE = 'Fun (Fun (App (Var 1, App (Var 1, Var 0))))';
  const LAMBDAS = [
    ['Num 7', 'Int 7'],
    [`App (App (${FIRST}, Num 1), Num 2)`, 'Int 1'],
    [`App (App (${SECOND}, Num 1), Num 2)`, 'Int 2'],
    [`App (App (App (App (${TWICE}, ${FIRST}), Num 1), Num 2), Num 3)`, 'Int 1'],
    // The inner function must keep the x that it was made with.
    [`App (Fun (App (Fun (App (Fun (App (Var 1, Var 0)), Num 2)), Fun (Var 1))), Num 1)`, 'Int 1'],
  ];
  const [sums, lambdas] = [/^danvy-(step|eval|both)/, /^danvy-(lambda|closures|name|value)/].map(
    stagesOf,
  );

  test.each([
    ...sums.map((stage) => ({ ...stage, cases: SUMS })),
    ...lambdas.map((stage) => ({ ...stage, cases: LAMBDAS })),
  ])('$id gives the same answers', (stage) => {
    const { stdout } = run(
      running(
        stage,
        stage.cases.map(([data]) => data),
      ),
      { syntax: 'ml' },
    );
    expect(stdout).toBe(stage.cases.map(([, answer]) => `${answer}\n`).join(''));
  });

  test('are all there, and only those by name pass over an argument that never ends', () => {
    const omega = 'App (Fun (App (Var 0, Var 0)), Fun (App (Var 0, Var 0)))';
    const ends = (stage) =>
      !run(running(stage, [`App (Fun (Num 1), ${omega})`]), { syntax: 'ml', maxSteps: 5000 }).error;
    expect([sums.length, lambdas.length]).toEqual([7, 6]);
    expect(lambdas.filter(ends).map(({ id }) => id)).toEqual(['danvy-name', 'danvy-name-data']);
  });

  test.each([
    ['danvy-name-data', ['eval'], 'danvy-krivine'],
    ['danvy-value-data', ['eval', 'give'], 'danvy-cek'],
  ])('%s makes a call for each state of its machine', (stage, functions, last) => {
    const { source, machine } = slide(last).scene;
    expect(callsOf(slide(stage).scene.source, functions) - 1).toBe(run(source, { machine }).steps);
  });
});

test.each(LECTURES)('“$title” has no problem, and its changes fit a projector', (lecture) => {
  expect(lecture.problems).toEqual([]);
  for (const page of lecture.slides.flatMap(({ changes }) => changes))
    expect(Number(/--columns: (\d+)/.exec(page)[1])).toBeLessThanOrEqual(56);
});

test('the data that a remark quotes is in the picture', () => {
  const quotes = STAGES.flatMap(({ id, stops }) =>
    stops.flatMap(({ text, scene }) =>
      Array.from(text.matchAll(/<code>(\[?(?:Left|Right|Func|Int) .*?)<\/code>/g), ([, quote]) => ({
        id,
        quote: wordsOf(quote),
        scene,
      })),
    ),
  );
  expect(quotes.length).toBeGreaterThan(15);
  for (const { id, quote, scene } of quotes) expect(panesAt(scene)[0], id).toContain(quote);
});

test('links still find every slide', () => {
  const texts = [...SHIPPED, ...DERIVATIONS.map(({ text }) => text)];
  for (const [i, { slides }] of LECTURES.entries())
    for (const { id } of slides) expect(shippedWithSlide(id, texts)).toBe(DERIVATIONS[i].text);
  expect(SLIDES.map(({ id }) => id).join(' ')).toMatchInlineSnapshot(
    `"danvy danvy-step danvy-step-cps danvy-step-plug danvy-reduce danvy-eval danvy-eval-cps danvy-eval-refocus danvy-both danvy-ck danvy-lambda danvy-closures danvy-name danvy-name-data danvy-krivine danvy-value danvy-value-data danvy-cek asai asai-definitional asai-defunctionalized asai-linearized asai-stack asai-delinearized asai-refunctionalized asai-combined asai-combinators asai-dump asai-instructions asai-flat asai-closures asai-machine fujii fujii-definitional fujii-defunctionalized fujii-linearized fujii-stack fujii-delinearized fujii-am fujii-refunctionalized fujii-combined fujii-combinators fujii-instructions fujii-flat fujii-trails fujii-machine"`,
  );
});
