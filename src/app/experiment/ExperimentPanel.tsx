// The panel that replaces the stage during an experiment: its controls, charts and table.

import { useMemo, type ReactNode } from 'react';
import type { Experiment } from '../../core/settings/studies';
import { MachineSettings } from '../header/MachineSettings';
import { openReadyExperiment, setExperiment } from '../store/experimenting';
import { useApp } from '../store/state';
import { Panel } from '../ui/Panel';
import type { Trial } from '../worker/jobs';
import { Controls } from './Controls';
import './experiment.css';
import { Results } from './Results';

export function ExperimentPanel({ experiment }: { readonly experiment: Experiment }): ReactNode {
  const setup = useApp(({ picture }) => picture?.setup);
  const integers = useApp(({ picture }) => picture?.progress.integers);
  // Each report of progress holds a new copy of the integer. Comparing it as text avoids a restart.
  const key = JSON.stringify(integers?.find(({ name }) => name === experiment.name) ?? null);
  const trial = useMemo((): Trial | null => {
    const integer = JSON.parse(key) as Trial['integer'] | null;
    return setup && integer ? { kind: 'measure', setup, integer, experiment } : null;
  }, [setup, key, experiment]);

  return (
    <Panel
      title="Experiment"
      className="stage experiment"
      tools={
        <>
          <MachineSettings machines={experiment.machines} />
          <button className="quiet" onClick={() => setExperiment(null)}>
            Close the experiment
          </button>
        </>
      }
    >
      {integers && integers.length > 0 && <Controls experiment={experiment} integers={integers} />}
      {trial ? (
        <Results trial={trial} />
      ) : (
        <p className="nothing muted">
          {integers?.length
            ? `This program has no top-level integer ${experiment.name}. Choose one above.`
            : 'An experiment varies a top-level integer, such as let depth = 10 or (define depth 10). Give your program one, or '}
          {!integers?.length && (
            <button className="small" onClick={() => void openReadyExperiment('coroutines')}>
              open a sample
            </button>
          )}
        </p>
      )}
    </Panel>
  );
}
