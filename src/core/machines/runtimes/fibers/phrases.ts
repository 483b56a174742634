// What the rules of `fibers` do, in words: which fiber runs, and which pointer is cut or set.

import { count, numeral, text, type Text } from '../../../base/text';
import type { ControlPhrases, Scene } from '../../common/control-phrases';
import type { Words } from '../../machine';
import type { FiberContinuation, FiberRegisters } from './memory';
import type { FiberState, FiberUpkeep } from './step';

/** "fiber 2" */
export function fiberOf({ registers }: { readonly registers: FiberRegisters }): string {
  return `fiber ${numeral(registers.place.fiber)}`;
}

export function fiberPhrases(isMultiShot: boolean): ControlPhrases<FiberContinuation> {
  const linking = ({ before, copied }: Scene<FiberContinuation>): string =>
    `makes ${fiberOf(before)} the parent of ${isMultiShot ? 'the copy' : 'its chain, and spends it'}. ${copied > 0 ? `${count(copied, 'cell')} had to be copied` : 'No cell moves'}`;
  const delimited = (scene: Scene<FiberContinuation>): Text =>
    text`${linking(scene)}. The caller ${scene.context(scene.before, 'meta')} waits under a delimiter.`;
  return {
    delimit: ({ before, after, context }) =>
      text`A return address is pushed, and ${context(before, 'meta')} waits on ${fiberOf(before)}. The body starts on its new child, ${fiberOf(after)}, which is marked as a delimiter.`,
    capture({ before }) {
      const { t, m } = before.registers;
      const chain = t ? `the chain from ${fiberOf(before)}` : fiberOf(before);
      return m ? text`cuts ${chain} from its parent` : text`takes ${chain}, root and all`;
    },
    cleared: ({ after }) => text`No cell moves. The body starts on the new ${fiberOf(after)}.`,
    removed: () => text`No cell moves, and the delimiter goes`,
    resume: {
      delimited,
      abortive: delimited,
      composed: (scene) =>
        text`${linking(scene)}. The chain has no mark, so a capture can reach the caller ${scene.current(scene.before, 'trail')}.`,
    },
    unwind: ({ before, after, current }, value) =>
      before.registers.place.fiber === after.registers.place.fiber
        ? text`The body has ended with ${value}, so its trap cell is popped. ${current(after, 'meta')} goes on, still on ${fiberOf(after)}.`
        : text`The code has ended with ${value}, so ${fiberOf(before)} is freed. Its parent, ${fiberOf(after)}, gets the value, and ${current(after, before.registers.t ? 'trail' : 'meta')} goes on.`,
  };
}

export function toldFiberUpkeep(upkeep: FiberUpkeep, after: FiberState, words: Words): Text {
  const cells = count(words.copied, 'cell');
  if (upkeep.rule === 'grow')
    return text`There is no room left on ${fiberOf(after)}. So all that it holds, ${cells}, is copied to a stack of twice the capacity, ${numeral(upkeep.capacity)}.`;
  if (upkeep.rule === 'offer') {
    const [effect, mark] = [words.value(upkeep.effect), words.prompt(upkeep.mark)];
    const onwards = `to the parent, fiber ${numeral(upkeep.parent)}`;
    return after.rule?.id === 'perform'
      ? text`${effect} is performed on ${fiberOf(after)}, but ${mark} has no case for it. So its fiber starts the continuation's chain, and the effect goes on ${onwards}.`
      : text`${mark} has no case for ${effect} either. So its fiber joins the chain, and the effect goes on ${onwards}.`;
  }
  const { original, fibers } = upkeep.clone;
  return text`${words.value(original)} is about to be called, and a call uses up its fibers. So they are copied first: ${count(fibers, 'fiber')}, with ${cells}. The call will use the copy.`;
}
