// What each term of a program became in its translation, and the reverse.

import { describe, expect, test } from 'vitest';
import { translate } from '../../../src/core/translate';
import { TRANSLATION_IDS } from '../../../src/core/translate/catalogue';
import { imageOf, termBehind, termAround } from '../../../src/core/translate/correspondence';
import { GALLERY } from '../../../src/examples';

const textOf = (text, { from, to }) => text.slice(from, to).replace(/\s+/g, ' ').trim();
const placeOf = (text, part) => ({
  from: text.lastIndexOf(part),
  to: text.lastIndexOf(part) + part.length,
});

test.each([
  ['cps', 'let g f x = 1 + f (2 * x)', 'f (2 * x)', ['f (2 * x) (fun v ->', 'v', ')']],
  ['cps', 'let g f x = 1 + f (2 * x)', '2 * x', ['(2 * x)']],
  ['cps', 'let f x = x;; f 1', 'f x = x', ['let f x k = k x']],
  ['cps2', '(define (f x) (+ x 1))', '(+ x 1)', ['(k (+ x 1) m)']],
  ['control', '1 + reset (shift k -> k 2)', 'k 2', ['prompt (k 2)']],
  ['shift', '(+ 1 (prompt (control k 2)))', '(control k 2)', ['(control* (lambda (k) 2))']],
])('by %s, in %s, %s becomes %j', (to, original, term, became) => {
  const { source, correspondence } = translate(original, to);
  const image = imageOf(correspondence, termAround(correspondence, placeOf(original, term)));
  expect(image.map((span) => textOf(source, span))).toEqual(became);
});

test('a continuation comes from the call that it is passed to, and a helper from nothing', () => {
  const original = 'let g f = 1 + f 2;; g succ';
  const { source, correspondence } = translate(original, 'cps');
  const origin = (part) => termBehind(correspondence, placeOf(source, part));
  expect(textOf(original, origin('fun v -> k'))).toBe('1 + f 2');
  expect(textOf(original, origin('2 (fun v'))).toBe('f 2');
  expect(origin('let succ_k')).toBeNull();
});

describe.each(TRANSLATION_IDS)('in the gallery, by %s', (to) => {
  test('every number and operator became something, and each number leads back to itself', () => {
    let checked = 0;
    for (const { source: original, syntax, file } of GALLERY.filter(
      (_, index) => index % 3 === 0,
    )) {
      const { source, correspondence } = translate(original, to, { syntax });
      for (const term of correspondence?.terms ?? []) {
        const text = textOf(original, term);
        if (!/^(\d+$|\(?(shift|control|reset|prompt)\d* )/.test(text)) continue;
        const image = imageOf(correspondence, term);
        expect(image, `${file}: ${text}`).not.toEqual([]);
        checked++;
        if (!/^\d+$/.test(text)) continue;
        const place = image.find((span) => textOf(source, span).includes(text));
        expect(termBehind(correspondence, place), `${file}: ${text}`).toEqual(term);
      }
    }
    expect(checked).toBeGreaterThan(30);
  });
});
