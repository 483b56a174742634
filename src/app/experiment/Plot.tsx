import { useLayoutEffect, useRef, type MouseEventHandler, type ReactNode } from 'react';
import { draw } from '../../diagram/draw';
import type { Layout, Size } from '../../diagram/layout';
import { useSize } from '../ui/useSize';

interface Props {
  readonly layOut: (size: Size) => Layout;
  readonly onClick?: MouseEventHandler;
}

/** A chart that fills its room. A table has the same figures, for the keyboard and for screen readers. */
export function Plot({ layOut, onClick }: Props): ReactNode {
  const [size, measured] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (svg.current && size.width > 0) draw(svg.current, layOut(size));
  }, [layOut, size]);
  return (
    <div ref={measured} className="plot">
      <svg ref={svg} className="diagram" aria-hidden onClick={onClick} />
    </div>
  );
}
