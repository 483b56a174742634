// S, C and E as one run of cells, on top of a run like it for each entry of the dump. What changes
// least lies lowest, so that a step moves few cells.

import type { Value } from '../../../language/values';
import { elements, sizeOf, type List } from '../../../list';
import type { SegmentView, View } from '../../machine';
import { aroundFocus, directiveCell, framesOf, type Control } from '../directives';
import { cellsIn, type Registers, type State } from './step';

export function view(state: State): View {
  const { s, c, d } = state;
  return {
    bands: [
      {
        region: 'stack',
        label: 'registers',
        size: cellsIn(state),
        segments: () => [segmentOf(state, aroundFocus(c, s))],
      },
      {
        region: 'meta',
        label: 'dump',
        size: sizeOf(d),
        *segments() {
          for (const saved of elements(d)) yield segmentOf(saved, [saved.c, saved.s]);
        },
      },
    ],
    focusCells: 0,
  };
}

function segmentOf({ s, e, c }: Registers, context: [Control, List<Value>]): SegmentView {
  return {
    *cells() {
      for (const value of elements(s)) yield { kind: 'value', label: 'S', value };
      for (const directive of elements(c)) yield directiveCell(directive);
      yield { kind: 'env', label: 'E', environment: e };
    },
    frames: () => framesOf(...context, () => e),
  };
}
