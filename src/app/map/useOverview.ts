// Keeps the overview of a range up to date. One question is under way at a time, so a gesture or a
// growing run never queues up work in the worker.

import { useEffect, useRef, useState } from 'react';
import type { StepRange } from '../../core/recording/timeline';
import type { MapRoom } from '../../core/recording/map/view';
import type { Overview } from '../../core/recording/overview';
import { ask } from '../store/running';
import type { Progress } from '../worker/protocol';

/** While a long run is being mapped, what there is of the map is drawn this often. */
const REDRAW_MS = 400;

export interface Wanted {
  readonly progress: Progress;
  readonly range: StepRange;
  readonly isWhole: boolean;
  readonly room: MapRoom;
  /** Null for the run that the timeline counts. */
  readonly pane: number | null;
}

export interface Received extends Overview {
  readonly range: StepRange;
  readonly pane: number;
  /** How many lanes the whole run wants. It sets the map's height, which zooming leaves alone. */
  readonly runLanes: number;
}

/** The last one received stays while nothing is wanted, as when the text is broken. */
export function useOverview(wanted: Wanted | null): Received | null {
  const [received, setReceived] = useState<Received | null>(null);
  const queue = useRef(Promise.resolve());

  useEffect(() => {
    if (!wanted) return undefined;
    const { progress, range, isWhole, room, pane } = wanted;
    let isWanted = true;
    const extendForAWhile = async (): Promise<void> => {
      const deadline = performance.now() + REDRAW_MS;
      while (isWanted && performance.now() < deadline && (await ask('extendMap', pane)));
    };
    const load = async (): Promise<void> => {
      while (isWanted) {
        const overview = await ask('overview', pane, range, room);
        if (!overview) return;
        const lanes = overview.map?.wantedLanes ?? 0;
        setReceived((last) => ({
          ...overview,
          range,
          runLanes: isWhole ? lanes : (last?.runLanes ?? lanes),
        }));
        // Recording comes first.
        if (!progress.isComplete || overview.map?.edge?.isFinal !== false) return;
        await extendForAWhile();
      }
    };
    queue.current = queue.current.then(load);
    return () => void (isWanted = false);
  }, [wanted]);

  return received;
}
