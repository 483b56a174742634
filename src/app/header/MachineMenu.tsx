import type { ReactNode } from 'react';
import { aboutMachine } from '../../core/machines/about';
import { MACHINE_FACTS } from '../../core/machines/facts';
import { leadOf } from '../../core/settings/studies';
import { switchMachine } from '../store/settings';
import { useApp } from '../store/state';
import { MenuGroups, MenuChoices, Menu } from '../ui/Menu';

export function MachineMenu(): ReactNode {
  const lead = useApp(({ setup }) => leadOf(setup));
  return (
    <Menu label={`Machine: ${aboutMachine(lead).name}`} brief="Machine">
      <MachineItems chosen={lead} onSelect={switchMachine} />
    </Menu>
  );
}

interface Props {
  readonly chosen: string;
  readonly onSelect: (id: string) => void;
}

export function MachineItems(props: Props): ReactNode {
  return (
    <MenuGroups entries={MACHINE_FACTS} by={({ family }) => family}>
      {(family) => (
        <MenuChoices
          of={family.map(({ id, name, summary }) => ({
            value: id,
            label: `${name} (${id})`,
            hint: summary,
          }))}
          {...props}
        />
      )}
    </MenuGroups>
  );
}
