// Depth by region across a range of steps, with marks for the events.

import { scaleLinear, type ScaleLinear } from 'd3-scale';
import {
  copies,
  peakOf,
  type EventMark,
  type StepRange,
  type Timeline,
} from '../core/recording/timeline';
import type { ControlEvent, Meter } from '../core/base/snapshot';
import { numeral, subscript } from '../core/base/text';
import type { Figure, Layout, Shape, Size } from './layout';
import { label } from './typography';

type Scale = ScaleLinear<number, number>;

const MARKS_HEIGHT = 22;
const HEADROOM = 4;
const TOTAL_PITCH = 14;

const MARKS: Record<ControlEvent, { glyph: string; word: string; region: string }> = {
  delimit: { glyph: '⟨', word: ' reset', region: 'meta' },
  leave: { glyph: '⟩', word: '', region: 'meta' },
  capture: { glyph: '▲', word: '', region: 'heap' },
  resume: { glyph: '▼', word: '', region: 'heap' },
  abort: { glyph: '×', word: ' abort', region: 'stack' },
  lift: { glyph: '↑', word: '', region: 'heap' },
  top: { glyph: 'λ', word: '', region: 'heap' },
  choose: { glyph: '▲', word: ' choice', region: 'meta' },
  fail: { glyph: '▼', word: ' fail', region: 'meta' },
  cut: { glyph: '!', word: ' cut', region: 'stack' },
  solve: { glyph: '●', word: ' solution', region: 'heap' },
};

/** The marks are for a run with no map, which would show the same. */
export function layOutTimeline(
  whole: Timeline,
  range: StepRange,
  { width, height }: Size,
  { marksEvents, meters }: { readonly marksEvents: boolean; readonly meters: readonly Meter[] },
): Layout {
  const timeline = within(whole, range);
  const { start, columns, stride } = timeline;
  const x = scaleLinear([range.from, range.to], [0, width]).clamp(true);
  const floor = height - (marksEvents ? MARKS_HEIGHT : 0);
  const y = scaleLinear([0, Math.max(4, peakOf(timeline))], [floor, HEADROOM]);
  const gap = (stride * width) / (range.to - range.from) > 6 ? 1 : 0;

  const bars = (['meta', 'trail', 'stack'] as const).map((region, layer, regions): Figure => {
    const outlines = columns.map(({ peak }, i) => {
      if (peak[region] === 0) return '';
      const under = regions.slice(0, layer).reduce((sum, lower) => sum + peak[lower], 0);
      const [bottom, top] = [y(under), y(under + peak[region])];
      return `M${x(start + i * stride)},${bottom}V${Math.min(top, bottom - 1)}H${x(start + (i + 1) * stride) - gap}V${bottom}Z`;
    });
    return {
      key: region,
      style: region,
      shapes: [{ kind: 'path', style: 'bars', d: outlines.join('') }],
    };
  });

  const figures = marksEvents ? [...bars, marksFigure(timeline, x, { width, height })] : bars;
  figures.push(...meters.map((meter, row) => meterFigure(meter, row, timeline, x, y)));
  return { width, height, figures };
}

/** Only the columns that overlap the range. */
function within({ start, stride, columns }: Timeline, { from, to }: StepRange): Timeline {
  const first = Math.max(0, Math.floor((from - start) / stride));
  const kept = columns.slice(first, Math.ceil((to - start) / stride));
  return { start: start + first * stride, stride, columns: kept };
}

function marksFigure({ columns }: Timeline, x: Scale, { width, height }: Size): Figure {
  const isInView = (step: number): boolean => x(step) > 0 && x(step) < width;
  const events = columns.flatMap(({ mark }) => (mark && isInView(mark.step + 0.5) ? mark : []));
  const placeOf = (mark: EventMark | undefined): number => (mark ? x(mark.step + 0.5) : NaN);
  // Where marks are too close, captures and resumptions have the room.
  const kept = new Set<EventMark>();
  const taken: number[] = [];
  for (const mark of events.toSorted((a, b) => Number(copies(b.event)) - Number(copies(a.event)))) {
    const at = placeOf(mark);
    if (taken.some((other) => Math.abs(other - at) < 9)) continue;
    kept.add(mark);
    taken.push(at);
  }
  const marks = events.flatMap((mark, i): Shape[] => {
    const at = placeOf(mark);
    if (!kept.has(mark)) return [];
    const { glyph, word, region } = MARKS[mark.event];
    const isCrowded =
      [events[i - 1], events[i + 1]].some((other) => Math.abs(placeOf(other) - at) < 40) ||
      at < 20 ||
      at > width - 20;
    const name = isCrowded
      ? ''
      : mark.continuation === null
        ? word
        : ` k${subscript(mark.continuation)}`;
    return [label(`${region} ink strong`, { x: at, y: height - 9 }, glyph + name, 11.5, 'middle')];
  });
  return { key: 'marks', style: '', shapes: marks };
}

/** All that the meter has counted by each step, as a staircase that ends at the top. Its total is in the corner. */
function meterFigure(
  meter: Meter,
  row: number,
  timeline: Timeline,
  x: Scale,
  depth: Scale,
): Figure {
  const { start, columns, stride } = timeline;
  const total = columns.at(-1)?.[meter] ?? 0;
  const y = depth.copy().domain([0, Math.max(1, total)]);
  const stairs = columns.map((column, i) => `V${y(column[meter])}H${x(start + (i + 1) * stride)}`);
  const corner = { x: x(start + columns.length * stride), y: HEADROOM + 9 + row * TOTAL_PITCH };
  return {
    key: meter,
    style: meter === 'copied' ? 'heap' : 'allocation',
    shapes: [
      { kind: 'path', style: 'staircase', d: `M0,${y(0)}${stairs.join('')}` },
      label('ink strong halo', corner, `${numeral(total)} ${meter}`, 11.5, 'end'),
    ],
  };
}
