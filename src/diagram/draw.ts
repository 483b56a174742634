// From a Layout to SVG. Text goes in as text nodes only, so a program can never become markup.

import { select, type BaseType, type Selection } from 'd3-selection';
import type { Span } from '../core/errors';
import { figureAttributes, KINDS, pieceAttributes, shapeAttributes } from './attributes';
import type { Attributes } from './attributes';
import type { Figure, Layout, Shape } from './layout';

export type Canvas = Selection<SVGGElement, unknown, BaseType, unknown>;
export type Drawn = Selection<SVGGElement, Figure, SVGGElement, unknown>;

export function draw(svg: SVGSVGElement, layout: Layout): void {
  select(svg).attr('width', layout.width).attr('height', layout.height);
  drawFigures(layerOf(svg, 'figures'), layout.figures);
}

/** The value of `data-span`, by which all that stands for one piece of the source is found. */
export function spanKey(span: Span | null | undefined): string | undefined {
  return span ? `${span.from}-${span.to}` : undefined;
}

/** The one group of this name directly inside the element. */
export function layerOf(parent: SVGElement, name: string): Canvas {
  return select(parent)
    .selectChildren<SVGGElement, unknown>(`g.${name}`)
    .data<unknown>([name])
    .join('g')
    .attr('class', name);
}

export function drawFigures(parent: Canvas, figures: readonly Figure[]): Drawn {
  return parent
    .selectChildren<SVGGElement, Figure>('g')
    .data(figures, ({ key }) => key)
    .join('g')
    .each(setting(figureAttributes))
    .attr('data-span', ({ span }) => spanKey(span) ?? null)
    .attr('data-continuation', ({ continuation }) => continuation ?? null)
    .attr('data-fold', ({ opens }) => opens?.fold ?? null)
    .attr('role', ({ opens }) => (opens ? 'button' : null))
    .attr('tabindex', ({ opens }) => (opens ? 0 : null))
    .attr('aria-label', ({ opens }) => opens?.label ?? null)
    .each(function ({ title, shapes, children = [] }) {
      select(this)
        .selectChildren('title')
        .data(title ? [title] : [])
        .join('title')
        .text(String);
      drawShapes(layerOf(this, 'shapes'), shapes);
      drawFigures(layerOf(this, 'children'), children);
    });
}

function drawShapes(parent: Canvas, shapes: readonly Shape[]): void {
  for (const kind of KINDS)
    layerOf(parent.node() as SVGGElement, `${kind}s`)
      .selectChildren()
      .data(shapes.filter((shape) => shape.kind === kind))
      .join(kind)
      .each(setting(shapeAttributes))
      .selectChildren()
      .data((shape) => (shape.kind === 'text' ? shape.text : []))
      .join('tspan')
      .each(setting(pieceAttributes))
      .text(({ text }) => text);
}

function setting<Datum>(
  attributesOf: (datum: Datum) => Attributes,
): (this: BaseType, datum: Datum) => void {
  return function (datum) {
    const element = select(this);
    for (const [name, value] of Object.entries(attributesOf(datum))) element.attr(name, value);
  };
}

/** Lights the cells of one term, or the card of one continuation. */
export function light(svg: SVGSVGElement, span: Span | null, continuation: number | null): void {
  select(svg)
    .selectAll<SVGGElement, Figure>('g.figure')
    .classed('lit', (figure) =>
      span
        ? figure.span?.from === span.from && figure.span.to === span.to
        : figure.continuation === continuation,
    );
}

/** The innermost figure that an event's target belongs to. */
export function figureAt(target: EventTarget): Figure | null {
  const figure = target instanceof Element ? target.closest('g.figure') : null;
  return figure && select<Element, Figure>(figure).datum();
}
