// What the foot of the page draws for a range of steps: the timeline, and the map above it.

import type { StepRange, Timeline } from './timeline';
import { mapOf } from './map';
import { viewOfMap, type MapRoom, type MapView } from './map/view';
import type { Recording } from './recording';
import { timelineOf } from './zoomed-timeline';

export interface Overview {
  readonly timeline: Timeline;
  /** Null if the run has captured nothing, and set no tagged prompt. */
  readonly map: MapView | null;
}

/** A short run is mapped at once. A long one has as much of its map as `extend` has made. */
export function overviewOf(recording: Recording, range: StepRange, room: MapRoom): Overview {
  const map = mapOf(recording);
  if (map.steps === 0) map.extend();
  return {
    timeline: timelineOf(recording, range),
    map: map.steps > 0 ? viewOfMap(map, range, room) : null,
  };
}
