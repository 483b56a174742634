// The part of a map that lies in a range of steps, as plain data. Its size depends on the room that
// it has, and not on the run: where bars are too close to tell apart, a crowd stands for them.

import type { PromptLabel } from '../../base/snapshot';
import type { Text } from '../../base/text';
import type { StepRange } from '../timeline';
import type { RunMap } from '.';
import type { Bars, Ending } from './bars';
import { lanesForFew, lanesForMany, type Lanes } from './lanes';

export interface MapView {
  /** Set for a logic program, whose nodes are choice points and whose calls are their alternatives. */
  readonly isOfChoices: boolean;
  readonly lanes: number;
  /** How many lanes it would take if it had the height. */
  readonly wantedLanes: number;
  /** In the order in which they start. One that starts after the range is there for the line to it. */
  readonly bars: readonly BarView[];
  readonly crowds: readonly Crowd[];
  /** They have the last lanes, with the outermost lowest, as in the tower. */
  readonly prompts: readonly PromptView[];
  /** Set if the rest of the run is not mapped: the last step that is, and whether more will be. */
  readonly edge: { readonly step: number; readonly isFinal: boolean } | null;
}

export interface BarView {
  readonly lane: number;
  readonly start: number;
  readonly end: number;
  readonly ending: Ending;
  /** Which call of its origin it is. 0 for work that is no call, and leads to a capture. */
  readonly ordinal: number;
  /** The capture that it comes from. Its lane is null if that is out of view. */
  readonly origin: {
    readonly id: number;
    readonly step: number;
    readonly lane: number | null;
  } | null;
  /** The continuation captured at its end. */
  readonly node: number | null;
  /** The value passed and the value returned, unless there is no room for them. */
  readonly value: Text | null;
  readonly result: Text | null;
}

/** A stretch during which a prompt is in force. */
export interface PromptView extends PromptLabel {
  readonly lane: number;
  readonly start: number;
  readonly end: number;
}

/** Bars of one lane that are drawn as one. */
export interface Crowd {
  lane: number;
  start: number;
  end: number;
  calls: number;
  captures: number;
}

/** In pixels. */
export interface MapRoom {
  readonly width: number;
  readonly height: number;
}

/** Up to this many bars are all drawn alone. */
const FEW = 300;
/** Among more, a bar is drawn alone if it has so many pixels of its lane to itself. */
const ALONE = 20;
const CROWD_WIDTH = 96;
/** In pixels, the shortest stretch of a prompt that is drawn, and the height of a lane of them. */
const LEAST_EXTENT = 4;
const PROMPT_ROW = 14;

export function viewOfMap(map: RunMap, range: StepRange, room: MapRoom): MapView {
  const { bars, labels } = map;
  const shown = barsIn(bars, range);
  const isFew = shown.length <= FEW;
  const pixel = (range.to - range.from) / room.width;
  const extents = map.extents?.within(range, LEAST_EXTENT * pixel) ?? [];
  const rows = (extents.at(-1)?.row ?? -1) + 1;
  const height = Math.max(room.height / 2, room.height - rows * PROMPT_ROW);
  const { lanes, wantedLanes } = (isFew ? lanesForFew : lanesForMany)(bars, shown, height);
  const endOf = (bar: number): number => Math.min(bars.end(bar), map.steps);
  const { alone, crowds } = isFew
    ? { alone: Array.from(shown), crowds: [] }
    : gathered(bars, shown, lanes, range, pixel);

  const viewOf = (bar: number): BarView => {
    const [start, end, ending] = [bars.start(bar), endOf(bar), bars.ending(bar)];
    const [id, ordinal] = [bars.origin(bar), bars.ordinal(bar)];
    const isLabelled =
      ordinal > 0 && start < range.to && (alone.length <= FEW || end - start > ALONE * pixel);
    return {
      lane: lanes.of(bar) ?? 0,
      start,
      end,
      ending,
      ordinal,
      origin: id ? { id, step: bars.source(bar), lane: lanes.of(bars.captor(id)) ?? null } : null,
      node: bars.node(bar) || null,
      value: isLabelled ? labels.at(start) : null,
      result: isLabelled && !map.isOfChoices && ending === 'returned' ? labels.at(end) : null,
    };
  };
  return {
    isOfChoices: map.isOfChoices,
    lanes: lanes.count + rows,
    wantedLanes: wantedLanes + rows,
    prompts: extents.map(({ extent: { role, start, end, index }, row }) => ({
      role,
      label: labels.prompt(start, index),
      lane: lanes.count + rows - 1 - row,
      start,
      end: Math.min(end, map.steps),
    })),
    bars: alone.map(viewOf).sort((a, b) => a.start - b.start),
    crowds,
    edge: map.isBehind || map.isFull ? { step: map.steps, isFinal: map.isFull } : null,
  };
}

/** Those that overlap the range, and the next calls of what is captured in it. */
function barsIn(bars: Bars, { from, to }: StepRange): Uint32Array {
  const shown = new Uint32Array(bars.length);
  const branched = new Set<number>();
  let count = 0;
  for (let bar = 0; bar < bars.length; bar++) {
    if (bars.end(bar) < from) continue;
    if (bars.start(bar) >= to) {
      const [source, origin] = [bars.source(bar), bars.origin(bar)];
      if (source < from || source >= to || branched.has(origin)) continue;
      if (bars.ordinal(bar) > 1) branched.add(origin);
    }
    shown[count++] = bar;
  }
  return shown.subarray(0, count);
}

/** A bar joins the crowd before it in its lane if it follows closely, until that crowd is wide enough. */
function gathered(
  bars: Bars,
  shown: Uint32Array,
  lanes: Lanes,
  range: StepRange,
  pixel: number,
): { alone: number[]; crowds: Crowd[] } {
  const groups: { first: number; size: number; latest: number; crowd: Crowd }[] = [];
  const open: ((typeof groups)[number] | undefined)[] = [];
  const longUntil: number[] = [];
  const tileOf = (step: number): number =>
    Math.floor(Math.max(range.from, step) / (CROWD_WIDTH * pixel));
  for (const bar of shown) {
    const [start, lane] = [bars.start(bar), lanes.of(bar) ?? 0];
    if (start >= range.to) continue;
    // A long bar stands alone, unless the lane is so full that it lies over another.
    const isLong = bars.end(bar) - start >= ALONE * pixel && start >= (longUntil[lane] ?? 0);
    if (isLong) longUntil[lane] = bars.end(bar);
    let group = isLong ? undefined : open[lane];
    if (
      !group ||
      start - group.latest >= ALONE * pixel ||
      tileOf(start) > tileOf(group.crowd.start)
    ) {
      const crowd = { lane, start, end: start, calls: 0, captures: 0 };
      groups.push((group = { first: bar, size: 0, latest: start, crowd }));
    }
    open[lane] = isLong ? undefined : group;
    const { crowd } = group;
    group.size++;
    group.latest = Math.max(group.latest, start);
    crowd.start = Math.min(crowd.start, start);
    crowd.end = Math.max(crowd.end, Math.min(bars.end(bar), range.to));
    crowd.calls += Math.sign(bars.ordinal(bar));
    crowd.captures += Math.sign(bars.node(bar));
  }
  return {
    alone: groups.flatMap(({ first, size }) => (size === 1 ? first : [])),
    crowds: groups.flatMap(({ crowd, size }) => (size > 1 ? crowd : [])),
  };
}
