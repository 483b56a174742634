import { useCallback, useLayoutEffect, useRef, type ReactNode, type SyntheticEvent } from 'react';
import type { Snapshot } from '../../core/base/snapshot';
import { animate, settle } from '../../diagram/animate';
import '../../diagram/diagram.css';
import { draw, figureAt, light } from '../../diagram/draw';
import type { StateLayout } from '../../diagram/layout';
import { motionBetween } from '../../diagram/motion';
import { layOutState } from '../../diagram/state';
import { magnification } from '../../diagram/widths';
import { useTypedCards } from '../store/card-types';
import { unfold } from '../store/running';
import { runsEarlier, unfoldedIn, useApp } from '../store/state';
import { useSize } from '../ui/useSize';
import type { PaneProps } from './pane';
import { useLaidOut } from './useLaidOut';

/** React owns the `svg` element, and D3 all that is in it. `isLarge` magnifies it to fill its room. */
export function Diagram(props: PaneProps & { readonly isLarge: boolean }): ReactNode {
  const { snapshot, setup, pane, isLarge } = props;
  const { peak, needs } = props.lane;
  const unfolded = useApp((state) => unfoldedIn(state, pane));
  const [size, measured] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const drawn = useRef<{ setup: unknown; layout: StateLayout }>(null);
  const pointed = useApp((state) => state.pointed);
  const scale = isLarge ? magnification(size, needs, snapshot.detail) : 1;
  const withTypes = useTypedCards(setup, pane);
  const layOut = useCallback(
    (each: Snapshot) => {
      const room = {
        width: Math.floor(size.width / scale),
        height: Math.floor(size.height / scale),
        peak,
        needs,
        unfolded,
      };
      return size.width > 0 ? layOutState(withTypes(each), room) : null;
    },
    [size, scale, peak, needs, unfolded, withTypes],
  );
  const layout = useLaidOut(snapshot, pane, layOut);

  useLayoutEffect(() => {
    if (!svg.current || !layout) return;
    const before = drawn.current;
    drawn.current = { setup, layout };
    settle(svg.current);
    draw(svg.current, layout);
    const isStill =
      useApp.getState().isScrubbing || matchMedia('(prefers-reduced-motion: reduce)').matches;
    // Nothing moves from one run to another.
    if (before?.setup === setup && before.layout.step !== layout.step && !isStill)
      animate(svg.current, motionBetween(before.layout, layout));
  }, [layout, setup]);

  useLayoutEffect(() => {
    if (!svg.current) return;
    // A continuation's span is its capture, which is no cell. In another pane only the span means anything.
    const continuation = pointed?.pane === pane ? pointed.continuation : null;
    const span = continuation === null && !runsEarlier(setup, pane) ? pointed?.span : null;
    light(svg.current, span ?? null, continuation);
  }, [layout, pointed, pane, setup]);

  // On a projector nobody scrolls, so a picture that cannot fold any further shrinks.
  const tallest = isLarge && Object.keys(unfolded).length === 0 ? size.height : Infinity;

  const open = (event: SyntheticEvent): void => {
    const fold = figureAt(event.target)?.opens?.fold;
    // A click on a value opens that in the inspector.
    if (fold === undefined || (event.target as Element).hasAttribute('data-value')) return;
    event.preventDefault();
    unfold(pane, fold);
  };

  return (
    <div className="canvas" ref={measured}>
      <svg
        ref={svg}
        className="diagram"
        viewBox={layout ? `0 0 ${layout.width} ${layout.height}` : undefined}
        style={
          layout
            ? { width: layout.width * scale, height: Math.min(layout.height * scale, tallest) }
            : undefined
        }
        role="group"
        aria-label="The machine’s state"
        onClick={open}
        onKeyDown={(event) => [' ', 'Enter'].includes(event.key) && open(event)}
      />
    </div>
  );
}
