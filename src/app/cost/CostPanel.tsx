import type { ReactNode } from 'react';
import { METERS, type Meter } from '../../core/base/snapshot';
import { numeral } from '../../core/base/text';
import { isStale, useApp } from '../store/state';
import './CostPanel.css';

const LONGEST_ON_ONE_LINE = 999;

/** What the run has cost up to this step, beside what it costs in all. */
export function CostPanel(): ReactNode {
  const soFar = useApp(({ picture }) => picture?.shown.snapshots[0]?.cost);
  const inAll = useApp(({ picture }) => picture?.progress.lanes[0]);
  const stale = useApp(isStale);
  return (
    <section className="cost" aria-label="Cost">
      {soFar && inAll && (
        <dl
          className={`${stale ? 'stale' : ''} ${Math.max(inAll.copied, inAll.allocated) > LONGEST_ON_ONE_LINE ? 'long' : ''}`}
        >
          <Figure name="captures" value={soFar.captures} of={inAll.captures} />
          <Figure name="resumptions" value={soFar.resumptions} of={inAll.resumptions} />
          <Figure name={`${inAll.unit}s copied`} value={soFar.copied} of={inAll.copied} />
          <Figure name="allocated" value={soFar.allocated} of={inAll.allocated} />
          <Figure name="peak depth" value={inAll.peak} />
        </dl>
      )}
      <div className="meters">
        <MeterToggle meter="copied" label="copying on the timeline" />
        <MeterToggle meter="allocated" label="allocation on the timeline" />
      </div>
    </section>
  );
}

function MeterToggle({
  meter,
  label,
}: {
  readonly meter: Meter;
  readonly label: string;
}): ReactNode {
  const shown = useApp((state) => state.meters);
  const toggle = (): void =>
    useApp.setState({ meters: METERS.filter((each) => shown.includes(each) !== (each === meter)) });
  return (
    <label>
      <input type="checkbox" checked={shown.includes(meter)} onChange={toggle} />
      {label}
    </label>
  );
}

function Figure({
  name,
  value,
  of,
}: {
  readonly name: string;
  readonly value: number;
  readonly of?: number;
}): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        <strong>{numeral(value)}</strong>
        {of !== undefined && <span className="muted"> of {numeral(of)}</span>}
      </dd>
    </div>
  );
}
