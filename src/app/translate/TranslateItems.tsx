import type { ReactNode } from 'react';
import { CATALOGUE, TRANSLATION_IDS } from '../../core/translate/catalogue';
import { Group, Item } from '../ui/Menu';
import { openTranslation } from './store';

export function TranslateItems(): ReactNode {
  return (
    <Group label="Translate">
      {TRANSLATION_IDS.map((id) => (
        <Item
          key={id}
          label={CATALOGUE[id].name}
          hint={CATALOGUE[id].summary}
          onSelect={() => openTranslation(id)}
        />
      ))}
    </Group>
  );
}
