import type { ReactNode } from 'react';
import type { Span } from '../../core/base/errors';
import { positionOf } from '../../core/syntax/common/source';
import { useApp } from '../store/state';
import { Pieces } from '../ui/Pieces';
import { typesOf, useTypes } from './store';
import './types.css';

/** A type error, under the editor. `onShow` shows a place there. */
export function TypeProblem({
  onShow,
}: {
  readonly onShow: (position: number) => void;
}): ReactNode {
  const setup = useApp((state) => state.setup);
  const typed = useTypes((state) => (state.display === 'hidden' ? null : typesOf(setup, state)));
  const stop = typed?.isRead ? typed.stop : null;
  if (!stop || stop.kind === 'untyped') return null;

  const goTo = ({ from }: Span, className: string, before: string, after = ''): ReactNode => {
    const { line, column } = positionOf(setup.source, from);
    return (
      <button key={from} className={className} onClick={() => onShow(from)}>
        {before} {line}, column {column}
        {after}
      </button>
    );
  };
  return (
    <section className="problems" aria-label="Type error" aria-live="polite">
      <div className="problem type-problem">
        {goTo(
          stop.span,
          'place',
          `${stop.kind === 'type' ? 'Type error' : 'No type'} at line`,
          ':',
        )}{' '}
        <Pieces of={stop.message} /> <span className="muted">Types never stop a run.</span>{' '}
        {stop.others.map((other) => goTo(other, 'small', 'Go to line'))}
      </div>
    </section>
  );
}
