import { impossible } from '../../errors';
import { is } from '../../language/values';
import type { World } from '../../language/world';
import type { Words } from '../../machines/machine';
import { clip, compact, styled, text, toText, type Text } from '../../text';
import type { Run } from '../run';
import { printAlone, printContext } from './read-back';

const PHRASE_WIDTH = 34;

/** The machine says what its rule did. What any machine would say of the program as a whole is added here. */
export function sentenceOf(before: Run | null, after: Run): Text {
  const { engine, state, world } = after;
  if (!state)
    return text`There is nothing to step: ${world.output ? 'every result is a value already' : 'no expression needs to be evaluated'}.`;
  const words = wordsFor(world, world.copied - (before?.world.copied ?? 0));
  if (!before?.upcoming) {
    const focus = engine.focus(state);
    const whole = focus.term ? words.term(focus.term) : words.value(focus.value);
    const brackets = whole.some((piece) => piece.text.includes('⟨'))
      ? ' The brackets ⟨ ⟩ stand for a reset.'
      : '';
    const setting = engine.substitutes ? '' : ', in an environment with no variables';
    return text`Nothing has run yet. The machine is about to evaluate ${whole}${setting}.${brackets}`;
  }

  const opening =
    before.upcoming === before.state ? '' : 'The next top-level form starts, on a fresh machine. ';
  const result = engine.result(state);
  const printed = world.output.slice(before.world.output.length);
  let closing: Text = [];
  if (result !== undefined) {
    const what = after.upcoming ? 'This form' : 'The program';
    closing = is(result, 'void')
      ? text` ${what} has ended.`
      : text` ${what} has ended, with the result ${words.value(result)}.`;
  } else if (printed) {
    closing = text` It prints ${words.code(JSON.stringify(printed.slice(0, PHRASE_WIDTH)))}.`;
  }
  return compact(text`${opening}${engine.narrate(before.upcoming, state, words)}${closing}`);
}

function wordsFor(world: World, copied: number): Words {
  const code = (phrase: Text): Text => styled(phrase, { role: 'code' });
  return {
    value: (value) => code(printAlone({ value }, world, PHRASE_WIDTH)),
    term: (term, environment = null) =>
      code(printAlone({ term, environment }, world, PHRASE_WIDTH)),
    code: (phrase) => code(clip(toText(phrase), PHRASE_WIDTH)),
    context: (segments, region) => code(printContext(region, segments, world, PHRASE_WIDTH)),
    transferred: () => world.lastTransferred ?? impossible('nothing was captured'),
    copied,
  };
}
