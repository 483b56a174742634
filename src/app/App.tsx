// The page's layout. It has three views: the workbench, a presentation, and an embedded frame.

import type { MouseEvent, ReactNode } from 'react';
import './App.css';
import { ProgramPanel } from './editor/ProgramPanel';
import { Header } from './header/Header';
import { Notice } from './header/Notice';
import { LateLectureEditor, LateLecturePanel, PictureOrSlide } from './lecture/parts';
import { Embed } from './present/Embed';
import { Presentation } from './present/Presentation';
import { NoteBar } from './share/NoteBar';
import { OutputPanel } from './side/OutputPanel';
import { SideTabs } from './side/SideTabs';
import { Announcement } from './stage/Announcement';
import { PredictAcrossPanes } from './stage/Predict';
import { Stage } from './stage/Stage';
import { late } from './start/late';
import { inspectAt } from './store/inspecting';
import { pointAt } from './store/pointing';
import { hasPanes, useApp } from './store/state';
import { TranslationPanel } from './translate/TranslationPanel';
import { Transport } from './transport/Transport';
import { Splitter } from './ui/Splitter';

const ComparisonPanel = late(
  async () => (await import('./compare/ComparisonPanel')).ComparisonPanel,
  () => <div className="panel" />,
);
const ExperimentPanel = late(
  async () => (await import('./experiment/ExperimentPanel')).ExperimentPanel,
  () => <div className="panel" />,
);
const ExportDialog = late(async () => (await import('./export/ExportDialog')).ExportDialog);
const Help = late(async () => (await import('./header/Help')).Help);
const Inspector = late(async () => (await import('./inspector/Inspector')).Inspector);
const VariableTip = late(async () => (await import('./inspector/VariableTip')).VariableTip);
const QrCode = late(async () => (await import('./share/QrCode')).QrCode);

const VIEWS = { present: Presentation, embed: Embed };

export function App(): ReactNode {
  const view = useApp((state) => state.view);
  const hasLecture = useApp(({ lecture }) => lecture !== null);
  const View = view === null ? Workbench : VIEWS[view];
  return (
    <div
      className="app"
      data-view={view}
      onPointerOver={({ target }) => pointAt(target)}
      onClick={afterClick}
    >
      {view === null && <Header />}
      <Notice />
      <NoteBar />
      {(view !== null || hasLecture) && <PredictAcrossPanes />}
      <View />
      <Inspector />
      <VariableTip />
      <QrCode />
      <Help />
      <ExportDialog />
      <Announcement />
    </div>
  );
}

function Workbench(): ReactNode {
  const isEditingLecture = useApp((state) => state.isEditingLecture);
  // A lecture's text needs the whole height of the side, whatever is on the stage.
  const isComparing = useApp(({ setup }) => hasPanes(setup)) && !isEditingLecture;
  const experiment = useApp((state) => state.experiment);
  return (
    <>
      <main className={isComparing ? 'workbench comparing' : 'workbench'}>
        <div className="side">
          {isEditingLecture ? <LateLectureEditor /> : <ProgramPanel />}
          {!isEditingLecture && <TranslationPanel />}
          {isEditingLecture ? <LateLecturePanel /> : <Companions />}
        </div>
        <Splitter key={String(isComparing)} axis={isComparing ? 'y' : 'x'} />
        <PictureOrSlide>
          {experiment ? <ExperimentPanel experiment={experiment} /> : <Stage />}
        </PictureOrSlide>
      </main>
      {!experiment && <Transport />}
    </>
  );
}

/** The panels that go with the editor. */
function Companions(): ReactNode {
  const isComparing = useApp(({ setup }) => hasPanes(setup));
  const isStepping = useApp(({ experiment }) => experiment === null);
  const hasLecture = useApp(({ lecture }) => lecture !== null);
  // What is said of a comparison would give Predict's answers away.
  const Between = useApp(({ setup }) => setup.asks) ? PredictAcrossPanes : ComparisonPanel;
  return (
    <>
      {hasLecture ? <LateLecturePanel /> : isComparing && <Between />}
      {isComparing ? (
        <div className="panel">
          <OutputPanel />
        </div>
      ) : (
        isStepping && <SideTabs />
      )}
    </>
  );
}

function afterClick({ target, detail, defaultPrevented }: MouseEvent): void {
  if (!(target instanceof Element)) return;
  // After a click with the mouse, Space should play, not press the same button again.
  if (detail > 0) target.closest('button')?.blur();
  if (!defaultPrevented) inspectAt(target);
}
