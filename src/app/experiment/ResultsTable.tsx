// An experiment's measurements as figures. Each opens its run.

import { useState, type ReactNode } from 'react';
import { METERS, type Meter } from '../../core/base/snapshot';
import { count, numeral } from '../../core/base/text';
import { valuesOf, type Measurement } from '../../core/recording/experiment';
import { quantityTitle } from '../../diagram/chart';
import { openRun } from '../store/experimenting';
import { Menu, MenuChoices } from '../ui/Menu';
import type { Trial } from '../worker/jobs';

export interface Measured {
  readonly trial: Trial;
  readonly measurements: readonly Measurement[];
}

export function ResultsTable({
  trial: { experiment, integer },
  measurements,
}: Measured): ReactNode {
  const [meter, setMeter] = useState<Meter>('copied');
  const hasLargest = meter === 'copied' && experiment.per === undefined;
  const values = valuesOf(experiment);
  const at = (machine: string, value: number): Measurement | undefined =>
    measurements.find((each) => each.machine === machine && each.value === value);
  return (
    <div className="table" tabIndex={0}>
      <table>
        <caption>
          <Menu
            label={quantityTitle(meter, experiment)}
            title="What the table shows"
            className="small"
          >
            <MenuChoices
              of={METERS.map((value) => ({ value, label: quantityTitle(value, experiment) }))}
              chosen={meter}
              onSelect={setMeter}
            />
          </Menu>
          {hasLargest && ' and under it the most in one step'}
        </caption>
        <thead>
          <tr>
            <th scope="col">{experiment.name}</th>
            {values.map((value) => (
              <th key={value} scope="col">
                {numeral(value)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {experiment.machines.map((machine, index) => (
            <tr key={machine} className={`series-${index}`}>
              <th scope="row">
                {machine}{' '}
                <small>
                  {meter === 'allocated' ? 'cells' : at(machine, experiment.from)?.unit.concat('s')}
                </small>
              </th>
              {values.map((value) => {
                const run = at(machine, value);
                return (
                  <td key={value}>
                    {run && (
                      <button
                        title={run.error ?? `Open this run of ${count(run.steps, 'step')}`}
                        onClick={() => openRun(integer, machine, value)}
                      >
                        {run.error === null ? (
                          <>
                            {numeral(run[meter])}{' '}
                            {hasLargest && <small>{numeral(run.largestCopy)}</small>}
                          </>
                        ) : (
                          'fails'
                        )}
                      </button>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
