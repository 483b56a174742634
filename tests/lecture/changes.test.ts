// Parts, and slides whose program is derived from another's.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beatsOf } from '../../src/lecture/beats';
import { diffOf } from '../../src/lecture/diff';
import { handoutOf } from '../../src/lecture/handout';
import { recorder, rehearse } from '../../src/lecture/rehearse';
import { seeded } from '../support/programs';
import { panesAt, wordsOf } from './support';

// Users hold lectures like this. Add to the end of this file, but never change it.
const STORED = readFileSync(new URL('../fixtures/lecture-parts-v1.txt', import.meta.url), 'utf8');
const fence = (settings, program) => `\`\`\`ml ${settings}\n${program}\n\`\`\`\n`;
const derived = (before, after, settings = '') =>
  `## A {#a}\n${fence('', before)}## B\n${fence(`from=a ${settings}`, after)}`;
const problemsOf = (text) =>
  rehearse(text).problems.map(({ line, message }) => `${line} ${message}`);

describe('a stored lecture with parts and changes', () => {
  const lecture = rehearse(STORED);
  const [direct, accumulating] = lecture.slides;

  test('has its parts in place, and no slide for them', () => {
    expect(lecture.problems).toEqual([]);
    expect(
      beatsOf(lecture)
        .map(({ name }) => name)
        .slice(0, 4),
    ).toEqual(['direct.1', '2.0', '2.1', '2.2']);
    expect(direct.scene.source).toMatch(
      /^let add \(a, b\) = a \+ b\n[^]*;; sum\n {2}\[1; 2;\n {3}3\]\n$/,
    );
    expect(panesAt(direct.stops[0].scene)[0]).toMatch(
      /^add \(1, add \(2, add \(3, \(match \[\] with/,
    );
  });

  test('marks the words that have changed', () => {
    const marked = (tag) => accumulating.changes[0].match(new RegExp(`<${tag}>.*?</${tag}>`, 'g'));
    expect(marked('ins').map(wordsOf).slice(0, 2)).toEqual(['total', 'total']);
    expect(marked('del').map(wordsOf)[0]).toBe('0');
  });

  test('has both runs at the same call, and ends them together', () => {
    const [meeting, end] = accumulating.stops.map(({ scene }) => panesAt(scene));
    expect(meeting).toEqual(['sum (add (1, 2)) [3]', 'add (1, add (2, 3))']);
    expect(end).toEqual(['6', '6']);
  });

  test('never takes the earlier run backwards', () => {
    const comparison = recorder()(accumulating.scene);
    const steps = Array.from({ length: comparison.steps + 1 }, (_, i) => comparison.stepsAt(i)[1]);
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect(steps[0]).toBe(0);
  });

  test('has the changes and both pictures in its handout', () => {
    const handout = handoutOf(lecture);
    expect(handout).toContain(accumulating.changes[0]);
    expect(handout).toMatch(
      /<svg(?:(?!<\/svg>)[^])*With an accumulator(?:(?!<\/svg>)[^])*With a stack/,
    );
  });
});

test.each(['reduce', 'ck', 'bubble', 'vm', 'cps-heap'])('a stop finds a call on %s', (machine) => {
  const text = `## A\n${fence(`machine=${machine}`, 'let f x = x + 1 ;; f (f 1)')}- @call f 2: x`;
  expect(panesAt(rehearse(text).slides[0].stops[0].scene)).toEqual(['2 + 1']);
});

// prettier-ignore
test.each([
  ['a part that is missing', `## A\n${fence('part=a', '1')}${fence('', '1 +\n<<b>>')}`, '7 There is no part "b".'],
  ['a part that includes itself', `## A\n${fence('part=a', '<<a>>')}${fence('', '<<a>>')}`, '3 The part "a" includes itself.'],
  ['two parts of one name', `## A\n${fence('part=a', '1')}${fence('part=a', '2')}`, '5 Another part has the name "a".'],
  ['an error in a part', `## A\n${fence('', '1 +\n<<a>>')}${fence('part=a', '2 +\n(3 / 0)')}`, '8 This program fails.'],
  ['a slide that comes later', `## A\n${fence('from=b', '1')}## B {#b}\n${fence('', '2')}`, '2 No earlier slide with a program is called "b".'],
  ['a function that one program lacks', derived('1', 'let f x = x ;; f 1', 'meet=f'), '6 The two programs do not both have a function f.'],
  ['meet alone', `## A\n${fence('meet=f', '1')}`, '2 The setting meet needs from'],
  ['an error in the later program', derived('1', '1 +'), 'This program fails.'],
  ['a call that is never made', `## A\n${fence('', '1 + 1')}- @call f: x`, '5 The run never reaches @call f: it never calls that function.'],
])('%s is reported with its line', (_, text, problem) => {
  const straight = problemsOf(text).join('\n').replace(/[“”]/g, '"');
  expect(straight).toContain(problem);
});

test('parts that double one another stop at the limit on a program', () => {
  const doubling = Array.from({ length: 60 }, (_, i) =>
    fence(`part=p${i + 1}`, `<<p${i}>>\n<<p${i}>>`),
  );
  const text = `## A\n${fence('', '<<p60>>')}${fence('part=p0', '1;;')}${doubling.join('')}`;
  expect(problemsOf(text)).toEqual([expect.stringMatching(/^2 The program is longer than/)]);
});

test('without parts, a line such as <<a>> is the program’s own', () => {
  const text = '## A\n```scheme\n(define <<a>> 1)\n<<a>>\n```\n';
  expect(problemsOf(text)).toEqual([]);
});

test('a long change is shown a page at a time, with every line, and stays text', () => {
  const lines = (word) => Array.from({ length: 60 }, (_, i) => `"<${word}>${i}" ;;`).join('\n');
  const lecture = rehearse(derived(lines('b'), lines('i')));
  const names = beatsOf(lecture).map(({ name }) => name);
  expect(names).toEqual(['a.0', '2.0', '2.0.2', '2.0.3']);
  const html = lecture.slides[1].changes.join('');
  expect(html.match(/\d+\+</g)).toHaveLength(60);
  expect(html).not.toMatch(/<[bi]>/);
});

test('each side of a diff is its program, line for line', () => {
  const line = fc
    .array(fc.constantFrom('let', 'x', 'y', ' ', '(', '::', '1'))
    .map((words) => words.join(''));
  const program = fc.array(line).map((lines) => [...lines, 'end'].join('\n'));
  fc.assert(
    fc.property(program, program, (before, after) => {
      const rows = diffOf(before, after);
      const textOf = (line) => line.words.map(({ text }) => text).join('');
      const side = (name) =>
        rows
          .flatMap((row) => row[name] ?? [])
          .map(textOf)
          .join('\n');
      expect([side('before'), side('after')]).toEqual([before, after]);
      for (const row of rows.filter(({ isSame }) => isSame))
        expect(textOf(row.before)).toBe(textOf(row.after));
    }),
    seeded(100),
  );
});
