// The term and the register, on top of the frames of k. Under each frame lies what it saved on s.

import { elements, sizeOf } from '../../../list';
import { frameAt, type Position } from '../../frames';
import type { CellView, SegmentView, View } from '../../machine';
import { keepsEnvironment } from '../../term/frame';
import { staticFrame, viewOf } from '../../term/view';
import { nonEmpty } from '../stacks';
import { pairOperationOf } from './pairs';
import { savedBy, type State } from './step';

/** The number of the frame in which each of the figure's terms waits for its first part. */
const FIRST_FRAMES = { application: 1, cons: 3, car: 5, cdr: 6 };

export function cellsIn({ term, s, k }: State): number {
  return (term ? 2 : 1) + sizeOf(s) + sizeOf(k);
}

/** `CONT1` to `CONT6`. An extension's frame has no number. */
export function frameName({ term, parts, index }: Position): string | null {
  const construct = term.kind === 'application' ? term.kind : pairOperationOf(term);
  if (!construct) return null;
  const isPastFirst = index === parts.length - 1 && (index > 0 || construct === 'application');
  return `CONT${FIRST_FRAMES[construct] + Number(isPastFirst)}`;
}

export function view(state: State): View {
  const registers: CellView[] = state.term
    ? [
        { kind: 'term', label: 'term', term: state.term },
        { kind: 'env', label: 'register', environment: state.environment },
      ]
    : [{ kind: 'value', label: 'register', value: state.value }];
  const size = cellsIn(state) - registers.length;
  return viewOf(
    registers,
    [{ region: 'stack', label: 'stacks', size, segments: () => [segmentOf(state)] }],
    `${state.term ? 'eval' : 'cont'} state`,
  );
}

function segmentOf({ s, k }: State): SegmentView {
  return {
    *cells() {
      let stack = s;
      for (const { position } of elements(k)) {
        const name = frameName(position);
        const label = name ? `k: ${name}` : 'k';
        yield { kind: 'frame', label, frame: staticFrame(position), term: position.term };
        for (let i = position.index + Number(keepsEnvironment(position)); i > 0; i--) {
          const { head, tail } = nonEmpty(stack);
          yield { ...head, label: 's' };
          stack = tail;
        }
      }
    },
    *frames() {
      let stack = s;
      for (const { position } of elements(k)) {
        const { environment, values, rest } = savedBy(position, stack);
        yield frameAt(position, values, environment);
        stack = rest;
      }
    },
  };
}
