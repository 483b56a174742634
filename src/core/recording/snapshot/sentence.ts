// The sentence that says what a step did.

import { impossible } from '../../base/errors';
import type { Detail } from '../../base/snapshot';
import { HOLE } from '../../printing/marks';
import { is, isFunction, isLocation } from '../../runtime/values';
import { toldMove } from '../../machines/common/move-phrases';
import { promptLabel } from './prompt-label';
import type { Words } from '../../machines/machine';
import { clip, compact, lengthOf, plain, styled, text, toText, type Text } from '../../base/text';
import { ReadBack } from '../read-back';
import type { Run } from '../run';
import { programSentence } from './program-sentence';

const PHRASE_WIDTH = 34;
/** A sentence longer than this is told again with narrower phrases. */
const SENTENCE_LENGTH = 190;
const NARROWER_WIDTHS = [26, 18, 12, 8];
const TIGHT_WIDTH = 12;

/** The machine says what its rule did. What any machine would say of the program as a whole is added here. */
export function sentenceOf(
  before: Run | null,
  after: Run,
  detail: Detail = 'cells',
  isLibraryOpen = false,
): Text {
  const { engine, state, world } = after;
  if (!state)
    return text`There is nothing to step: ${world.output ? 'every result is a value already' : 'no expression needs to be evaluated'}.`;
  const copied = world.copied - (before?.world.copied ?? 0);
  // Things go by the names that they had before the step, which may have defined new ones.
  const readBack = new ReadBack(before ?? after);
  const wordsOf = (width: number): Words => wordsFor(readBack, after, copied, width);
  const words = wordsOf(PHRASE_WIDTH);
  if (!before?.upcoming) {
    const focus = engine.focus(state);
    const whole = focus.term ? words.term(focus.term) : words.value(focus.value);
    if (engine.introduce) return text`Nothing has run yet. ${engine.introduce(whole)}`;
    const brackets = whole.some((piece) => piece.text.includes('⟨'))
      ? ' The brackets ⟨ ⟩ stand for a reset.'
      : '';
    const setting =
      engine.substitutes || detail === 'frames' ? '' : ', in an environment with no variables';
    return text`Nothing has run yet. The machine is about to evaluate ${whole}${setting}.${brackets}`;
  }

  const { upcoming } = before;
  const opening = upcoming === before.state ? '' : 'The next top-level form starts. ';
  const printed = world.output.slice(before.world.output.length);
  const { move } = state;
  const narrate = (words: Words): Text =>
    (move && detail === 'cells' ? engine.narrateMove?.(upcoming, state, words) : null) ??
    (move && toldMove(move, engine, words)) ??
    (detail === 'frames' && !engine.isAfterUpkeep?.(state)
      ? programSentence({ engine, world, words, isLibraryOpen }, upcoming, state)
      : null) ??
    engine.narrate(upcoming, state, words);
  const tell = (words: Words, hasRoom: boolean): Text =>
    text`${opening}${narrate(words)}${closingOf(after, printed, words, hasRoom)}`;
  let told = tell(words, true);
  for (const width of NARROWER_WIDTHS)
    if (lengthOf(told) > SENTENCE_LENGTH) told = tell(wordsOf(width), width > TIGHT_WIDTH);
  return compact(told);
}

/** Where there is no room for the result, the output still shows it. */
function closingOf(after: Run, printed: string, words: Words, hasRoom: boolean): Text {
  if (after.world.hasExited) return text` The program ends here.`;
  const result = after.state ? after.engine.result(after.state) : undefined;
  if (result === undefined)
    return printed
      ? text` It prints ${words.code(JSON.stringify(printed.slice(0, PHRASE_WIDTH)))}.`
      : [];
  const what = after.upcoming ? 'This form' : 'The program';
  return hasRoom && !is(result, 'void')
    ? text` ${what} has ended, with the result ${words.value(result)}.`
    : text` ${what} has ended.`;
}

function wordsFor(readBack: ReadBack, { world }: Run, copied: number, width: number): Words {
  const code = (phrase: Text): Text => styled(phrase, { role: 'code' });
  return {
    value(value, name) {
      const shown = code(readBack.value(value, width));
      const isNamesake = name !== undefined && plain(name) === plain(shown);
      if (!isLocation(value)) return isNamesake && isFunction(value) ? toText('a function') : shown;
      const holding = code(readBack.slots(value, width));
      if (isNamesake) return text`a location that holds ${holding}`;
      return width > TIGHT_WIDTH ? text`${shown} (holding ${holding})` : shown;
    },
    term: (term, environment = null) => code(readBack.alone({ term, environment }, width)),
    code: (phrase) => code(clip(toText(phrase), width)),
    context(segments, region) {
      const context = code(readBack.context(region, segments, width));
      return plain(context) === HOLE.writtenAs ? text`${context} (empty)` : context;
    },
    prompt: (prompt) => code(promptLabel(prompt, readBack, width)),
    transferred: () => world.lastTransferred ?? impossible('nothing was captured'),
    copied,
  };
}
