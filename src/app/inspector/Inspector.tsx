// The inspector shows one value and its parts, and follows the run as the user steps. It floats over
// the page, so opening it moves nothing.

import { useCallback, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { join, numeral, type Text } from '../../core/base/text';
import type { DatedInspection } from '../../core/recording/asking/inspector';
import { codeLines } from '../../diagram/code-lines';
import { clamp, type Size } from '../../diagram/layout';
import { columnsIn } from '../../diagram/typography';
import { inspect, shownNow, turnPage, useAsking, type Inspected } from '../store/inspecting';
import { ask } from '../store/running';
import { runsEarlier, useApp } from '../store/state';
import { Pieces } from '../ui/Pieces';
import './inspector.css';
import { Jump } from './Jump';
import { Origins } from './Origins';
import { useAnswer } from './useAnswer';

/** In pixels. */
const WIDTH = { least: 360, most: 560, padding: 44 };
const CODE_SIZE = 13;
/** The room for a function's code and for a part: a share of the width, and a number of lines. */
const CODE = { share: 1, rows: 30 };
const PART = { share: 0.78, rows: 8 };

export function Inspector(): ReactNode {
  const inspected = useAsking(({ path }) => path.at(-1));
  const isStepping = useApp((state) => shownNow(state) !== null);
  return inspected && isStepping && <Sheet {...inspected} />;
}

function Sheet({ id, page }: Inspected): ReactNode {
  const pane = useAsking((state) => state.pane);
  const hasEarlier = useAsking(({ path }) => path.length > 1);
  const paneName = useApp(({ setup, report }) => setup.compare[pane] ?? report?.lanes[pane]?.title);
  const isFirstHalf = useApp(
    ({ setup }) => runsEarlier(setup, pane) || pane < setup.compare.length / 2,
  );
  // The last thing stays until the next is ready, so the sheet does not flicker.
  const shown = useAnswer(
    null,
    useCallback(async () => {
      const inspection = await ask('inspect', pane, id, page);
      return inspection && { inspection, id, page };
    }, [pane, id, page]),
  );

  // It stands on the controls, and covers the foot of the editor's column.
  const bar = useSizeOf('.transport, .lectern');
  const width = clamp(useSizeOf('.panel.program').width, WIDTH.least, WIDTH.most);

  const sheet = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);
  useEffect(() => sheet.current?.focus({ preventScroll: true }), [id]);

  return (
    <aside
      ref={sheet}
      className={isFirstHalf ? 'inspector right' : 'inspector'}
      style={{ bottom: bar.height, width }}
      aria-label="Inspector"
      tabIndex={-1}
    >
      <div className="heading">
        <h2>Inspector</h2>
        <span>
          {paneName && `${paneName}, `}
          {shown && `at step ${numeral(shown.inspection.step)}`}
        </span>
        {hasEarlier && (
          <button
            className="quiet"
            title="The value that this one is part of"
            onClick={() => useAsking.setState(({ path }) => ({ path: path.slice(0, -1) }))}
          >
            ↑ Up
          </button>
        )}
        <button className="quiet" title="Esc" onClick={() => useAsking.setState({ path: [] })}>
          Close
        </button>
      </div>
      <div className="body" key={shown?.id}>
        {shown && <Contents {...shown} pane={pane} width={width} />}
        {shown && <Origins pane={pane} id={shown.id} />}
      </div>
    </aside>
  );
}

/** The outer size of a part of the page, in whichever view is on. Zero if that has none. */
function useSizeOf(selector: string): Size {
  const view = useApp((state) => state.view);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const part = document.querySelector<HTMLElement>(selector);
    const measure = (): void =>
      setSize({ width: part?.offsetWidth ?? 0, height: part?.offsetHeight ?? 0 });
    const observer = new ResizeObserver(measure);
    if (part) observer.observe(part);
    measure();
    return () => observer.disconnect();
  }, [selector, view]);
  return size;
}

type ContentsProps = Inspected & {
  readonly pane: number;
  readonly width: number;
  readonly inspection: DatedInspection;
};

function Contents({ inspection, pane, id, page, width }: ContentsProps): ReactNode {
  const { name, kind, code, groups, hasMore, step, isLater } = inspection;
  const open = (key: string): void => void inspect(pane, { kind: 'part', key, of: id, page }, step);
  const written = (content: Text, { share, rows }: typeof CODE): ReactNode => (
    <code>
      <Openable
        text={join(
          codeLines(content, columnsIn((width - WIDTH.padding) * share, CODE_SIZE), rows),
          '\n',
        )}
        onOpen={open}
      />
    </code>
  );
  return (
    <>
      <p className="what">
        {name && (
          <>
            <code>
              <Pieces of={name} />
            </code>{' '}
            is{' '}
          </>
        )}
        {kind}
      </p>
      {isLater && (
        <p className="muted">This is how it is at step {numeral(step)}, which is still to come.</p>
      )}
      {code && written(code, CODE)}
      {groups.map(({ title, parts }, group) => (
        <div key={title}>
          {title && <h3>{title}</h3>}
          <dl>
            {parts.map(({ label, text }, i) => (
              <div key={i}>
                <dt>
                  <Openable text={label} onOpen={open} />
                </dt>
                <dd>{written(text, PART)}</dd>
              </div>
            ))}
          </dl>
          {group === 0 && (hasMore || page > 0) && (
            <p className="pages">
              <button className="small" disabled={page === 0} onClick={() => turnPage(-1)}>
                Earlier
              </button>
              <button className="small" disabled={!hasMore} onClick={() => turnPage(1)}>
                Later
              </button>
            </p>
          )}
        </div>
      ))}
    </>
  );
}

/** A text in which each value is a link. */
function Openable({
  text,
  onOpen,
}: {
  readonly text: Text;
  readonly onOpen: (key: string) => void;
}): ReactNode {
  const seen = new Set<string>();
  return text.map((piece, i) => {
    const { value: key } = piece;
    if (key === undefined || piece.text.trim() === '') return <Pieces key={i} of={[piece]} />;
    // A value with others inside it has several pieces, and Tab stops at the first.
    const isFirst = seen.size < seen.add(key).size;
    return (
      <Jump key={i} tabIndex={isFirst ? 0 : -1} onFollow={() => onOpen(key)}>
        <Pieces of={[piece]} />
      </Jump>
    );
  });
}
