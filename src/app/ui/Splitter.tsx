import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { clamp } from '../../diagram/layout';

const PERCENT = { least: 15, most: 70, byKey: 3 };
const USUAL = { x: 31, y: 25 };
const KEYS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

/** The gap in its parent's grid. Dragging it sets the parent's `--split`. */
export function Splitter({ axis }: { readonly axis: 'x' | 'y' }): ReactNode {
  const gap = useRef<HTMLDivElement>(null);
  const [percent, setPercent] = useState<number | null>(null);
  const resize = (to: number): void => setPercent(clamp(to, PERCENT.least, PERCENT.most));

  useEffect(() => {
    const style = gap.current?.parentElement?.style;
    if (percent !== null) style?.setProperty('--split', `${percent}%`);
    return () => void style?.removeProperty('--split');
  }, [percent]);

  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    resize(
      100 * (axis === 'x' ? (clientX - box.x) / box.width : (clientY - box.y) / box.height) - 1,
    );
  };
  const nudge = ({ key }: KeyboardEvent): void => {
    if (KEYS[key]) resize((percent ?? USUAL[axis]) + KEYS[key] * PERCENT.byKey);
  };

  return (
    <div
      ref={gap}
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label="Room for the editor"
      aria-orientation={axis === 'x' ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(percent ?? USUAL[axis])}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
      onDoubleClick={() => setPercent(null)}
    />
  );
}
