import type { ReactNode } from 'react';
import { ProgramPanel } from '../editor/ProgramPanel';
import { addressWith } from '../keeping/address';
import { OutputPanel } from '../stage/OutputPanel';
import { Stage } from '../stage/Stage';
import { fragmentOf } from '../store/opening';
import { useApp } from '../store/state';
import { Transport } from '../transport/Transport';
import './embed.css';

/** The page for a frame in course notes. */
export function Embed(): ReactNode {
  const fragment = useApp((state) => fragmentOf({ ...state, view: null }));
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
          <OutputPanel />
        </div>
        <Stage />
      </main>
      <Transport />
    </>
  );
}
