// Under an experiment on yields: the real systems nearest to each machine, and their measured times.

import type { ReactNode } from 'react';
import { numeral } from '../../core/base/text';
import type { Experiment } from '../../core/settings/studies';
import { duration, layOutTimes } from '../../diagram/times';
import { REAL_SYSTEMS, YIELD_DEPTHS } from '../../examples/real-systems';
import { Plot } from './Plot';

/** The systems were timed on one more yield against depth, so they go with no other experiment. */
export function RealSystems({ name, per, machines }: Experiment): ReactNode {
  const nearest = machines.map((id) => REAL_SYSTEMS.filter(({ machine }) => machine === id));
  if (name !== 'depth' || per !== 'yields' || nearest.flat().length === 0) return null;
  const curves = nearest.flatMap((systems, series) =>
    systems.flatMap(({ name, measured }) => (measured ? { name, series, ...measured } : [])),
  );
  return (
    <section className="systems" aria-label="Real systems">
      <p>
        <strong>The nearest real systems: CPU time for one yield.</strong> The machines above count
        cells. These are measured times, on axes that go up by tens. Compare only which curves rise
        and which are level.
      </p>
      {curves.length > 0 && <Plot layOut={(size) => layOutTimes(YIELD_DEPTHS, curves, size)} />}
      <table>
        <thead>
          <tr>
            <th scope="col">machine</th>
            <th scope="col">system, at depth</th>
            {YIELD_DEPTHS.map((depth) => (
              <th key={depth} scope="col">
                {numeral(depth)}
              </th>
            ))}
          </tr>
        </thead>
        {nearest.map((systems, series) => (
          <tbody key={machines[series]} className={`series-${series}`}>
            {systems.map(({ name, machine, measured }, row) => (
              <tr key={name}>
                {row === 0 && (
                  <th scope="rowgroup" rowSpan={systems.length}>
                    {machine}
                  </th>
                )}
                <td className="name">
                  {name} <span className="muted">{measured?.version}</span>
                </td>
                {measured?.nanoseconds.map((time, i) => <td key={i}>{duration(time)}</td>) ?? (
                  <td colSpan={YIELD_DEPTHS.length} className="muted">
                    not measured
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}
