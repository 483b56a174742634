// The map above the timeline, on one axis, with the controls that zoom it.

import { useMemo, useState, type ReactNode } from 'react';
import type { StepRange } from '../../core/recording/timeline';
import { late, lateValue } from '../start/late';
import { comparesOperators, isStale, useApp } from '../store/state';
import { TimelineSlider } from '../transport/TimelineSlider';
import { useSize } from '../ui/useSize';
import './map.css';
import { canZoomIn, shareOf, showWholeRun, useZoom, wholeRange, zoomBy } from './range';
import { useOverview } from './useOverview';

const useGestures = lateValue(async () => (await import('./gestures')).listenForGestures);
const MapCanvas = late(async () => (await import('./MapCanvas')).MapCanvas);

const LANE_HEIGHT = { desk: 22, projector: 28 };
/** The room that is assumed until the map has been given its own. */
const UNKNOWN_HEIGHT = 100;

/** The future is also hidden while the page asks what comes next. */
export function RunOverview({ hidesFuture }: { readonly hidesFuture?: boolean }): ReactNode {
  const progress = useApp(({ picture }) => picture?.progress);
  const setup = useApp(({ picture }) => picture?.setup);
  const stale = useApp(isStale);
  const isAsking = useApp(({ setup }) => setup.asks && setup.compare.length === 0);
  const laneHeight = useApp(({ view }) => LANE_HEIGHT[view === 'present' ? 'projector' : 'desk']);
  const zoomed = useZoom(({ range }) => range);
  const [operator, setOperator] = useState('');
  const [isTall, setTall] = useState(false);
  const [size, measured] = useSize();
  const listenForGestures = useGestures();

  const chosen = setup?.compare.indexOf(operator) ?? -1;
  const received = useOverview(
    useMemo(() => {
      if (!progress || stale || size.width === 0) return null;
      return {
        progress,
        range: zoomed ?? wholeRange(progress.steps),
        isWhole: zoomed === null,
        room: { width: size.width, height: size.height || UNKNOWN_HEIGHT },
        pane: chosen < 0 ? null : chosen,
      };
    }, [progress, stale, zoomed, size, chosen]),
  );
  const shown = progress ? received : null;
  const { map = null, timeline = null, pane = 0, runLanes = 0 } = shown ?? {};
  const range = shown?.range ?? wholeRange(progress?.steps ?? 0);
  const isHidden = hidesFuture ?? isAsking;
  // A search's map leaves out its cuts.
  const marksEvents = map?.isOfChoices ?? true;
  const wantedHeight = map ? Math.max(1, runLanes) * laneHeight : 0;

  return (
    <div
      className={stale ? 'timeline stale' : 'timeline'}
      data-map={map ? (isTall ? 'tall' : 'short') : undefined}
      data-marks={marksEvents || undefined}
      style={{ '--wanted-height': `${wantedHeight}px` }}
    >
      <div className="captions">
        {map && (isTall || wantedHeight > size.height + 1) ? (
          <button
            aria-label="Taller map"
            aria-pressed={isTall}
            title="Make the map taller or shorter"
            onClick={() => setTall(!isTall)}
          >
            Map {isTall ? '▾' : '▴'}
          </button>
        ) : (
          map && <span>Map</span>
        )}
        {map && setup && comparesOperators(setup) && (
          <select
            aria-label="The run to map"
            value={setup.compare[pane]}
            onChange={({ target }) => setOperator(target.value)}
          >
            {setup.compare.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        {zoomed ? (
          <button className="last" title="Show the whole run (0)" onClick={showWholeRun}>
            Whole run
          </button>
        ) : (
          <span className="last">Depth</span>
        )}
      </div>
      <div className="axis" ref={listenForGestures}>
        <div className="map" ref={measured} data-pane={pane}>
          {map && size.height > 0 && (
            <MapCanvas view={map} {...{ range, size, laneHeight, pane }} hidesFuture={isHidden} />
          )}
        </div>
        <TimelineSlider {...{ timeline, range }} marksEvents={marksEvents} hidesFuture={isHidden} />
        {!!progress?.steps && <Cursor range={range} />}
        {zoomed && progress && !isHidden && (
          <Thumb range={zoomed} whole={wholeRange(progress.steps)} />
        )}
      </div>
      <div className="zooming">
        <button
          aria-label="Zoom +"
          title="Zoom in (+)"
          disabled={stale || !canZoomIn(range)}
          onClick={() => zoomBy(2)}
        >
          +
        </button>
        <button
          aria-label="Zoom −"
          title="Zoom out (−)"
          disabled={stale || !zoomed}
          onClick={() => zoomBy(1 / 2)}
        >
          −
        </button>
      </div>
    </div>
  );
}

function Cursor({ range }: { readonly range: StepRange }): ReactNode {
  const share = shareOf(
    useApp(({ picture }) => picture?.shown.step ?? 0),
    range,
  );
  return share >= 0 && share <= 1 && <div className="cursor" style={{ left: `${100 * share}%` }} />;
}

/** Shows where the range lies in the whole run, as a scroll bar would. */
function Thumb({ range, whole }: Readonly<Record<'range' | 'whole', StepRange>>): ReactNode {
  const percent = (steps: number): string => `${(100 * steps) / whole.to}%`;
  return (
    <div
      className="thumb"
      style={{ left: percent(range.from), width: percent(range.to - range.from) }}
    />
  );
}
