// The tab for types: the choice of a system and of a form, the top-level types, and whose rules they follow.

import type { ReactNode } from 'react';
import { clipped, count } from '../../core/base/text';
import { DEFAULT_SYSTEM, onlyMlIsTyped, TYPE_SYSTEMS } from '../../core/settings/systems';
import { SettingMenu } from '../header/MachineSettings';
import { change } from '../store/settings';
import { syntaxInUse, useApp } from '../store/state';
import { Menu, MenuChoices } from '../ui/Menu';
import { Pieces } from '../ui/Pieces';
import type { ProgramTypes } from '../worker/typing';
import { displayTypes, TYPE_DISPLAYS, typesOf, useTypes } from './store';
import './types.css';

const MOST = { rows: 300, characters: 1000 };

const DISPLAYS = {
  short: { label: 'short form', hint: 'a => b for a function that has answer types' },
  canonical: {
    label: 'canonical form',
    hint: 'a / b -> c / d: a call changes the answer type from b to d',
  },
  hidden: { label: 'only in this tab', hint: 'No types in the editor or on the cards' },
};

export function TypesPanel(): ReactNode {
  const syntax = useApp(syntaxInUse);
  const setup = useApp((state) => state.setup);
  const { typed, display, crash } = useTypes();
  const { summary, source } = TYPE_SYSTEMS[setup.system ?? DEFAULT_SYSTEM];
  if (syntax.id !== 'ml') return <p className="types muted">{onlyMlIsTyped(syntax.name)}</p>;
  return (
    <section className="types" aria-label="Types" tabIndex={0}>
      <div className="menus">
        <SettingMenu name="system" />
        <Menu label={DISPLAYS[display].label} title="How types are shown" className="quiet">
          <MenuChoices
            of={TYPE_DISPLAYS.map((value) => ({ value, ...DISPLAYS[value] }))}
            chosen={display}
            onSelect={displayTypes}
          />
        </Menu>
      </div>
      {crash !== null && <p>Typing was cut off. {crash}</p>}
      {typed && (
        <div className={typesOf(setup, { typed }) ? '' : 'stale'}>
          <Listed typed={typed} isShort={display === 'short'} />
        </div>
      )}
      <p className="remark">
        {summary}. Point at any part of the program for its type. The rules for functions, calls,
        shift and reset are published: {source}. Polymorphism follows Asai and Kameyama. The rules
        for the rest of ML, the library and the top level are shiftscope’s own.
      </p>
    </section>
  );
}

function Listed({
  typed,
  isShort,
}: {
  readonly typed: ProgramTypes;
  readonly isShort: boolean;
}): ReactNode {
  const { types, stop, isRead } = typed;
  const system = stop?.coveredBy;
  return (
    <>
      {types.slice(0, MOST.rows).map(({ name, short, canonical, span }, i) => (
        <p key={i} className="typed" data-span={`${span.from}-${span.to}`}>
          {name ?? '-'} <b>: {clipped(isShort ? short : canonical, MOST.characters)}</b>
        </p>
      ))}
      {types.length > MOST.rows && <p>… and {count(types.length - MOST.rows, 'other')}</p>}
      {stop && (
        <p className="stop">
          {isRead ? <Pieces of={stop.message} /> : 'The program has no types until it can be read.'}{' '}
          {system && (
            <button className="small" onClick={() => change({ system })}>
              Type it by {system}
            </button>
          )}
        </p>
      )}
    </>
  );
}
