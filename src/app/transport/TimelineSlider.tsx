// The timeline: a chart of the continuation's depth over a range of steps, which is dragged to move.

import { useEffect, useRef, type PointerEvent, type ReactNode } from 'react';
import { numeral } from '../../core/base/text';
import type { StepRange, Timeline } from '../../core/recording/timeline';
import { draw } from '../../diagram/draw';
import { clamp } from '../../diagram/layout';
import { layOutTimeline } from '../../diagram/timeline';
import { shareOf, stepUnder } from '../map/range';
import { goTo } from '../store/running';
import { isStale, useApp } from '../store/state';
import { useSize } from '../ui/useSize';

interface SliderProps {
  readonly timeline: Timeline | null;
  readonly range: StepRange;
  readonly marksEvents: boolean;
  readonly hidesFuture: boolean;
}

export function TimelineSlider({
  timeline,
  range,
  marksEvents,
  hidesFuture,
}: SliderProps): ReactNode {
  const steps = useApp(({ picture }) => picture?.progress.steps ?? 0);
  const step = useApp(({ picture }) => picture?.shown.step ?? 0);
  const meters = useApp((state) => state.meters);
  const stale = useApp(isStale);
  const [size, measured] = useSize();
  const svg = useRef<SVGSVGElement>(null);

  useEffect(() => {
    const layout = timeline && layOutTimeline(timeline, range, size, { marksEvents, meters });
    if (svg.current) draw(svg.current, layout ?? { ...size, figures: [] });
  }, [timeline, range, size, marksEvents, meters]);

  const scrub = ({ currentTarget, clientX }: PointerEvent): void => {
    if (useApp.getState().isScrubbing) goTo(stepUnder(clientX, currentTarget, range));
  };
  const grab = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    // A second finger makes it a pinch.
    useApp.setState({ isScrubbing: event.isPrimary });
    scrub(event);
  };
  const past = `${100 * clamp(shareOf(step + 0.5, range), 0, 1)}%`;

  return (
    <div
      ref={measured}
      className="depth"
      role="slider"
      tabIndex={0}
      aria-label="Timeline"
      aria-valuemin={0}
      aria-valuemax={steps}
      aria-valuenow={step}
      aria-valuetext={`Step ${numeral(step)}${hidesFuture ? '' : ` of ${numeral(steps)}`}`}
      aria-disabled={stale}
      onPointerDown={grab}
      onPointerMove={scrub}
      onLostPointerCapture={() => useApp.setState({ isScrubbing: false })}
    >
      <svg
        ref={svg}
        className="diagram"
        aria-hidden
        style={hidesFuture ? { clipPath: `inset(-1em calc(100% - ${past}) 0 0)` } : undefined}
      />
      <div className="future" style={{ left: past }} />
    </div>
  );
}
