import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { ProgramPanel } from '../editor/ProgramPanel';
import { addressWith } from '../keeping/address';
import { OutputPanel } from '../side/OutputPanel';
import { Stage } from '../stage/Stage';
import { fragmentOf, linkedPartOf } from '../store/address';
import { useApp } from '../store/state';
import { TranslationPanel } from '../translate/TranslationPanel';
import { Transport } from '../transport/Transport';
import './embed.css';

/** The page for a frame in course notes. */
export function Embed(): ReactNode {
  // Packing the program is too slow for a selector, which runs at every change to the store.
  const shown = useApp(useShallow(linkedPartOf));
  const fragment = useMemo(() => fragmentOf({ ...shown, lecture: null, view: null }), [shown]);
  return (
    <>
      <main className="embed">
        <h1 className="unseen">shiftscope</h1>
        <div className="side">
          <ProgramPanel
            tools={
              <a href={addressWith(fragment)} target="_blank" rel="noopener">
                Open in shiftscope ↗
              </a>
            }
          />
          <TranslationPanel />
          <div className="panel">
            <OutputPanel />
          </div>
        </div>
        <Stage />
      </main>
      <Transport />
    </>
  );
}
