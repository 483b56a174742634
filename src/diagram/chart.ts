// An experiment's measurements as lines, one for each machine.

import { scaleLinear } from 'd3-scale';
import type { Experiment } from '../core/settings/studies';
import type { Measurement } from '../core/recording/experiment';
import type { Meter } from '../core/base/snapshot';
import { count, numeral } from '../core/base/text';
import { horizontal, line, rect, type Figure, type Layout, type Size } from './layout';
import { label } from './typography';

const MARGIN = { top: 26, right: 16, bottom: 34, left: 46 };

export type Quantity = Meter | 'largestCopy';

export function quantityTitle(quantity: Quantity, { per }: Experiment): string {
  if (quantity === 'largestCopy') return 'Most copied in one step';
  const verb = quantity === 'copied' ? 'Copied' : 'Allocated';
  return per === undefined ? `${verb} in all` : `${verb} by one more of ${per}`;
}

export function layOutChart(
  experiment: Experiment,
  measurements: readonly Measurement[],
  quantity: Quantity,
  { width, height }: Size,
): Layout {
  const sound = measurements.filter(({ error }) => error === null);
  const amounts = sound.map((each) => each[quantity]);
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleLinear([experiment.from, experiment.to], [left + 8, right]);
  const y = scaleLinear(
    [Math.min(0, ...amounts), Math.max(4, ...amounts)],
    [bottom, MARGIN.top + 8],
  ).nice(4);
  const whole = (ticks: number[]): number[] => ticks.filter(Number.isInteger);

  const axes: Figure = {
    key: 'axes',
    style: '',
    shapes: [
      label('strong', { x: 4, y: 10 }, quantityTitle(quantity, experiment), 13.5),
      label(
        'mono muted',
        { x: (left + right) / 2, y: height - 8 },
        experiment.name,
        12.5,
        'middle',
      ),
      ...whole(y.ticks(4)).flatMap((tick) => [
        horizontal(tick === 0 ? 'floor' : 'divider', left, right, y(tick)),
        label('muted', { x: left - 6, y: y(tick) }, brief(tick), 11.5, 'end'),
      ]),
      ...whole(x.ticks(5)).map((tick) =>
        label('muted', { x: x(tick), y: bottom + 12 }, brief(tick), 11.5, 'middle'),
      ),
    ],
  };

  const series = experiment.machines.map((machine, index): Figure => {
    const points = sound
      .filter((each) => each.machine === machine)
      .map((each) => ({ each, x: x(each.value), y: y(each[quantity]) }));
    // Machines often agree. Each marker is smaller than the one before, so that all stay in sight.
    const radius =
      3.5 + (experiment.machines.length - 1 - index) * Math.min(2, 5 / experiment.machines.length);
    return {
      key: machine,
      style: `series series-${index}`,
      shapes: points.length > 1 ? [line('trend', ...points)] : [],
      children: points.map(({ each, ...at }) => {
        const name = `${machine}, ${experiment.name} = ${each.value}: ${count(each[quantity], quantity === 'allocated' ? 'cell' : each.unit)}`;
        const box = { x: at.x - radius, y: at.y - radius, width: 2 * radius, height: 2 * radius };
        return {
          key: String(each.value),
          style: 'point',
          title: `${name}. Click to open this run.`,
          run: { machine, value: each.value },
          shapes: [rect('marker', box, index % 2 === 0 ? radius : 1)],
        };
      }),
    };
  });
  return { width, height, figures: [axes, ...series] };
}

function brief(number: number): string {
  if (number >= 1e6) return `${number / 1e6}M`;
  return number >= 1e4 ? `${number / 1e3}k` : numeral(number);
}
