// The way that an effect or an exception took to its handler. The step has taken all of that out of
// the tower, so it is read from the state before.

import type { Way, WayRow } from '../../base/snapshot';
import { text } from '../../base/text';
import type { Moved } from '../../machines/common/moves';
import type { Focus, View } from '../../machines/machine';
import { DEFAULT_PROMPT } from '../../runtime/prompts';
import { contextOf, type Layer } from '../read-back/context';
import { libraryOf } from './cell';
import { labelled } from './prompt-label';
import type { Framing } from './window';

const MOST_ROWS = 8;
/** So many frames and segments are looked at for those rows. */
const LAYERS_SEARCHED = 100;
const WAY_WIDTH = 60;

/** Undefined unless the step went to a handler. `view` and `focus` are those before it. */
export function wayOf(move: Moved, view: View, focus: Focus, framing: Framing): Way | undefined {
  const { readBack } = framing;
  if (move.rule !== 'exception-case' && move.rule !== 'perform' && move.rule !== 'reperform')
    return undefined;
  const [signal, value] =
    move.rule === 'exception-case'
      ? (['exception', move.exception] as const)
      : (['effect', move.effect] as const);
  // The frames that an effect passes are on its card.
  const { layers, isWhole } =
    signal === 'exception'
      ? layersInside(move.passed.length, view, focus)
      : {
          layers: move.passed.slice(0, MOST_ROWS + 1).map((prompt) => ({ delimiter: 1, prompt })),
          isWhole: true,
        };
  const rows = withLibraryCallsJoined(layers, framing);
  return {
    signal,
    value: readBack.value(value, WAY_WIDTH),
    rows: rows.slice(0, MOST_ROWS).map((layer) => rowOf(layer, framing)),
    hasMore: !isWhole || rows.length > MOST_ROWS,
    handler: labelled(move.prompt, readBack),
  };
}

/** What lies above the delimiter that has so many others above it, but for the `raise` itself. */
function layersInside(
  passed: number,
  view: View,
  focus: Focus,
): { layers: readonly Layer[]; isWhole: boolean } {
  const layers = contextOf(view.bands, LAYERS_SEARCHED).layers.slice(focus.term ? 0 : 1);
  let left = passed;
  const end = layers.findIndex((layer) => 'delimiter' in layer && left-- === 0);
  return end < 0 ? { layers, isWhole: false } : { layers: layers.slice(0, end), isWhole: true };
}

/** The frames of one library call make one row, as in the tower. */
function withLibraryCallsJoined(layers: readonly Layer[], { readBack }: Framing): Layer[] {
  const libraryIn = (layer: Layer | undefined): string | null =>
    layer && 'frame' in layer ? libraryOf(layer.frame.term, readBack) : null;
  return layers.filter((layer, i) => libraryIn(layer) === null || !libraryIn(layers[i + 1]));
}

function rowOf(layer: Layer, { readBack }: Framing): WayRow {
  if ('delimiter' in layer) return { prompt: labelled(layer.prompt ?? DEFAULT_PROMPT, readBack) };
  const library = libraryOf(layer.frame.term, readBack);
  return { frame: library ? text`a call of ${library}` : readBack.frame(layer.frame, WAY_WIDTH) };
}
