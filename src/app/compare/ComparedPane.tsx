// One run of a comparison: a menu that says which, its cost, its state and its sentence.

import type { ReactNode } from 'react';
import { FOUR_OPERATORS, isOneOfFour } from '../../core/terms/operators';
import { aboutMachine } from '../../core/machines/about';
import type { Snapshot } from '../../core/base/snapshot';
import { count, numeral } from '../../core/base/text';
import { MachineItems } from '../header/MachineMenu';
import { editFrom } from '../stage/EditFromHere';
import { FoldAgain, StateView } from '../stage/StateView';
import { RuleName } from '../stage/StepPanel';
import type { PaneProps } from '../stage/pane';
import { compareWith } from '../store/settings';
import { MenuGroup, MenuChoices, MenuItem, Menu } from '../ui/Menu';
import { Pieces } from '../ui/Pieces';
import { PaneResult } from './PaneResult';

type Props = Omit<PaneProps, 'snapshot'> & { readonly snapshot: Snapshot | null };

export function ComparedPane({ snapshot, ...props }: Props): ReactNode {
  const { pane, lane } = props;
  return (
    <section className="panel pane" data-pane={pane} aria-label={lane.title ?? lane.name}>
      <div className="heading">
        {lane.title === undefined ? <PaneMenu {...props} /> : <h3>{lane.title}</h3>}
        <FoldAgain pane={pane} />
        {snapshot && lane.title === undefined && (
          <span
            className="copied"
            title={`${count(lane.captures, 'capture')}, ${count(lane.resumptions, 'resumption')}, peak depth ${numeral(lane.peak)}`}
          >
            <strong>{numeral(snapshot.cost.copied)}</strong> of {numeral(lane.copied)}{' '}
            <span className="unit">{lane.unit}s </span>copied
            <br />
            <strong>{numeral(snapshot.cost.allocated)}</strong> of {numeral(lane.allocated)}{' '}
            <span className="unit">cells </span>allocated
          </span>
        )}
        {isOneOfFour(lane.name) ? (
          <PaneResult lane={lane} />
        ) : (
          <span className="steps">
            {snapshot && `step ${numeral(snapshot.step)} of ${numeral(lane.steps)}`}
          </span>
        )}
      </div>
      {snapshot ? (
        <>
          <StateView {...props} snapshot={snapshot} />
          <p className="sentence">
            <Pieces of={snapshot.sentence} />{' '}
            {snapshot.rule && snapshot.detail === 'cells' && <RuleName rule={snapshot.rule} />}
          </p>
        </>
      ) : (
        <p className="nothing muted">{lane.fault?.message}</p>
      )}
    </section>
  );
}

function PaneMenu({
  pane,
  lane: { name },
  setup: { compare },
}: Omit<Props, 'snapshot'>): ReactNode {
  // Choosing what another pane shows swaps the two.
  const show = (other: string): void =>
    compareWith(compare.map((each) => (each === name ? other : each === other ? name : each)));
  const isOperator = isOneOfFour(name);
  return (
    <Menu label={name} title={isOperator ? undefined : aboutMachine(name).name} className="name">
      {isOperator ? (
        <MenuGroup>
          <MenuChoices
            of={FOUR_OPERATORS.map((value) => ({ value, label: value }))}
            chosen={name}
            onSelect={show}
          />
        </MenuGroup>
      ) : (
        <MachineItems chosen={name} onSelect={show} />
      )}
      <MenuGroup>
        <MenuItem label="Edit from here" onSelect={() => void editFrom(pane)} />
        <MenuItem
          label="Remove this pane"
          isDisabled={compare.length <= 2}
          onSelect={() => compareWith(compare.filter((each) => each !== name))}
        />
      </MenuGroup>
    </Menu>
  );
}
