import type { ReactNode } from 'react';
import { ExportItems } from '../export/ExportItems';
import { pageAt } from '../keeping/saved-page';
import { download } from '../keeping/download';
import { useApp } from '../store/state';
import { MenuGroup, MenuItem } from '../ui/Menu';
import { copySnippet, fragmentOrNotice } from './clipboard';
import { setNote } from './NoteBar';

export function SharingItems(): ReactNode {
  return (
    <>
      <ExportItems />
      <MenuGroup>
        <MenuItem
          label="Add a note"
          hint="A remark beside the picture, which links carry"
          onSelect={() => setNote(useApp.getState().note ?? '')}
        />
        <MenuItem
          label="Embed"
          hint="Copy an iframe for course notes"
          onSelect={() => void copySnippet()}
        />
        <MenuItem
          label="Save a copy"
          hint="One HTML file that opens at this step, with no network"
          onSelect={saveCopy}
        />
      </MenuGroup>
    </>
  );
}

function saveCopy(): void {
  const fragment = fragmentOrNotice(useApp.getState(), true);
  if (fragment !== null) download('shiftscope.html', pageAt(fragment));
}
