// The type of the subterm that is pointed at, and what it does to the answer type.

import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { plain } from '../../core/base/text';
import { Pieces } from '../ui/Pieces';
import { TYPE_TIP_HOST } from './pointing';
import { useTypes } from './store';
import './types.css';

export function TypeTip(): ReactNode {
  const pointed = useTypes((state) => state.pointed);
  if (!pointed) return null;
  const { rows, answers, change, remark } = pointed;
  return createPortal(
    <div className="type-tip" role="note" aria-label="Type" aria-live="polite">
      {rows.map(({ code, type }, i) => (
        <p key={i} className="typed">
          {plain(code)} <b>: {type}</b>
        </p>
      ))}
      {answers && (
        <dl>
          <dt>answer type before</dt>
          <dd>{answers.before}</dd>
          <dt>answer type after</dt>
          <dd>{answers.after}</dd>
        </dl>
      )}
      {change && (
        <p className="change">
          <Pieces of={change} />
        </p>
      )}
      {remark && <p className="remark">{remark}</p>}
    </div>,
    TYPE_TIP_HOST,
  );
}
