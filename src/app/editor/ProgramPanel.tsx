import type { ReactNode } from 'react';
import { SYNTAX_FACTS } from '../../core/syntax/facts';
import { SettingMenu } from '../header/MachineSettings';
import { Welcome } from '../stage/Welcome';
import { late } from '../start/late';
import { deleteDraft, open } from '../store/opening';
import { switchSyntax, topLevelFor } from '../store/settings';
import { heedsOrder, syntaxInUse, useApp } from '../store/state';
import { MenuGroup, MenuChoices, MenuItem, Menu } from '../ui/Menu';
import { Panel } from '../ui/Panel';
import { chooseFile, saveFile } from './files';
import './ProgramPanel.css';

const SCREEN = { rows: 60, columns: 46 };

const Editor = late(async () => (await import('./ProgramEditor')).ProgramEditor, PlainText);

/** The editor, with its problems below it. `tools` replace the menus in its heading. */
export function ProgramPanel({ tools }: { readonly tools?: ReactNode }): ReactNode {
  const hasOrder = useApp(heedsOrder);
  const hasTopLevel = useApp(
    ({ setup }) => (setup.topLevel ?? topLevelFor(setup.source)) !== undefined,
  );
  const lines = useApp(({ setup }) => rowsOf(setup.source));
  return (
    <Panel
      title="Program"
      className="program"
      style={{ '--lines': Math.max(lines, 4) }}
      tools={
        tools ?? (
          <>
            <FileMenu />
            <SyntaxMenu />
            {hasTopLevel && <SettingMenu name="topLevel" />}
            {hasOrder && <SettingMenu name="order" />}
          </>
        )
      }
    >
      <Editor />
      <Welcome under="editor" />
    </Panel>
  );
}

/** The start of the program, where the editor is going to show it. */
function PlainText(): ReactNode {
  const source = useApp(({ setup }) => setup.source);
  return <pre className="editor">{source.slice(0, SCREEN.rows * SCREEN.columns)}</pre>;
}

/** About how many rows the text fills, up to a screenful. */
function rowsOf(source: string): number {
  const rows = source
    .split('\n', SCREEN.rows)
    .map(({ length }) => Math.ceil(length / SCREEN.columns) || 1);
  return rows.reduce((sum, each) => sum + each);
}

function FileMenu(): ReactNode {
  const draft = useApp((state) => state.draft);
  return (
    <Menu label="File" className="quiet">
      <MenuGroup>
        <MenuItem label="New program" onSelect={() => open({ source: '' })} />
        <MenuItem label="Open a file…" onSelect={chooseFile} />
        <MenuItem label="Save as a file" onSelect={saveFile} />
      </MenuGroup>
      {draft !== null && (
        <MenuGroup>
          <MenuItem label="Delete this draft" onSelect={() => deleteDraft(draft)} />
        </MenuGroup>
      )}
    </Menu>
  );
}

const SYNTAX_CHOICES = [
  { value: undefined, label: 'Detect the syntax' },
  ...Object.values(SYNTAX_FACTS).map(({ id, name }) => ({ value: id, label: name })),
];

function SyntaxMenu(): ReactNode {
  const chosen = useApp(({ setup }) => setup.syntax);
  return (
    <Menu label={useApp(syntaxInUse).name} title="Syntax" className="quiet">
      <MenuChoices of={SYNTAX_CHOICES} chosen={chosen} onSelect={switchSyntax} />
    </Menu>
  );
}
