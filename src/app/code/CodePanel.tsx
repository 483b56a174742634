import { useState, type ReactNode } from 'react';
import { isStale, useApp } from '../store/state';
import { Panel } from '../ui/Panel';
import { Blackboard } from './Blackboard';
import './CodePanel.css';
import { Listing } from './Listing';

/** The compiled code; or, on a machine that has none, the reductions so far. */
export function CodePanel(): ReactNode {
  const picture = useApp((state) => state.picture);
  const stale = useApp(isStale);
  const [showsAll, setShowsAll] = useState(false);
  const [isOpen, setIsOpen] = useState(true);
  const { blackboard, snapshots: [snapshot] = [] } = picture?.shown ?? {};

  return (
    <Panel
      title={blackboard ? 'Reductions so far' : 'Code'}
      className={isOpen ? 'listed' : 'listed closed'}
      tools={
        <>
          {isOpen && picture && !blackboard && (
            <button className="quiet" onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? 'Show what is pending' : 'Show all'}
            </button>
          )}
          <button className="quiet" onClick={() => setIsOpen(!isOpen)}>
            {isOpen ? 'Hide' : 'Show'}
          </button>
        </>
      }
    >
      {isOpen && picture && snapshot && (
        <div className={stale ? 'body stale' : 'body'}>
          {blackboard ? (
            <Blackboard board={blackboard} />
          ) : (
            <Listing listing={picture.listing} snapshot={snapshot} showsAll={showsAll} />
          )}
        </div>
      )}
    </Panel>
  );
}
