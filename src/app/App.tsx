import type { MouseEvent, ReactNode } from 'react';
import './App.css';
import { CodePanel } from './code/CodePanel';
import { ComparisonPanel } from './compare/ComparisonPanel';
import { ProgramPanel } from './editor/ProgramPanel';
import { Header } from './header/Header';
import { Help } from './header/Help';
import { Notice } from './header/Notice';
import { OutputPanel } from './stage/OutputPanel';
import { Stage } from './stage/Stage';
import { pointAt } from './store/pointing';
import { useApp } from './store/state';
import { Transport } from './transport/Transport';
import { Splitter } from './ui/Splitter';

export function App(): ReactNode {
  const isComparing = useApp(({ setup }) => setup.compare.length > 0);
  return (
    <div className="app" onPointerOver={({ target }) => pointAt(target)} onClick={releaseFocus}>
      <Header />
      <Notice />
      <main className={isComparing ? 'workbench comparing' : 'workbench'}>
        <div className="side">
          <ProgramPanel />
          {isComparing ? <ComparisonPanel /> : <CodePanel />}
          <OutputPanel />
        </div>
        <Splitter key={String(isComparing)} axis={isComparing ? 'y' : 'x'} />
        <Stage />
      </main>
      <Transport />
      <Help />
    </div>
  );
}

/** After a click with the mouse, Space should play, not press the same button again. */
function releaseFocus({ target, detail }: MouseEvent): void {
  if (detail > 0 && target instanceof Element) target.closest('button')?.blur();
}
