// A figure, such as `{total}`, stands in a lecture's text for something that is measured from a run.

import { cellsAt } from '../core/base/snapshot';
import { count } from '../core/base/text';
import type { Recording } from '../core/recording/recording';
import { escapeXml } from '../export/svg/xml';
import type { Html } from './lecture';

export const FIGURES = {
  step(recording, step) {
    const copiedBy = (at: number): number => recording.history.seek(Math.max(0, at)).world.copied;
    return count(copiedBy(step) - copiedBy(step - 1), recording.totals().unit);
  },
  height({ history }, step) {
    const { engine, state } = history.seek(step);
    return count(state ? cellsAt(engine.depth(state)) : 0, 'cell');
  },
  total: (recording) => count(recording.totals().copied, recording.totals().unit),
  largest: (recording) => count(recording.totals().largestCopy, recording.totals().unit),
  allocated: (recording) => count(recording.totals().allocated, 'cell'),
  peak: (recording) => count(recording.totals().peak, 'cell'),
  result(recording) {
    const { stdout, error } = recording.outcome();
    const last = stdout.trimEnd().split('\n').at(-1) ?? '';
    return error ? 'an error' : `<code>${escapeXml(last)}</code>`;
  },
} satisfies Record<string, (recording: Recording, step: number) => Html>;

/** Its name, another machine to measure it on, and another operator to measure it with. */
export const FIGURE = new RegExp(
  `^\\{(${Object.keys(FIGURES).join('|')})(?: on ([\\w-]+))?(?: with (\\w+))?\\}`,
);
