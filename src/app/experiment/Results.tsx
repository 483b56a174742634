// An experiment's measurements, as charts and a table that fill in as its runs end.

import type { ReactNode } from 'react';
import { count } from '../../core/base/text';
import { layOutChart, type Quantity } from '../../diagram/chart';
import { figureAt } from '../../diagram/draw';
import { openRun } from '../store/experimenting';
import { isStale, useApp } from '../store/state';
import { Plot } from './Plot';
import { RealSystems } from './RealSystems';
import { ResultsTable, type Measured } from './ResultsTable';
import { useMeasurements } from './useMeasurements';

export function Results({ trial }: Pick<Measured, 'trial'>): ReactNode {
  const stale = useApp(isStale);
  const { measurements, expected, status, cancel, restart } = useMeasurements(trial);
  const failed = measurements.find(({ error }) => error !== null);
  return (
    <div className={stale ? 'results stale' : 'results'} inert={stale}>
      <div className="charts">
        <Chart trial={trial} measurements={measurements} quantity="copied" />
        {trial.experiment.per === undefined && (
          <Chart trial={trial} measurements={measurements} quantity="largestCopy" />
        )}
        <Chart trial={trial} measurements={measurements} quantity="allocated" />
      </div>
      <div className="status">
        {status === 'running' && (
          <progress aria-label="Runs measured" max={expected} value={measurements.length} />
        )}
        <span className="muted">
          {status === 'done'
            ? `${count(expected, 'run')}. A point, or a figure in the table, opens its run.`
            : `${status === 'stopped' ? 'Stopped after ' : ''}${measurements.length} of ${expected} runs.`}
          {failed && ` Runs that fail are not plotted. ${failed.error ?? ''}`}
        </span>
        {status !== 'done' && (
          <button className="small" onClick={status === 'running' ? cancel : restart}>
            {status === 'running' ? 'Cancel' : 'Run again'}
          </button>
        )}
      </div>
      <ResultsTable trial={trial} measurements={measurements} />
      <RealSystems {...trial.experiment} />
    </div>
  );
}

function Chart({
  trial,
  measurements,
  quantity,
}: Measured & { readonly quantity: Quantity }): ReactNode {
  const openAt = (target: EventTarget): void => {
    const run = figureAt(target)?.run;
    if (run) openRun(trial.integer, run.machine, run.value);
  };
  return (
    <Plot
      layOut={(size) => layOutChart(trial.experiment, measurements, quantity, size)}
      onClick={({ target }) => openAt(target)}
    />
  );
}
