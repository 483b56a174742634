import type { ReactNode } from 'react';
import { EXAMPLES, exampleWith } from '../../examples';
import { listDrafts, titleOf } from '../keeping/drafts';
import { open } from '../store/opening';
import { useApp } from '../store/state';
import { Groups, Item, Menu } from '../ui/Menu';

export function ExamplesMenu(): ReactNode {
  const current = useApp(({ setup }) => exampleWith(setup.source));
  const draft = useApp((state) => state.draft);
  const name = current?.title ?? (draft === null ? null : 'your draft');
  return (
    <Menu label={name === null ? 'Examples' : `Examples: ${name}`}>
      {() => (
        <>
          <Groups entries={EXAMPLES} by={({ group }) => group}>
            {(example) => (
              <Item
                key={example.title}
                label={example.title}
                isChosen={example === current}
                onSelect={() => open(example)}
              />
            )}
          </Groups>
          <Groups entries={listDrafts()} by={() => 'Your drafts'}>
            {(each) => (
              <Item
                key={each.id}
                label={titleOf(each.source)}
                isChosen={each.id === draft}
                onSelect={() => open(each)}
              />
            )}
          </Groups>
        </>
      )}
    </Menu>
  );
}
