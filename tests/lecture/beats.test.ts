import { expect, test } from 'vitest';
import { beatAtLine, beatNamed, beatsOf } from '../../src/lecture/beats';
import { rehearse } from '../../src/lecture/rehearse';
import { SHIPPED, shippedWithSlide } from '../../src/lecture/shipped';
import { LECTURES, panesAt } from './support';

const BEATS = LECTURES.flatMap(beatsOf);
const named = (name, step = 0) => beatNamed(BEATS, name, { source: '', machine: 'flat', step });

test.each(LECTURES)('“$title” has no problem, and no figure left unmeasured', (lecture) => {
  expect(lecture.problems).toEqual([]);
  for (const { text, question } of lecture.slides.flatMap(({ stops }) => stops))
    expect(text + (question?.answer ?? '')).not.toMatch(/[{}`$]/);
});

test.each([
  ...['context', 'delimiter', 'function', 'caller', 'operators', 'class', 'class-trail'],
  ...['reset', 'capture', 'twice', 'control', 'pointers', 'generator', 'coroutines', 'trail'],
  ...[
    'systems-copy',
    'systems-split',
    'systems-fibers',
    'one-yield',
    'one-shot',
    'second-shot',
    'heap-frames',
  ],
])('links still find the slide %s', (id) => {
  expect(LECTURES[SHIPPED.indexOf(shippedWithSlide(id))].slides.map((slide) => slide.id)).toContain(
    id,
  );
});

test('each beat is found by its name, at any step', () => {
  for (const beat of BEATS) expect(named(beat.name)).toBe(beat);
  expect(named('twice.question').name).toBe('twice.6');
});

test.each(['capture', 'capture.0', 'capture.9', 'capture.x'])(
  '%s names no stop, so the step chooses one',
  (name) => {
    expect([0, 15, 99].map((step) => named(name, step).name)).toEqual([
      'capture.1',
      'capture.2',
      'capture.4',
    ]);
  },
);

test.each(['', 'juggling', 'juggling.1', 'constructor'])('“%s” is no slide', (name) => {
  expect(named(name)).toBeUndefined();
});

test('a slide opens before its first stop only if it has something to say', () => {
  const slide = (text, cue) => `## A\n${text}\n\`\`\`ml\n1 + 2\n\`\`\`\n- ${cue}: x\n`;
  const text = slide('Look.', '@end') + slide('Look.', '@start') + slide('', '@end') + '## Last';
  const beats = beatsOf(rehearse(text));
  expect(beats.map(({ name }) => name)).toEqual(['1.0', '1.1', '2.1', '3.1', '4.0']);
  expect([1, 6, 7, 99].map((line) => beatAtLine(beats, line).name)).toEqual([
    '1.0',
    '1.1',
    '2.1',
    '4.0',
  ]);
});

test.each([
  ['class-context.2', ['1 + 2 * 7']],
  ['class-calls.2', ['3 * (2 * (1 * 1))']],
  ['class-drop.2', ['1 + ⟨2 * (3 + (shift k -> 4))⟩']],
  ['class-twice.4', ['1 + ⟨⟨2 * 10⟩⟩']],
  ['class-twice.5', ['21']],
  ['class-exit.1', ['⟨2 * (3 * (4 * (shift k -> 0)))⟩']],
  ['class-search.2', ['⟨⟨⟨let y = 10 in [1 + y]⟩ @ k₂ 20⟩ @ k₁ 2⟩']],
  ['class-search.3', [expect.stringContaining('⟨let x = 2 in')]],
  ['class-against.5', ['9', '5']],
  ['class-trail.3', ['1 + ⟨10 * (2 * (3 + 4))⟩']],
  ['class-reverse.2', ['⟨1 :: ⟨2 :: ⟨visit [3]⟩⟩⟩', '⟨2 :: 1 :: visit [3]⟩']],
  ['class-reverse.3', ['[1; 2; 3]', '[3; 2; 1]']],
])('the model lecture’s stop %s shows what its remark says', (name, panes) => {
  expect(panesAt(named(name).scene)).toEqual(panes);
});
