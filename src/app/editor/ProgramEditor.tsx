import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { sideRunning } from '../store/sides';
import { useApp } from '../store/state';
import { TypeProblem } from '../types/TypeProblem';
import { TypeTip } from '../types/TypeTip';
import { fixText, mountEditor, putCursor } from './editor';
import { Problems } from './Problems';

/** CodeMirror, with the program's problems below it. */
export function ProgramEditor(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (host.current ? mountEditor(host.current) : undefined), []);
  const isRun = useApp(sideRunning) === 'original';
  const show = (position: number): unknown => host.current && putCursor(host.current, position);
  return (
    <>
      <div className="editor" ref={host} />
      {isRun && (
        <Problems
          onShow={show}
          onFix={(fix, madeFor) => host.current && fixText(host.current, fix, madeFor)}
        />
      )}
      <TypeProblem onShow={show} />
      <TypeTip />
    </>
  );
}
