import { is } from '../../../language/values';
import { elements, sizeOf } from '../../../list';
import type { CellView, View } from '../../machine';
import type { Frame } from '../../term/frame';
import { printable, segmentOf, viewOf } from '../../term/view';
import { holdsArguments, valueIn, type State } from './step';

export function view(state: State): View {
  const { s } = state;
  const segment = segmentOf(() => elements(s), cellOf);
  return viewOf(
    registersOf(state),
    [{ region: 'stack', label: 'stack', size: sizeOf(s), segments: () => [segment] }],
    'call by name',
  );
}

/** A function that was looked up is shown as in the figure: its code, and its environment. */
function registersOf(state: State): CellView[] {
  const value = valueIn(state);
  const isClosure = value !== undefined && is(value, 'closure');
  return [
    { kind: 'term', label: 'term', term: isClosure ? value.lambda : state.term },
    { kind: 'env', environment: (isClosure ? value : state).environment },
  ];
}

function cellOf(frame: Frame): CellView {
  const label = holdsArguments(frame) ? 'argument' : 'frame';
  return { kind: 'frame', label, frame: printable(frame), term: frame.position.term };
}
