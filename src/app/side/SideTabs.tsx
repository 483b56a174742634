// The tabs under the editor. The end of the output stays in view whichever of them is chosen.

import { useId, useRef, type ReactNode } from 'react';
import { late } from '../start/late';
import { isLogic, useApp, type AppState, type Tab } from '../store/state';
import { Tabs } from '../ui/Tabs';
import { OutputPanel } from './OutputPanel';
import './side.css';

const CodePanel = late(async () => (await import('../code/CodePanel')).CodePanel);
const CostPanel = late(async () => (await import('../cost/CostPanel')).CostPanel);
const ReductionsPanel = late(async () => (await import('../code/ReductionsPanel')).ReductionsPanel);
const TypesPanel = late(async () => (await import('../types/TypesPanel')).TypesPanel);

const PANELS = { Code: CodePanel, Cost: CostPanel, Types: TypesPanel, Reductions: ReductionsPanel };
const TABS: readonly Tab[] = ['Output', 'Code', 'Cost', 'Types', 'Reductions'];
/** A logic program is not compiled, and copies nothing. */
const LOGIC_TABS: readonly Tab[] = ['Output', 'Reductions'];

export function SideTabs(): ReactNode {
  const id = useId();
  const names = useApp(tabsOf);
  const chosen = useApp(chosenTab);
  const Chosen = chosen === 'Output' ? null : PANELS[chosen];
  const whole = useRef<HTMLDivElement>(null);
  const choose = (tab: Tab): void => {
    useApp.setState({ tab });
    // On a phone only the row of tabs may be on the screen.
    whole.current?.scrollIntoView({ block: 'nearest' });
  };
  const asPanel = { id, role: 'tabpanel', 'aria-label': `${chosen} tab` };
  return (
    <div className="panel side-tabs" data-tab={chosen} ref={whole}>
      <Tabs label="About the run" names={names} chosen={chosen} panel={id} onChoose={choose} />
      {Chosen && (
        <div className="chosen" {...asPanel}>
          <Chosen />
        </div>
      )}
      <div className={Chosen ? 'strip' : 'chosen'} {...(!Chosen && asPanel)}>
        <OutputPanel />
      </div>
    </div>
  );
}

function tabsOf(state: AppState): readonly Tab[] {
  return isLogic(state) ? LOGIC_TABS : TABS;
}

/** The reader's own choice holds. Until there is one, the tab suits the way that they are stepping. */
function chosenTab(state: AppState): Tab {
  const { tab, detail, grain, picture } = state;
  const { listing = [], translation = [] } = picture?.compiled ?? {};
  const code = listing.length + translation.length > 0 ? 'Code' : 'Reductions';
  const watchesMachine = detail === 'cells' && grain === 'transition' && picture !== null;
  const wanted = tab ?? (watchesMachine ? code : 'Output');
  return tabsOf(state).includes(wanted) ? wanted : 'Output';
}
