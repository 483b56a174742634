// Where the user chooses an experiment's integer, its range and the machines.

import { useState, type ReactNode } from 'react';
import { MACHINE_FACTS } from '../../core/machines/facts';
import { numberIn } from '../../core/settings/domains';
import { faultInExperiment, MOST_SERIES, type Experiment } from '../../core/settings/studies';
import type { TopLevelInteger } from '../../core/recording/experiment';
import { setExperiment } from '../store/experimenting';
import { useApp } from '../store/state';
import { MenuGroups, MenuChoices, MenuItem, Menu } from '../ui/Menu';

interface Props {
  readonly experiment: Experiment;
  readonly integers: readonly TopLevelInteger[];
}

export function Controls({ experiment, integers }: Props): ReactNode {
  const able = useApp(({ picture }) => picture?.progress.able);
  const { machines } = experiment;
  const choose = (chosen: readonly string[]): void =>
    setExperiment({ ...experiment, machines: chosen });
  return (
    <div className="controls">
      Vary
      <Menu label={experiment.name} title="The integer to vary" className="small">
        <MenuChoices
          of={integers.map(({ name, value }) => ({ value: name, label: `${name} = ${value}` }))}
          chosen={experiment.name}
          onSelect={(name) => setExperiment({ ...experiment, name })}
        />
      </Menu>
      <Range experiment={experiment} />
      {(integers.length > 1 || experiment.per !== undefined) && (
        <Per experiment={experiment} integers={integers} />
      )}
      on
      {machines.map((id, index) => (
        <button
          key={id}
          className={`small chip series-${index}`}
          aria-label={`Remove ${id}`}
          disabled={machines.length === 1}
          onClick={() => choose(machines.filter((each) => each !== id))}
        >
          {id} ×
        </button>
      ))}
      {machines.length < MOST_SERIES && (
        <Menu label="Add a machine" className="small">
          <MenuGroups
            entries={MACHINE_FACTS.filter(({ id }) => !machines.includes(id) && able?.includes(id))}
            by={({ family }) => family}
          >
            {(family) =>
              family.map(({ id, name }) => (
                <MenuItem
                  key={id}
                  label={`${name} (${id})`}
                  onSelect={() => choose([...machines, id])}
                />
              ))
            }
          </MenuGroups>
        </Menu>
      )}
    </div>
  );
}

/** Chooses between the cost of the whole run, and the cost of one more of something. */
function Per({ experiment, integers }: Props): ReactNode {
  const labelOf = (name: string): string => (name ? `one more of ${name}` : 'the whole run');
  const { per = '' } = experiment;
  return (
    <>
      and measure
      <Menu label={labelOf(per)} title="What to measure" className="small">
        <MenuChoices
          of={['', ...integers.map(({ name }) => name)].map((value) => ({
            value,
            label: labelOf(value),
          }))}
          chosen={per}
          onSelect={(name) => setExperiment({ ...experiment, per: name || undefined })}
        />
      </Menu>
    </>
  );
}

/** The page writes 1,000, so it also reads it. */
function countIn(typed: string): number {
  const count = numberIn(typed.replace(/[,\s]/g, ''));
  return typeof count === 'number' ? count : NaN;
}

/** The fields keep what is typed, and show what is wrong, until it is a valid range. */
function Range({ experiment }: Pick<Props, 'experiment'>): ReactNode {
  const [typed, setTyped] = useState<Record<'from' | 'to', string> | null>(null);
  const shown = typed ?? { from: String(experiment.from), to: String(experiment.to) };
  const rangeOf = ({ from, to }: typeof shown): Experiment => ({
    ...experiment,
    from: countIn(from),
    to: countIn(to),
  });
  const type = (next: typeof shown): void => {
    const isRange = faultInExperiment(rangeOf(next)) === null;
    setTyped(isRange ? null : next);
    if (isRange) setExperiment(rangeOf(next));
  };
  return (
    <>
      {(['from', 'to'] as const).map((end) => (
        <label key={end}>
          {end}{' '}
          <input
            inputMode="numeric"
            value={shown[end]}
            aria-invalid={typed !== null}
            onChange={({ target }) => type({ ...shown, [end]: target.value })}
          />
        </label>
      ))}
      {typed && <span role="alert">{faultInExperiment(rangeOf(typed))}</span>}
    </>
  );
}
