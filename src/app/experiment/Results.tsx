// An experiment's measurements, as charts and a table that fill in as its runs end.

import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { count } from '../../core/base/text';
import { layOutChart, type Quantity } from '../../diagram/chart';
import { draw, figureAt } from '../../diagram/draw';
import { openRun } from '../store/experimenting';
import { isStale, useApp } from '../store/state';
import { useSize } from '../ui/useSize';
import { Table, type Measured } from './Table';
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
      <Table trial={trial} measurements={measurements} />
    </div>
  );
}

/** The table has the same figures, for the keyboard and for screen readers. */
function Chart({
  trial,
  measurements,
  quantity,
}: Measured & { readonly quantity: Quantity }): ReactNode {
  const [size, measured] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (svg.current && size.width > 0)
      draw(svg.current, layOutChart(trial.experiment, measurements, quantity, size));
  }, [trial, measurements, quantity, size]);

  const openAt = (target: EventTarget): void => {
    const run = figureAt(target)?.run;
    if (run) openRun(trial.integer, run.machine, run.value);
  };
  return (
    <div ref={measured}>
      <svg ref={svg} className="diagram" aria-hidden onClick={({ target }) => openAt(target)} />
    </div>
  );
}
