// A map as pure geometry: a mark for each bar, node, result and crowd, and for the lines between them.

import { plain } from '../../core/base/text';
import type { StepRange } from '../../core/recording/timeline';
import type { Crowd, MapView, PromptView } from '../../core/recording/map/view';
import { clamp, type Shape, type Size } from '../layout';
import { LINE_STYLES } from '../prompts';
import { label, SANS } from '../typography';
import { MapLane } from './lane';
import { MapScale } from './scale';
import { atStep, OF_CHOICES, OF_CONTINUATIONS, type MapWording } from './wording';

export interface MapMark {
  readonly key: string;
  readonly kind: 'line' | 'bar' | 'call' | 'crowd' | 'node' | 'result' | 'prompt' | 'note';
  readonly shapes: readonly Shape[];
  /** The step at which it happens, which a click goes to, and the last at which it is under way. */
  readonly start: number;
  readonly end: number;
  /** What it stands for, in words that tell nothing of later steps. */
  readonly title?: string;
  readonly continuation?: number | undefined;
}

/** In the order in which they are painted. `tallest` is the most height that a lane takes. */
export function layOutMap(view: MapView, range: StepRange, size: Size, tallest: number): MapMark[] {
  const scale = new MapScale(range, size, Math.min(tallest, size.height / Math.max(1, view.lanes)));
  const wording = view.isOfChoices ? OF_CHOICES : OF_CONTINUATIONS;
  const lanes = Array.from({ length: view.lanes }, (_, lane) => {
    const crowds = view.crowds.filter((crowd) => crowd.lane === lane);
    return new MapLane(
      scale,
      wording,
      view.bars.filter((bar) => bar.lane === lane),
      crowds,
    );
  });
  const densest = Math.max(...view.crowds.map(({ calls, captures }) => calls + captures));
  return [
    ...lanes.flatMap((lane) => lane.marks('lineTo')),
    ...view.crowds.map((crowd) => crowdMark(crowd, densest, scale, wording)),
    ...lanes.flatMap((lane) => lane.marks('bar')),
    ...lanes.flatMap((lane) => lane.marks('node')),
    ...lanes.flatMap((lane) => lane.marks('result')),
    ...view.prompts.map((prompt) => promptMark(prompt, scale)),
    ...edgeMarks(view, scale),
  ];
}

/** It is darker where there is more in it. */
function crowdMark(crowd: Crowd, densest: number, scale: MapScale, wording: MapWording): MapMark {
  const { start, end, lane, calls, captures } = crowd;
  const shade = clamp(Math.ceil((3 * (calls + captures)) / densest), 1, 3);
  const shapes = [scale.pill(start, end, lane, `shade-${shade}`, 2)];
  const [left, right] = [Math.max(0, scale.x(start)), Math.min(scale.width, scale.x(end))];
  const [caption, contents] = wording.crowd(crowd);
  if (scale.hasText && caption.length * scale.fontSize * SANS < right - left)
    shapes.push(
      label('', { x: (left + right) / 2, y: scale.y(lane) }, caption, scale.fontSize, 'middle'),
    );
  const title = atStep(start, `a stretch with ${contents}`);
  return { key: `crowd ${start} ${lane}`, kind: 'crowd', shapes, start, end, title };
}

/** Its outline is of the kind that its line has in the tower. */
function promptMark({ role, label: code, start, end, lane }: PromptView, scale: MapScale): MapMark {
  const shapes = [scale.pill(start, end, lane, LINE_STYLES[role], 2)];
  const [left, right] = [Math.max(0, scale.x(start)), Math.min(scale.width, scale.x(end))];
  const shown = scale.fitted(code, right - left - 6);
  if (shown) shapes.push(label('mono', { x: left + 4, y: scale.y(lane) }, shown, scale.fontSize));
  const title = atStep(start, `${plain(code)} is in force from here`);
  return { key: `prompt ${start} ${lane}`, kind: 'prompt', shapes, start, end, title };
}

function edgeMarks({ edge }: MapView, scale: MapScale): MapMark[] {
  if (!edge || scale.x(edge.step) > scale.width - 120) return [];
  const at = { x: Math.max(0, scale.x(edge.step)) + 12, y: 10 };
  const words = edge.isFinal ? 'The rest has too much in it to map.' : 'Mapping…';
  return [{ key: 'edge', kind: 'note', shapes: [label('muted', at, words, 12)], start: 0, end: 0 }];
}
