// The sentences for the moves of OCaml's effects and exceptions.

import { text, type Text } from '../../base/text';
import type { Deed } from '../../runtime/control/stage';
import type { Continuation } from '../../runtime/values';
import type { Engine, Words } from '../machine';
import { passing } from './phrases';

// prettier-ignore
type HandlerDeed = Deed & {
  readonly rule: 'perform' | 'reperform' | 'continue' | 'discontinue' | 'suspend' | 'value-case' | 'exception-case';
};

interface Telling {
  readonly engine: Engine;
  readonly words: Words;
  /** What runs after the move. */
  readonly next: Text;
}

export function toldOfHandler(deed: HandlerDeed, { engine, words, next }: Telling): Text {
  const contextOf = (k: Continuation): Text =>
    words.context(engine.viewSaved(k).segments(), 'heap');
  switch (deed.rule) {
    case 'perform':
    case 'reperform': {
      const { k, effect, prompt, passed, from } = deed;
      const way = text`${words.prompt(prompt)}${passing(passed, words)}`;
      if (from)
        return text`That handler declines ${words.value(effect)}, so it goes on to ${way}. ${words.value(k)} takes in ${words.value(from)}, and is ${contextOf(k)}.`;
      const handler =
        k.reach?.depth === 'deep' ? 'with the handler around it' : 'without the handler';
      return text`${words.value(effect)} is performed, and goes to ${way}. That captures ${contextOf(k)} as ${words.value(k)}, ${handler}.`;
    }
    case 'continue':
    case 'discontinue': {
      const { k, value, prompt } = deed;
      const under = prompt === k.reach?.prompt ? 'its own' : 'a new';
      const then = deed.rule === 'continue' ? 'goes in its hole' : 'is raised in its hole';
      return text`${words.value(k)} is put back under ${under} ${words.prompt(prompt)}, and ${words.value(value)} ${then}.`;
    }
    case 'suspend':
      return text`The context ${contextOf(deed.k)} becomes the continuation ${words.value(deed.k)}, which waits for its first value.`;
    case 'value-case':
      return text`The body has ended with ${words.value(deed.value)}, so ${words.prompt(deed.prompt)} goes, and its case for a value runs. ${next} is next.`;
    case 'exception-case':
      return text`${words.value(deed.exception)} is raised, and goes to ${words.prompt(deed.prompt)}${passing(deed.passed, words)}. All that waits inside it is dropped.`;
  }
}
