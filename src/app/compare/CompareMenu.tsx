import type { ReactNode } from 'react';
import { FOUR_OPERATORS } from '../../core/terms/operators';
import { DERIVATION } from '../../core/machines/common/derivation';
import { partnerOf } from '../../core/machines/common/pairings';
import { leadOf } from '../../core/settings/studies';
import { compareWith, showRung } from '../store/settings';
import { isLogic, useApp } from '../store/state';
import { MenuGroup, MenuItem, Menu } from '../ui/Menu';

export function CompareMenu(): ReactNode {
  const compare = useApp(({ setup }) => setup.compare);
  const lead = useApp(({ setup }) => leadOf(setup));
  const isDisabled = useApp(isLogic);

  return (
    <Menu label="Compare">
      <MenuGroup label="By operator">
        <MenuItem
          label="shift and control"
          hint="The program with every capture operator replaced by each"
          isDisabled={isDisabled}
          onSelect={() => compareWith(['shift', 'control'])}
        />
        <MenuItem
          label="All four operators"
          hint="shift, control, shift0 and control0"
          isDisabled={isDisabled}
          onSelect={() => compareWith(FOUR_OPERATORS)}
        />
      </MenuGroup>
      <MenuGroup label="By machine">
        <MenuItem
          label="Machines in lock step"
          hint="Two to four machines, at the same moment of one program"
          isDisabled={isDisabled}
          onSelect={() => compareWith([partnerOf(lead), lead])}
        />
        <MenuItem
          label="The derivation"
          hint="From rewriting down to the virtual machine, one transformation at a time"
          isDisabled={isDisabled}
          onSelect={() => DERIVATION[0] && showRung(DERIVATION[0])}
        />
      </MenuGroup>
      {compare.length > 0 && (
        <MenuGroup>
          <MenuItem label="Stop comparing" onSelect={() => compareWith([])} />
        </MenuGroup>
      )}
    </Menu>
  );
}
