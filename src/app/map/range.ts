// The range of steps that the map and the timeline show. It zooms, pans, and follows the step shown.

import { create } from 'zustand';
import type { StepRange } from '../../core/recording/timeline';
import { clamp } from '../../diagram/layout';
import { isStale, useApp } from '../store/state';

const FEWEST_STEPS = 12;
/** When the step leaves the range, the range moves on until so much of it lies behind the step. */
const BEHIND = 0.2;

/** Null while the whole run is shown, however it grows. */
export const useZoom = create<{ readonly range: StepRange | null }>(() => ({ range: null }));

export function wholeRange(steps: number): StepRange {
  return { from: 0, to: steps + 1 };
}

/** How far along the range the middle of a step lies: from 0 to 1 if it is inside. */
export function shareOf(step: number, { from, to }: StepRange): number {
  return (step + 0.5 - from) / (to - from);
}

/** The step under a point of an element that spans the range. */
export function stepUnder(clientX: number, element: Element, { from, to }: StepRange): number {
  const { x, width } = element.getBoundingClientRect();
  return clamp(
    Math.floor(from + ((clientX - x) / width) * (to - from)),
    Math.floor(from),
    Math.ceil(to) - 1,
  );
}

export function canZoomIn({ from, to }: StepRange): boolean {
  return Math.round(to - from) > FEWEST_STEPS;
}

/** Magnifies the range around a share of it: by default the step shown, or the middle if that is out of view. */
export function zoomBy(factor: number, around?: number): void {
  const { from, to } = currentRange();
  const step = shareOf(useApp.getState().picture?.shown.step ?? 0, { from, to });
  const share = around ?? (step >= 0 && step <= 1 ? step : 0.5);
  const length = Math.max(FEWEST_STEPS, (to - from) / factor);
  show(from + share * (to - from - length), length);
}

/** Moves on by a share of the range. */
export function panBy(share: number): void {
  const { from, to } = currentRange();
  show(from + share * (to - from), to - from);
}

export function showWholeRun(): void {
  useZoom.setState({ range: null });
}

function currentRange(): StepRange {
  return useZoom.getState().range ?? wholeRange(useApp.getState().picture?.progress.steps ?? 0);
}

function show(start: number, length: number): void {
  const state = useApp.getState();
  if (!state.picture || isStale(state)) return;
  const spare = wholeRange(state.picture.progress.steps).to - length;
  const from = clamp(start, 0, spare);
  useZoom.setState({ range: spare < 0.5 ? null : { from, to: from + length } });
}

useApp.subscribe(({ picture, isScrubbing }, { picture: before }) => {
  const { range } = useZoom.getState();
  if (!range || picture === before) return;
  if (!picture || picture.setup !== before?.setup) {
    showWholeRun();
    return;
  }
  const { step } = picture.shown;
  const share = shareOf(step, range);
  if (step === before.shown.step || isScrubbing || (share >= 0 && share <= 1)) return;
  const length = range.to - range.from;
  show(step - length * (share > 1 ? BEHIND : 1 - BEHIND), length);
});
