import { useState, type ReactNode, type Ref } from 'react';
import { ROW_HEIGHT } from './rows';

interface Props<Row> {
  readonly rows: readonly Row[];
  /** How tall it is, in pixels. */
  readonly height: number;
  readonly isFocusable: boolean;
  readonly ref: Ref<HTMLDivElement>;
  readonly children: (row: Row, index: number) => ReactNode;
}

/** Only the rows in view are in the page, since a program can have 100,000. */
export function ScrollingRows<Row>({
  rows,
  height,
  isFocusable,
  ref,
  children,
}: Props<Row>): ReactNode {
  const [scrollTop, setScrollTop] = useState(0);
  const room = Math.floor(height / ROW_HEIGHT);
  const first = rows.length > room ? Math.floor(scrollTop / ROW_HEIGHT) : 0;
  return (
    <div
      ref={ref}
      tabIndex={isFocusable ? 0 : undefined}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <div style={{ height: rows.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {rows.slice(first, first + room + 2).map((row, i) => children(row, first + i))}
      </div>
    </div>
  );
}
