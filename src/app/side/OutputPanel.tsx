import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { isOneOfFour } from '../../core/terms/operators';
import { aboutMachine } from '../../core/machines/about';
import { count } from '../../core/base/text';
import { PrintedLines } from '../inspector/PrintedLines';
import { unfold } from '../store/running';
import { isStale, useApp } from '../store/state';
import { useSize } from '../ui/useSize';

const LIGHTING = { background: ['var(--current)', 'transparent'] };
const LIT_MS = 900;

/** What has been printed by this step. It lights up for a moment when there is more. */
export function OutputPanel(): ReactNode {
  const picture = useApp((state) => state.picture);
  const stale = useApp(isStale);
  const scroller = useRef<HTMLDivElement>(null);

  const lanes = picture?.progress.lanes ?? [];
  const outputs = lanes.flatMap(({ name, title }, pane) => {
    const output = picture?.shown.snapshots[pane]?.output;
    return output?.text ? [{ ...output, name: title ?? name, pane }] : [];
  });
  // Machines in lock step agree on the output.
  const mayDiffer =
    lanes.length > 1 &&
    lanes.some(
      ({ name, title }) =>
        title !== undefined || isOneOfFour(name) || aboutMachine(name).keepsOwnPace,
    );

  // Measuring makes the browser lay the page out, so it waits for something to be printed.
  const printed = outputs.reduce((sum, { text, hidden }) => sum + hidden + text.length, 0);
  const [{ height }, measured] = useSize();
  useLayoutEffect(() => {
    if (printed > 0) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [printed, height]);

  const before = useRef(printed);
  useEffect(() => {
    if (printed > before.current) scroller.current?.animate(LIGHTING, LIT_MS);
    before.current = printed;
  }, [printed]);

  return (
    <section className="output" aria-label="Output" ref={measured}>
      <h2>Output</h2>
      <div ref={scroller} className={stale ? 'body stale' : 'body'} tabIndex={0}>
        {outputs.length === 0 && <p className="muted">Nothing yet at this step.</p>}
        {outputs.slice(0, mayDiffer ? undefined : 1).map(({ text, hidden, name, pane }) => (
          <div key={pane}>
            {hidden > 0 && (
              <button className="quiet" onClick={() => unfold(pane, 'output')}>
                … {count(hidden, 'earlier character')}
              </button>
            )}
            <pre>
              {mayDiffer && <span className="muted">{name}: </span>}
              <PrintedLines pane={pane} text={text} hidden={hidden} />
            </pre>
          </div>
        ))}
      </div>
    </section>
  );
}
