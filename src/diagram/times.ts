// Times that were measured on real systems, against depth. Both axes go up by powers of ten, so a
// cost that is linear in the depth rises as a straight line, and a constant one is level.

import { scaleLinear } from 'd3-scale';
import { numeral } from '../core/base/text';
import { horizontal, line, rect, type Figure, type Layout, type Size } from './layout';
import { label } from './typography';

const MARGIN = { top: 10, right: 92, bottom: 34, left: 52 };
const NAME_PITCH = 13;
const RADIUS = 3;

export interface TimeCurve {
  readonly name: string;
  /** Which of an experiment's colours it has. */
  readonly series: number;
  /** One for each depth. */
  readonly nanoseconds: readonly number[];
}

export function layOutTimes(
  depths: readonly number[],
  curves: readonly TimeCurve[],
  { width, height }: Size,
): Layout {
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const powers = curves.flatMap(({ nanoseconds }) => nanoseconds.map(Math.log10));
  const [least, most] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const across = scaleLinear([0, depths.length - 1], [left + 8, right]);
  const up = scaleLinear([least, most], [bottom, MARGIN.top]);

  const axes: Figure = {
    key: 'axes',
    style: '',
    shapes: [
      label('mono muted', { x: (left + right) / 2, y: height - 8 }, 'depth', 12.5, 'middle'),
      ...Array.from({ length: most - least + 1 }, (_, i) => least + i).flatMap((power) => [
        horizontal(power === least ? 'floor' : 'divider', left, right, up(power)),
        label('muted', { x: left - 6, y: up(power) }, duration(10 ** power), 11.5, 'end'),
      ]),
      ...depths.map((depth, i) =>
        label('muted', { x: across(i), y: bottom + 12 }, numeral(depth), 11.5, 'middle'),
      ),
    ],
  };

  // Names are placed from the lowest up, each clear of the one under it.
  let clear = Infinity;
  const figures = curves
    .toSorted((a, b) => (a.nanoseconds.at(-1) ?? 0) - (b.nanoseconds.at(-1) ?? 0))
    .map(({ name, series, nanoseconds }): Figure => {
      const points = nanoseconds.map((time, i) => ({ x: across(i), y: up(Math.log10(time)) }));
      const y = Math.min(clear, (points.at(-1)?.y ?? 0) + RADIUS);
      clear = y - NAME_PITCH;
      const size = { width: 2 * RADIUS, height: 2 * RADIUS };
      return {
        key: name,
        style: `series series-${series}`,
        shapes: [
          line('trend', ...points),
          ...points.map((at) =>
            rect('dot', { x: at.x - RADIUS, y: at.y - RADIUS, ...size }, RADIUS),
          ),
          label('ink strong', { x: right + 8, y }, name, 11.5),
        ],
      };
    });
  return { width, height, figures: [axes, ...figures] };
}

export function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${nanoseconds / 1e6} ms`;
  return nanoseconds >= 1e3 ? `${nanoseconds / 1e3} µs` : `${nanoseconds} ns`;
}
