// What the rules of `split` do, in words: which record they make or enter, and what they copy.

import { count, numeral, text, type Text } from '../../../base/text';
import type { ControlPhrases, Scene } from '../../common/control-phrases';
import type { Words } from '../../machine';
import type { HousedContext } from '../housing';
import { isCallOnce, liveCells, type SplitContinuation } from './memory';
import { lengthOfRecord, type StackRecord } from './records';
import type { SplitState, SplitUpkeep } from './step';

type SplitScene = Scene<SplitContinuation>;

export const SPLIT_PHRASES: ControlPhrases<SplitContinuation> = {
  delimit: ({ before, context }) =>
    text`${liveCells(before.s, before.registers) > 0 ? 'The live cells become a record where they lie.' : 'No cell is live, so no record is made.'} ${context(before, 'meta')} waits with a prompt on the metacontinuation. Nothing is copied.`,
  capture({ before, after, k }) {
    const live = liveCells(before.s, before.registers);
    if (isCallOnce(k().capture) && after.registers.place !== before.registers.place)
      return text`gives the whole segment to a one-shot record`;
    return live === 0
      ? text`finds no live cell, and reuses the link`
      : text`draws a line above ${count(live, 'cell')}, and copies none`;
  },
  cleared: () => text`The body starts above the line, with no link.`,
  resume: {
    delimited: (scene) =>
      text`${entering(scene)}. The caller ${scene.context(scene.before, 'meta')} is captured, and waits under a new delimiter.`,
    composed: (scene) =>
      text`${entering(scene)}. The caller ${scene.current(scene.before, 'trail')} is captured, and waits with no delimiter.`,
    abortive: (scene) =>
      text`${entering(scene)}. The caller's cells are dropped: this call never returns.`,
  },
  unwind: ({ rule, after, copied, context, current }, value) =>
    text`The code has ended with ${value}, and there is no link. So ${rule === 'pop-meta' ? text`the delimiter goes, and ${context(after, 'meta')}` : text`the caller ${current(after, 'trail')}`} is reinstated: ${copied > 0 ? `its top, ${count(copied, 'cell')}, is copied` : 'it has no cell to copy'}.`,
};

function entering({ k, after, copied }: SplitScene): string {
  const { place: record } = (k().saved as HousedContext<StackRecord | null>).head;
  const { place: link, memory } = after.registers;
  if (copied > 0)
    return link
      ? `copies only its top, ${count(copied, 'cell')}, and links to the rest`
      : `copies its ${count(copied, 'cell')} back`;
  if (record?.isOneShot && record.segment === memory.segment && record.start === memory.base)
    return `goes back to segment ${numeral(memory.segment.id)}, copies nothing, and spends the record`;
  return link && link === record ? 'makes its record the link' : 'has no cell to copy back';
}

export function toldSplitUpkeep(
  upkeep: SplitUpkeep,
  before: SplitState,
  after: SplitState,
  { copied }: Words,
): Text {
  const [left, now] = [before, after].map(({ registers }) => numeral(registers.memory.segment.id));
  if (upkeep.rule === 'overflow') {
    const isRecorded = after.registers.place !== before.registers.place;
    return text`Segment ${left ?? ''} is full. Its top, ${count(copied, 'cell')}, moves to ${upkeep.isSpare ? 'the spare' : 'a new'} segment, number ${now ?? ''}.${isRecorded ? ' The other live cells stay where they lie, as a one-shot record.' : ''}`;
  }
  const { record } = upkeep;
  const [name, cells] = [numeral(record.id), count(lengthOfRecord(record), 'cell')];
  if (upkeep.rule === 'split')
    return text`Record ${name} is about to be reinstated, but is too long to copy at once. It is cut in two where it lies: it keeps its top, ${cells}, and record ${numeral(record.next?.id ?? 0)} has the rest.`;
  const need = 'The value needs what lies under it, and no other cell is live.';
  if (record.isOneShot)
    return text`${need} Record ${name} is one-shot, so its segment becomes current again. Nothing is copied, and the record is spent.`;
  return text`${need} So the link, record ${name}, is reinstated: ${cells} ${copied === 1 ? 'is' : 'are'} copied${left === now ? '' : ' to a new segment'}.`;
}
