import type { ReactNode } from 'react';
import { TRANSLATION_IDS, TRANSLATIONS } from '../../core/translate';
import { Group, Item } from '../ui/Menu';
import { openTranslation } from './store';

export function TranslateItems(): ReactNode {
  return (
    <Group label="Translate">
      {TRANSLATION_IDS.map((id) => (
        <Item
          key={id}
          label={TRANSLATIONS[id].name}
          hint={TRANSLATIONS[id].summary}
          onSelect={() => openTranslation(id)}
        />
      ))}
    </Group>
  );
}
