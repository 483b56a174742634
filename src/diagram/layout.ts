// A picture as pure geometry. Nothing here knows of the DOM, and draw.ts knows nothing of machines.

import type { Span } from '../core/base/errors';
import type { Card, Detail, Fold, Snapshot, Transfer } from '../core/base/snapshot';
import type { Region, Text } from '../core/base/text';

/** It ends the key of a card that is a copy of another. */
export const COPY_SUFFIX = ' copy';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Bounds = Point & Size;

export type Shape =
  | (Bounds & { readonly kind: 'rect'; readonly style: string; readonly radius: number })
  | { readonly kind: 'path'; readonly style: string; readonly d: string }
  | Label;

/** `y` is the middle of the line. */
export interface Label extends Point {
  readonly kind: 'text';
  readonly style: string;
  readonly text: Text;
  readonly size: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly upwards?: boolean;
}

/** Shapes that belong together. Its key is the same at every step where it is the same thing. */
export interface Figure {
  readonly key: string;
  /** Class names of diagram.css. */
  readonly style: string;
  readonly shapes: readonly Shape[];
  readonly children?: readonly Figure[];
  /** Set on what can move. */
  readonly box?: Bounds;
  /** Set on a cell: its place, and what it says, by which it is recognised at another place. */
  readonly cell?: {
    /** The key of the card or the block that it is in; null in the tower. */
    readonly holder: string | null;
    readonly height: number;
    readonly target: number | null;
    readonly content: string;
  };
  /** Set on a segment or a card that is not empty. */
  readonly region?: Region | undefined;
  /** The whole of a text that may have been cut. */
  readonly title?: string;
  /** What pointing at it lights. */
  readonly span?: Span | null;
  readonly continuation?: number;
  /** Set on a point of a chart: the run that it stands for. */
  readonly run?: { readonly machine: string; readonly value: number };
  /** What a click unfolds, and how to say so. */
  readonly opens?: { readonly fold: Fold; readonly label: string } | undefined;
}

export interface Layout extends Size {
  readonly figures: readonly Figure[];
}

/** One part of a picture, and the y at which it ends. */
export interface Section {
  readonly figures: readonly Figure[];
  readonly bottom: number;
}

/** A figure whose height is known, and whose place is not yet. */
export interface Part {
  readonly height: number;
  readonly draw: (box: Bounds) => Figure;
}

export interface StateLayout extends Layout {
  readonly step: number;
  readonly detail: Detail;
  /** The step's transfer, with the two ends of its arrow. */
  readonly transfer: (Transfer & { readonly tower: Point; readonly heap: Point }) | null;
  readonly recopied?: Snapshot['recopied'];
}

export function allFigures(figures: readonly Figure[]): Figure[] {
  return figures.flatMap((figure) => [figure, ...allFigures(figure.children ?? [])]);
}

/** The height of parts that stand on one another, each with a gap under it. */
export function heightOfAll(parts: readonly Pick<Part, 'height'>[], gap = 0): number {
  return parts.reduce((sum, { height }) => sum + height + gap, 0);
}

/** Draws parts one under another, from the top of a column. */
export function stacked(parts: readonly Part[], column: Omit<Bounds, 'height'>, gap = 0): Figure[] {
  const { x, width } = column;
  let y = column.y;
  return parts.map(({ height, draw }) => {
    const figure = draw({ x, y, width, height });
    y += height + gap;
    return figure;
  });
}

export function rect(style: string, box: Bounds, radius = 5): Shape {
  return { kind: 'rect', style, radius, ...box };
}

export function line(style: string, ...points: Point[]): Shape {
  return { kind: 'path', style, d: `M${points.map(({ x, y }) => `${x},${y}`).join('L')}` };
}

/** A line that goes across to `x`, then up or down, and across again to its end. */
export function elbow(style: string, from: Point, x: number, to: Point): Shape {
  return line(style, from, { x, y: from.y }, { x, y: to.y }, to);
}

export function horizontal(style: string, from: number, to: number, y: number): Shape {
  return line(style, { x: from, y }, { x: to, y });
}

export function arrowhead(tip: Point, pointing: 'left' | 'right' | 'down', length = 10): Shape {
  const [half, y] = [length * 0.55, tip.y - length];
  if (pointing === 'down') return line('head', { x: tip.x - half, y }, tip, { x: tip.x + half, y });
  const x = tip.x + (pointing === 'left' ? length : -length);
  return line('head', { x, y: tip.y - half }, tip, { x, y: tip.y + half });
}

export function cardKey({ id, isCopy }: Pick<Card, 'id' | 'isCopy'>): string {
  return `card ${id}${isCopy ? COPY_SUFFIX : ''}`;
}

/** The key of the figure that holds a transfer's copy. */
export function holderOf({ block, continuation }: Transfer): string {
  return block === null ? `card ${continuation ?? ''}` : `block ${block}`;
}

export function centreOf(box: Bounds): Point {
  return { x: box.x + box.width / 2, y: middleOf(box) };
}

export function middleOf({ y, height }: Bounds): number {
  return y + height / 2;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
