import type { ReactNode } from 'react';
import { CompareMenu } from '../compare/CompareMenu';
import { toggleTheme } from '../keeping/theme';
import { CopyLink } from '../share/CopyLink';
import { late } from '../start/late';
import { present } from '../store/presenting';
import { useApp } from '../store/state';
import { Menu } from '../ui/Menu';
import { ExamplesMenu } from './ExamplesMenu';
import './Header.css';
import { MachineMenu } from './MachineMenu';

const StudyItems = late(async () => (await import('./StudyItems')).StudyItems);
const LectureItems = late(async () => (await import('../lecture/LectureItems')).LectureItems);
const SharingItems = late(async () => (await import('../share/SharingItems')).SharingItems);

export function Header(): ReactNode {
  return (
    <header className="header">
      <h1>
        <span aria-hidden>⟨</span>shiftscope<span aria-hidden>⟩</span>
      </h1>
      <ExamplesMenu />
      <MachineMenu />
      <CompareMenu />
      <Menu label="Study">
        <StudyItems />
      </Menu>
      <Menu label="Lecture" className="apart">
        <LectureItems />
      </Menu>
      <Menu label="Export">
        <SharingItems />
      </Menu>
      <button title="P" onClick={present}>
        Present
      </button>
      <button
        className="icon"
        aria-label="Switch theme"
        title="Light or dark"
        onClick={toggleTheme}
      >
        <svg width="16" height="16" aria-hidden>
          <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" strokeWidth="1.5" />
          <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
        </svg>
      </button>
      <CopyLink />
      <button
        className="icon"
        aria-label="Help"
        title="The picture and the keys (?)"
        onClick={() => useApp.setState({ isHelpOpen: true })}
      >
        ?
      </button>
    </header>
  );
}
