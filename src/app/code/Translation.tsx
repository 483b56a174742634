import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { TranslatedLine } from '../../core/snapshot';
import { spanKey } from '../store/pointing';
import { Pieces } from '../ui/Pieces';
import { useSize } from '../ui/useSize';
import { ROW_HEIGHT, scrollToRow } from './rows';

interface Props {
  readonly lines: readonly TranslatedLine[];
  readonly next: number | null;
}

/** As in a listing, only the lines in view are in the page. */
export function Translation({ lines, next }: Props): ReactNode {
  const [{ height }, measured] = useSize();
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  useLayoutEffect(() => {
    if (scroller.current && next !== null) scrollToRow(scroller.current, next);
  }, [next, height]);

  return (
    <div className="listing translation" ref={measured}>
      <div
        ref={scroller}
        tabIndex={0}
        onScroll={({ currentTarget }) => setFirst(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      >
        <div style={{ height: lines.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
          {lines.slice(first, first + height / ROW_HEIGHT + 2).map(({ indent, text, span }, i) => (
            <div
              key={first + i}
              className={first + i === next ? 'row stack' : 'row'}
              data-span={spanKey(span)}
            >
              <span style={{ paddingLeft: `${indent}ch` }}>
                <Pieces of={text} />
              </span>
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
