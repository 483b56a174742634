// Where a step and a lane lie in the map, and how large its parts are for the height that a lane has.

import { clip, lengthOf, type Text } from '../../core/base/text';
import type { StepRange } from '../../core/recording/timeline';
import { clamp, rect, type Shape, type Size } from '../layout';
import { MONO } from '../typography';

/** What lies further outside the picture than this is drawn as if it lay just there. */
const MARGIN = 400;
const THINNEST_BAR = 3;
const LEAST_PITCH_FOR_TEXT = 12;
/** A text that is cut keeps at least so many characters. */
const LEAST_KEPT = 5;

export class MapScale {
  readonly width: number;
  readonly barHeight: number;
  readonly fontSize: number;
  readonly hasText: boolean;
  /** The radius of a node that has no room for its name. */
  readonly dot: number;

  constructor(
    private readonly range: StepRange,
    size: Size,
    /** The height of a lane. */
    readonly pitch: number,
  ) {
    this.width = size.width;
    this.barHeight = Math.max(2, Math.min(pitch - 2.5, pitch * 0.6 + 3.5));
    this.fontSize = Math.max(10, pitch * 0.55);
    this.hasText = pitch >= LEAST_PITCH_FOR_TEXT;
    this.dot = clamp(pitch / 3, 2, 4);
  }

  x(step: number): number {
    const { from, to } = this.range;
    const x = ((step + 0.5 - from) / (to - from)) * this.width;
    return Math.round(10 * clamp(x, -MARGIN, this.width + MARGIN)) / 10;
  }

  y(lane: number): number {
    return (lane + 0.5) * this.pitch;
  }

  shows({ start, end }: { readonly start: number; readonly end: number }): boolean {
    return end + 1 > this.range.from && start < this.range.to;
  }

  /** Where a bar's shape ends. The shortest can still be seen. */
  rightOf(start: number, end: number): number {
    return Math.max(this.x(start) + THINNEST_BAR, this.x(end));
  }

  pill(start: number, end: number, lane: number, style = '', radius = this.barHeight / 2): Shape {
    const [x, height] = [this.x(start), this.barHeight];
    const width = this.rightOf(start, end) - x;
    return rect(
      style,
      { x, y: this.y(lane) - height / 2, width, height },
      Math.min(radius, width / 2),
    );
  }

  widthOf(code: Text): number {
    return lengthOf(code) * this.fontSize * MONO;
  }

  /** The code, cut to the width. Null if too little would be left beyond its first `prefix` characters. */
  fitted(code: Text, width: number, prefix = 0): Text | null {
    const columns = this.hasText ? Math.floor(width / (this.fontSize * MONO)) : 0;
    return columns >= Math.min(lengthOf(code), prefix + LEAST_KEPT) ? clip(code, columns) : null;
  }
}
