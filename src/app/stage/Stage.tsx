// The stage shows the machine at the current step: in one pane, or one for each compared run.

import type { ReactNode } from 'react';
import { ComparedPane } from '../compare/ComparedPane';
import { MachineSettings } from '../header/MachineSettings';
import { hasPanes, inShownOrder, isStale, useApp } from '../store/state';
import { DetailToggle } from './DetailToggle';
import { EditFromHere } from './EditFromHere';
import './Stage.css';
import { FoldAgain, StateView } from './StateView';
import { StepPanel } from './StepPanel';
import { Welcome } from './Welcome';
import type { PaneProps } from './pane';

export function Stage(): ReactNode {
  const picture = useApp((state) => state.picture);
  const stale = useApp(isStale);
  const isWaiting = useApp(({ report }) => report === null);
  if (!picture)
    return (
      <div className="stage panel">
        <p className="nothing muted">
          {isWaiting ? '' : 'The machine appears here as soon as the program can run.'}
        </p>
      </div>
    );

  const { setup, progress, shown } = picture;
  const isSingle = !hasPanes(setup);
  return (
    <div className={`stage ${isSingle ? 'single' : 'panes'} ${stale ? 'stale' : ''}`}>
      {inShownOrder(progress).map(([pane, lane]) => {
        const snapshot = shown.snapshots[pane] ?? null;
        const props = { pane, setup, lane };
        if (!isSingle) return <ComparedPane key={pane} {...props} snapshot={snapshot} />;
        return snapshot && <SinglePane key={pane} {...props} snapshot={snapshot} />;
      })}
    </div>
  );
}

function SinglePane(props: PaneProps): ReactNode {
  return (
    <>
      <section className="panel machine" aria-label="The program now">
        <StateView {...props}>
          <div className="heading now-heading">
            <h2>The program now</h2>
            <EditFromHere pane={props.pane} />
          </div>
          <div className="heading state-heading">
            <h2>Continuation</h2>
            <FoldAgain pane={props.pane} />
            <MachineSettings machines={[props.setup.machine]} />
            <DetailToggle />
          </div>
        </StateView>
        <Welcome under="picture" />
      </section>
      <StepPanel {...props} />
    </>
  );
}
