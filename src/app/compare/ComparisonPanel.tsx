// Explains a comparison: where the operators' runs part, or how one machine is derived from
// another.

import { Fragment, type ReactNode } from 'react';
import { FOUR_OPERATORS, isOneOfFour, OPERATORS } from '../../core/terms/operators';
import { aboutMachine } from '../../core/machines/about';
import { DERIVATION } from '../../core/machines/common/derivation';
import { leadOf, MOST_PANES } from '../../core/settings/studies';
import type { Parting } from '../../core/recording/comparison';
import { count, numeral } from '../../core/base/text';
import { MachineSettings } from '../header/MachineSettings';
import { DetailToggle } from '../stage/DetailToggle';
import { goTo } from '../store/running';
import { compareWith, showRung } from '../store/settings';
import { useApp } from '../store/state';
import { Panel } from '../ui/Panel';
import './compare.css';

const LADDER = Array.from(new Set(DERIVATION.flatMap(({ from, to }) => [from, to])));

export function ComparisonPanel(): ReactNode {
  const compare = useApp(({ setup }) => setup.compare);
  const machine = useApp(({ setup }) => setup.machine);
  const isByOperator = compare.some(isOneOfFour);
  const spare = (isByOperator ? FOUR_OPERATORS : LADDER).find((name) => !compare.includes(name));
  return (
    <Panel
      title={isByOperator ? 'By operator' : 'By machine'}
      className="comparison"
      tools={
        <>
          <MachineSettings machines={isByOperator ? [machine] : compare} />
          {spare && compare.length < MOST_PANES && (
            <button className="quiet" onClick={() => compareWith([...compare, spare])}>
              Add a pane
            </button>
          )}
          <button className="quiet" onClick={() => compareWith([])}>
            Stop comparing
          </button>
          <DetailToggle />
        </>
      }
    >
      <div className="body">
        {isByOperator ? <ByOperator compare={compare} /> : <ByMachine compare={compare} />}
      </div>
    </Panel>
  );
}

interface Props {
  readonly compare: readonly string[];
}

function ByOperator({ compare }: Props): ReactNode {
  const report = useApp((state) => state.report);
  const step = useApp(({ picture }) => picture?.shown.step);
  const parting = report?.parting;
  const hasRun = report?.isComplete && report.steps > 0;
  return (
    <>
      <p className="muted">
        Each pane runs the program with every capture operator, even call/cc, replaced by its own.
        Shift and control keep its level.
      </p>
      {parting ? (
        <p>
          <strong>
            The runs part {step === parting.step ? 'here' : `at step ${numeral(parting.step)}`}:
          </strong>{' '}
          {reasonFor(parting, compare)}{' '}
          <button
            className="small"
            disabled={step === parting.step}
            onClick={() => goTo(parting.step)}
          >
            Go to where they part
          </button>
        </p>
      ) : (
        hasRun && (
          <p>The runs never part: this program does nothing that tells these operators apart.</p>
        )
      )}
    </>
  );
}

function reasonFor({ choice }: Parting, compare: readonly string[]): string {
  const names = compare.filter(isOneOfFour);
  const doing = names.filter((name) =>
    choice === 'resumes'
      ? OPERATORS[name].resumes === 'delimited'
      : OPERATORS[name].removesDelimiter,
  );
  const others = names.filter((name) => !doing.includes(name)).join(' and ');
  return choice === 'resumes'
    ? `the continuation brings a new delimiter with ${doing.join(' and ')}, and none with ${others}.`
    : `the capture removes the delimiter with ${doing.join(' and ')}, and leaves it with ${others}.`;
}

function ByMachine({ compare }: Props): ReactNode {
  const lead = useApp(({ setup }) => leadOf(setup));
  const moment = useApp(({ picture }) => picture?.shown.moment.reductions ?? 0);
  const apart = compare.filter((id) => aboutMachine(id).keepsOwnPace);
  const rung = DERIVATION.find(({ from, to }) => compare.join() === `${from},${to}`);
  return (
    <>
      <nav className="ladder" aria-label="The derivation">
        {DERIVATION.map((each, index) => (
          <Fragment key={each.name}>
            <code className={compare.includes(each.from) ? 'shown' : ''}>{each.from}</code>
            <button
              className={each === rung ? 'small primary' : 'small'}
              aria-label={`${each.name}: ${each.from} to ${each.to}`}
              aria-pressed={each === rung}
              title={each.name}
              onClick={() => showRung(each)}
            >
              →
            </button>
            {each.to !== DERIVATION[index + 1]?.from && (
              <code className={compare.includes(each.to) ? 'end shown' : 'end'}>{each.to}</code>
            )}
          </Fragment>
        ))}
      </nav>
      {rung ? (
        <p>
          <strong>{rung.name}.</strong> {rung.note} <span className="muted">{rung.source}.</span>
        </p>
      ) : apart.length > 0 ? (
        <p>
          <strong>No lock step for {apart.join(' and ')}.</strong> These machines do not make the
          same reductions in the same order, so at each step such a pane takes one transition of its
          own.
        </p>
      ) : (
        <p>
          <strong>In lock step, after {count(moment, 'reduction')}.</strong> The timeline counts the
          steps of {lead}. Point at a frame to light its counterparts, or choose an arrow above to
          see how one machine is derived from another.
        </p>
      )}
    </>
  );
}
