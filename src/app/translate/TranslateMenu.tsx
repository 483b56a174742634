import type { ReactNode } from 'react';
import { CATALOGUE, TRANSLATION_IDS } from '../../core/translate/catalogue';
import { MenuItem, Submenu } from '../ui/Menu';
import { openTranslation } from './store';

/** A menu inside another, which would otherwise be taller than a small screen. */
export function TranslateMenu(): ReactNode {
  return (
    <Submenu label="Translate" hint="Show the program beside its CPS, or with the other operator">
      {TRANSLATION_IDS.map((id) => (
        <MenuItem
          key={id}
          label={CATALOGUE[id].name}
          hint={CATALOGUE[id].summary}
          onSelect={() => openTranslation(id)}
        />
      ))}
    </Submenu>
  );
}
