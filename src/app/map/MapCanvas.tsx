import {
  useLayoutEffect,
  useMemo,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { StepRange } from '../../core/recording/timeline';
import type { MapView } from '../../core/recording/map/view';
import type { Size } from '../../diagram/layout';
import { drawMarks, lightMarks, markAt, showStep, type DrawnMarks } from '../../diagram/map/draw';
import { layOutMap, type MapMark } from '../../diagram/map/marks';
import { pointAt } from '../store/pointing';
import { goTo } from '../store/running';
import { comparesOperators, useApp } from '../store/state';
import { shareOf, stepUnder, zoomBy } from './range';

/** A click on a crowd magnifies it so many times. */
const INTO_CROWD = 8;
const TURNS: Partial<Record<string, 1 | -1>> = { ArrowDown: 1, ArrowUp: -1 };

interface MapProps {
  readonly view: MapView;
  readonly range: StepRange;
  readonly size: Size;
  readonly laneHeight: number;
  readonly pane: number;
  readonly hidesFuture: boolean;
}

/** The map's `svg`. It is one stop for Tab, inside which ↓ and ↑ go from mark to mark. */
export function MapCanvas({
  view,
  range,
  size,
  laneHeight,
  pane,
  hidesFuture,
}: MapProps): ReactNode {
  const step = useApp(({ picture }) => picture?.shown.step ?? 0);
  // Under another operator, the same number names another continuation.
  const lit = useApp(({ pointed, setup }) =>
    pointed?.pane === pane || !comparesOperators(setup) ? (pointed?.continuation ?? null) : null,
  );
  const svg = useRef<SVGSVGElement>(null);
  const drawn = useRef<DrawnMarks>(null);
  const marks = useMemo(
    () => layOutMap(view, range, size, laneHeight),
    [view, range, size, laneHeight],
  );

  useLayoutEffect(() => {
    drawn.current = svg.current && drawMarks(svg.current, marks);
  }, [marks]);
  useLayoutEffect(() => {
    const cut = hidesFuture ? shareOf(step + 0.5, range) * size.width : null;
    if (drawn.current) showStep(drawn.current, step, cut);
  }, [marks, step, hidesFuture, range, size]);
  useLayoutEffect(() => {
    if (drawn.current) lightMarks(drawn.current, lit);
  }, [marks, lit]);

  const visit = ({ kind, start }: MapMark, clicked = start): void => {
    if (kind === 'crowd') zoomBy(INTO_CROWD, shareOf(clicked, range));
    goTo(kind === 'crowd' ? clicked : start);
  };
  const onClick = ({ target, currentTarget, clientX }: MouseEvent): void => {
    const [mark, clicked] = [markAt(target), stepUnder(clientX, currentTarget, range)];
    if (mark?.title) visit(mark, clicked);
    else goTo(clicked);
    // A clicker's ↓ and Space are for the run again.
    if (document.activeElement instanceof SVGElement) document.activeElement.blur();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [mark, turn] = [markAt(event.target), TURNS[event.key]];
    if (mark && [' ', 'Enter'].includes(event.key)) visit(mark);
    else if (turn && drawn.current)
      neighbourOf(mark, drawn.current, step, turn, hidesFuture)?.focus();
    else return;
    event.preventDefault();
  };

  return (
    <svg
      ref={svg}
      className={hidesFuture ? 'diagram hides-future' : 'diagram'}
      {...size}
      role="group"
      aria-label="Map of captures and calls"
      aria-description="The down and up arrows choose a mark, and Enter goes to it."
      tabIndex={0}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => pointAt(target)}
    />
  );
}

/** The next mark in time that can be chosen, from this one or else from the step shown. */
function neighbourOf(
  from: MapMark | null,
  drawn: DrawnMarks,
  step: number,
  turn: 1 | -1,
  hidesFuture: boolean,
): SVGGElement | undefined {
  const choices = drawn.filter(({ title, start }) => !!title && !(hidesFuture && start > step));
  const inOrder = choices
    .nodes()
    .map((element) => ({ element, mark: markAt(element) }))
    .sort((a, b) => (a.mark?.start ?? 0) - (b.mark?.start ?? 0));
  if (turn === -1) inOrder.reverse();
  const index = from
    ? inOrder.findIndex(({ mark }) => mark === from) + 1
    : inOrder.findIndex(({ mark }) => turn * ((mark?.start ?? 0) - step) >= 0);
  return inOrder.at(index)?.element;
}
