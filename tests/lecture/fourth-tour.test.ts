// The tour says that a deep handler is to a shallow one as shift0 is to control0.

import { expect, test } from 'vitest';
import { record, run } from '../../src/core';
import { plain } from '../../src/core/base/text';
import { FOURTH_TOUR } from './support';

const lesson = (id) => FOURTH_TOUR.find((each) => each.id === id);
const output = (source) => run(source).stdout;
const withControl0 = (source) => output(source.replaceAll('shift0', 'control0'));

test('the handlers give the results of the operators, and so do their variants', () => {
  const [zeros, deep, shallow] = ['zeros', 'deep', 'shallow'].map(lesson);
  expect([output(zeros.source), withControl0(zeros.source)]).toEqual(['41\n', '4\n']);
  expect([output(deep.source), output(shallow.source)]).toEqual(['41\n', '4\n']);
  expect([withControl0(zeros.variant), output(shallow.variant)]).toEqual(['41\n', '41\n']);
});

test.each([
  ['handler', 1, '10 * □', 'deep'],
  ['deep', 2, '2 + □', 'deep'],
  ['shallow', 1, '□', 'shallow'],
  ['shallow', 3, '10 *', 'deep'],
])('in %s, the stop of index %i has a card with %s, which is %s', (id, index, quote, depth) => {
  const { scene } = lesson(id).stops[index];
  const card = record(scene.source).snapshot(scene.step).heap.cards.at(-1);
  expect([card.step, card.depth]).toEqual([scene.step, depth]);
  expect(plain(card.context)).toContain(quote);
});
