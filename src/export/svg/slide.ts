// One step as a slide: a pane for each run, side by side. Every part has the same place at every step.

import type { Comparison } from '../../core/recording/comparison';
import { peakOf } from '../../core/recording/timeline';
import type { Recording } from '../../core/recording/recording';
import { extentOf, type ReadBackExtent } from '../../core/recording/read-back/extent';
import { snapshotAt } from '../../core/recording/snapshot';
import { needsOf } from '../../core/recording/snapshot/needs';
import type { Detail, Snapshot } from '../../core/base/snapshot';
import { clip, numeral, toText, join, text, type Text } from '../../core/base/text';
import { codeLabels, codeLines, pitchOf } from '../../diagram/code-lines';
import { horizontal, line } from '../../diagram/layout';
import type { Bounds, Label, Layout, Shape, Size } from '../../diagram/layout';
import { layOutState } from '../../diagram/state';
import { columnsIn, label, MONO, SANS } from '../../diagram/typography';
import { backgroundsOf, paragraph } from './prose';

/** In pixels. */
export const SLIDE: Size = { width: 1280, height: 720 };

/** A slide is laid out this wide and then scaled, so its type is as large as its panes allow. */
const WIDTH = { alone: 1024, compared: 1152, pane: 360 };
const MARGIN = 20;
/** The heights of a pane's parts. Its diagram takes the rest. */
const HEADING = 42;
const PROGRAM = 50;
const SOURCE = 18;
const FOOT = 8;
/** A program that outgrows so many characters has a column, of at most so many. */
const COLUMN = { from: 130, most: 40, size: 13.5 };
const ALONE = { sentence: 58, formula: 32 };
const COMPARED = { sentence: 96, formula: 46 };

const extents = new WeakMap<Recording, Pick<ReadBackExtent, 'length' | 'columns'>>();

export interface Slide extends Size {
  readonly title: string;
  readonly panes: readonly Pane[];
}

export interface Pane {
  readonly words: readonly Shape[];
  readonly diagram: { readonly box: Bounds; readonly layout: Layout } | null;
}

/** The comparison must be complete, since rows are sized for the whole run. */
export function layOutSlide(comparison: Comparison, step: number, detail: Detail = 'cells'): Slide {
  const { recordings, operators, titles } = comparison;
  const isCompared = recordings.length > 1;
  const width = isCompared ? Math.max(WIDTH.compared, recordings.length * WIDTH.pane) : WIDTH.alone;
  const height = (width * SLIDE.height) / SLIDE.width;
  const steps = comparison.stepsAt(step);
  const panes = recordings.map((recording, pane) => {
    const share = width / recordings.length;
    // An earlier program stands on the left.
    const place = titles.length > 0 ? recordings.length - 1 - pane : pane;
    const box = { x: place * share, y: 0, width: share, height };
    const name = isCompared
      ? (titles[pane] ?? operators[pane]?.name ?? recording.machine.id)
      : null;
    return paneOf(recording, steps[pane] ?? 0, name, box, detail);
  });
  return { width, height, title: `Step ${numeral(step)}`, panes };
}

/** Only a pane that is one of several has a name. */
function paneOf(
  recording: Recording,
  step: number,
  name: string | null,
  box: Bounds,
  detail: Detail,
): Pane {
  const { program, error, steps } = recording;
  const band = (y: number, height: number): Bounds => ({
    x: box.x + MARGIN,
    y,
    width: box.width - 2 * MARGIN,
    height,
  });
  const frame = [
    ...(box.x > 0 ? [line('divider', box, { x: box.x, y: box.height })] : []),
    ...headingOf(recording, step, name, band(0, HEADING + 6)),
  ];
  if (!program) {
    const reason = paragraph('muted', toText(error?.message ?? ''), band(HEADING, 200), 16);
    return { words: [...frame, ...reason], diagram: null };
  }

  const snapshot = snapshotAt(recording, step, {}, detail);
  const column = name === null ? programWidth(recording) : 0;
  const top = HEADING + (column > 0 ? 0 : PROGRAM);
  const { sentence, formula } = name === null ? ALONE : COMPARED;
  const ruleTop = box.height - FOOT - formula - SOURCE;
  const bottom = ruleTop - sentence;
  const across = (y: number): Shape =>
    horizontal('divider', box.x + MARGIN, box.x + box.width - MARGIN, y);
  const room = {
    x: box.x + column,
    y: top + 2,
    width: box.width - column,
    height: bottom - top - 4,
  };
  const now =
    column > 0
      ? programColumn(snapshot, { ...band(top + 8, room.height - 10), width: column - MARGIN })
      : paragraph('mono', withDefinitions(snapshot), band(HEADING, PROGRAM - 4), 24);
  const failure = step === steps ? error?.message : undefined;
  return {
    words: [
      ...frame,
      ...now.flatMap(backgroundsOf),
      ...now,
      across(top),
      across(bottom),
      ...paragraph('', snapshot.sentence, band(bottom + 3, ruleTop - bottom - 3), 18),
      ...(failure === undefined
        ? ruleOf(snapshot, band(ruleTop, SOURCE), band(ruleTop + SOURCE, formula))
        : paragraph(
            'danger',
            toText(`The run stops here. ${failure}`),
            band(ruleTop, SOURCE + formula),
            16,
          )),
    ],
    diagram: {
      box: room,
      layout: layOutState(snapshot, {
        ...room,
        peak: peakOf(recording.history.timeline()),
        needs: needsOf(recording),
        unfolded: {},
      }),
    },
  };
}

/** 0 if the program always fits above the diagram. */
function programWidth(recording: Recording): number {
  const { length, columns } = extents.get(recording) ?? extentOf(recording);
  extents.set(recording, { length, columns });
  return length > COLUMN.from
    ? MARGIN + Math.min(columns, COLUMN.most) * COLUMN.size * MONO + 4
    : 0;
}

/** The program, indented, and under it as many of its definitions as there is room for. */
function programColumn({ program, where }: Snapshot, box: Bounds): Label[] {
  const [columns, rows] = [
    columnsIn(box.width, COLUMN.size),
    Math.floor(box.height / pitchOf(COLUMN.size)),
  ];
  const lines = codeLines(program, columns, rows - Math.min(where.length, 2));
  const definitions =
    where.length > 0
      ? codeLines(text`where ${join(where, ', ')}`, columns, rows - lines.length)
      : [];
  return codeLabels('', box, [...lines, ...definitions], COLUMN.size);
}

function withDefinitions({ program, where }: Snapshot): Text {
  return where.length === 0 ? program : text`${program}  where ${join(where, ', ')}`;
}

function headingOf(recording: Recording, step: number, name: string | null, box: Bounds): Shape[] {
  const y = box.y + box.height / 2;
  const left = { x: box.x, y };
  const right = { x: box.x + box.width, y };
  const number = `Step ${numeral(step)}`;
  if (name === null)
    return [
      label('strong', left, number, 20),
      label('muted', right, recording.machine.name, 14, 'end'),
    ];
  return [
    label('mono strong', left, name, 20),
    label('muted', right, recording.program ? number : '', 16, 'end'),
  ];
}

function ruleOf({ rule }: Snapshot, above: Bounds, below: Bounds): Shape[] {
  if (!rule) return [];
  const source = toText(
    `Rule “${rule.id}”, ${rule.source ? `from ${rule.source}` : 'for a construct that the paper leaves out'}`,
  );
  const at = { x: above.x, y: above.y + above.height / 2 };
  return [
    label('muted', at, clip(source, columnsIn(above.width, 12, SANS)), 12),
    ...paragraph('mono', rule.formula, below, 15),
  ];
}
