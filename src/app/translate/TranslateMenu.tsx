import * as Radix from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { CATALOGUE, TRANSLATION_IDS } from '../../core/translate/catalogue';
import { MenuItem } from '../ui/Menu';
import { openTranslation } from './store';
import './translate.css';

/** A menu inside another, which would otherwise be taller than a small screen. */
export function TranslateMenu(): ReactNode {
  return (
    <Radix.Sub>
      <Radix.SubTrigger className="item translate">
        Translate
        <small>Show the program beside its CPS, or with the other operator</small>
      </Radix.SubTrigger>
      <Radix.Portal>
        <Radix.SubContent className="menu" sideOffset={4} collisionPadding={8}>
          {TRANSLATION_IDS.map((id) => (
            <MenuItem
              key={id}
              label={CATALOGUE[id].name}
              hint={CATALOGUE[id].summary}
              onSelect={() => openTranslation(id)}
            />
          ))}
        </Radix.SubContent>
      </Radix.Portal>
    </Radix.Sub>
  );
}
