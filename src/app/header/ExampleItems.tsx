import type { ReactNode } from 'react';
import { GALLERY, type Example } from '../../examples';
import { listDrafts, titleOf } from '../keeping/drafts';
import { open } from '../store/opening';
import { useApp } from '../store/state';
import { MenuGroup, MenuGroups, MenuChoices, MenuItem } from '../ui/Menu';

const IN_MENU = GALLERY.filter(({ isInMenu }) => isInMenu);

interface Props {
  readonly current: Example | undefined;
  readonly onBrowse: () => void;
}

export function ExampleItems({ current, onBrowse }: Props): ReactNode {
  return (
    <>
      <MenuGroup>
        <MenuItem label="Gallery…" hint="Search all the examples" onSelect={onBrowse} />
      </MenuGroup>
      <MenuGroups entries={IN_MENU} by={({ group }) => group}>
        {(group) => (
          <MenuChoices
            of={group.map((value) => ({ value, label: value.title }))}
            chosen={current}
            onSelect={open}
          />
        )}
      </MenuGroups>
      <DraftItems />
    </>
  );
}

/** It reads the drafts each time that the menu opens, since another tab may have changed them. */
function DraftItems(): ReactNode {
  const draft = useApp((state) => state.draft);
  const drafts = listDrafts();
  if (drafts.length === 0) return null;
  return (
    <MenuGroup label="Your drafts">
      <MenuChoices
        of={drafts.map((value) => ({ value, label: titleOf(value.source) }))}
        chosen={drafts.find(({ id }) => id === draft)}
        onSelect={open}
      />
    </MenuGroup>
  );
}
