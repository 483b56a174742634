// One sentence for each rule. What becomes of the continuation is the strategy's to say.

import { impossible } from '../../base/errors';
import { variableName } from '../../runtime/environment';
import { take } from '../../base/list';
import { text, toText, type Text } from '../../base/text';
import type { Words } from '../machine';
import type { Contraction } from '../common/contract';
import { calling, lookedUp, told } from '../common/phrases';
import type { CpsPhrases, Moving } from './phrases';
import { cpsFocus, meaningOf } from './read-back';
import { cpsFrames, type CpsContinuation, type CpsState, type Swap } from './state';
import { UNNAMED } from './syntax';
import { savedView } from './view';

export class CpsNarrator {
  constructor(
    private readonly after: CpsState,
    private readonly words: Words,
    private readonly phrases: CpsPhrases,
  ) {}

  tell(before: CpsState): Text {
    const { after, words, phrases } = this;
    const id = after.rule?.id;
    if (id === 'overflow' || id === 'underflow')
      return toText(phrases[id]?.(this.moving()) ?? impossible(`no sentence for ${id}`));

    if (after.contraction) return this.contracted(after.contraction, before);

    const e = before.code?.expression;
    const next = this.next();
    if (!e || e.kind === 'return')
      return text`⋆ is given ${next}. The continuation ${this.top(before.K)} is ${phrases.popped}, and goes on with that value${this.named(' as ')}.`;
    switch (e.kind) {
      case 'capture': {
        const k = words.transferred();
        const saved = words.context(savedView(k.saved as Swap).segments(), 'heap');
        return text`${words.code('callcc')} ${phrases.capture(this.moving())}: ${words.code(e.source.binder.name)} is now ${words.value(k)}, which means ${saved}.`;
      }
      case 'join':
        return e.source.kind === 'capture'
          ? text`${words.code('callcc')} is called like any function. First its continuation ${this.top(after.K)} is ${phrases.pushed}.`
          : text`Every branch of ${next} ends in the same continuation. So that, ${this.top(after.K)}, is ${phrases.pushed}.`;
      case 'read': {
        const focus = cpsFocus(after);
        const value = focus.term ? impossible('a name gave no value') : focus.value;
        const found =
          e.source.kind === 'global'
            ? lookedUp(e.source, value, words)
            : text`The store says that ${words.code(variableName(e.source))} is ${words.value(value)}.`;
        return e.continuation
          ? text`${found} It is read now${this.named(', as ')}, before a later operand can change it.`
          : text`${found} That value goes to ⋆.`;
      }
      default:
        return impossible(`a ${e.kind} left no contraction`);
    }
  }

  private contracted(contraction: Contraction, before: CpsState): Text {
    const { after, words, phrases } = this;
    const call = (): Text => calling(contraction.operands, words);
    switch (contraction.rule) {
      case 'resume':
        return text`${call()} ${phrases.restore(this.moving())}. The caller is dropped.`;
      case 'call':
        return after.K === before.K
          ? text`${told(contraction, words)} A tail call passes ⋆ on as it is, so it adds no frame.`
          : text`${call()} goes on with its body. The call's continuation ${this.top(after.K)} is ${phrases.pushed}.`;
      case 'op':
      case 'call-primitive':
        return text`${told(contraction, words)}${after.code ? this.named(' That value becomes ', '.') : ' That value goes to ⋆.'}`;
      default:
        return told(contraction, words);
    }
  }

  private moving(): Moving {
    return { ...this.after, copied: this.words.copied };
  }

  /** The source term, or the value, that the step led to. */
  private next(): Text {
    const focus = cpsFocus(this.after);
    return focus.term ? this.words.term(focus.term) : this.words.value(focus.value);
  }

  /** The parameter that has just got a value, if the CPS form shows it. */
  private named(lead: string, end = ''): Text {
    const { code } = this.after;
    if (!code || code.term || code.parameter === UNNAMED) return [];
    return text`${lead}${this.words.code(code.parameter.name)}${end}`;
  }

  private top(K: CpsContinuation): Text {
    const [frame = impossible('there is no frame')] = take(cpsFrames(K), 1);
    return this.words.context([{ cells: () => [], frames: () => meaningOf(frame) }], 'stack');
  }
}
