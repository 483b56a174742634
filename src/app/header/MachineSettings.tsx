// The menus that come from the table of settings, such as "tail calls: off".

import type { ReactNode } from 'react';
import { aboutMachine } from '../../core/machines/about';
import { SETTING_NAMES, SETTINGS } from '../../core/settings/options';
import type { Setting, SettingName } from '../../core/settings/options';
import { change } from '../store/settings';
import { useApp } from '../store/state';
import { MenuChoices, Menu } from '../ui/Menu';

/** A menu for each setting that makes a difference to any of these machines. */
export function MachineSettings({ machines }: { readonly machines: readonly string[] }): ReactNode {
  const heeded = new Set<SettingName>(machines.flatMap((id) => aboutMachine(id).heeds ?? []));
  return SETTING_NAMES.map((name) => heeded.has(name) && <SettingMenu key={name} name={name} />);
}

export function SettingMenu({ name }: { readonly name: SettingName }): ReactNode {
  const { usual, menu }: Setting<unknown> = SETTINGS[name];
  const chosen = useApp(({ setup }) => setup[name] ?? usual);
  if (!menu) return null;
  return (
    <Menu label={(menu.prefix ?? '') + menu.label(chosen)} title={menu.title} className="quiet">
      <MenuChoices
        of={menu.items.map((item) => ({ ...item, label: menu.label(item.value) }))}
        chosen={chosen}
        // A switch that is off, as usual, is left out of links and drafts.
        onSelect={(value) => change({ [name]: value === false && !usual ? undefined : value })}
      />
    </Menu>
  );
}
