import type { ReactNode } from 'react';
import { aboutMachine } from '../../core/machines/about';
import { numeral, ending } from '../../core/base/text';
import { PaneResult } from '../compare/PaneResult';
import { ProgramPanel } from '../editor/ProgramPanel';
import { LateLectureSide, PictureOrSlide } from '../lecture/parts';
import { RunOverview } from '../map/RunOverview';
import { DetailToggle } from '../stage/DetailToggle';
import { Predict } from '../stage/Predict';
import { StateView } from '../stage/StateView';
import type { PaneProps } from '../stage/pane';
import { stopPresenting, toggle, togglePredicting } from '../store/presenting';
import { hasPanes, inShownOrder, isStale, useApp } from '../store/state';
import { TranslationPanel } from '../translate/TranslationPanel';
import { StopRemark } from '../transport/Finishing';
import { MoveButton } from '../transport/Transport';
import { usePlaying } from '../transport/usePlaying';
import { Pieces } from '../ui/Pieces';
import type { Progress } from '../worker/protocol';
import './present.css';

/** In characters. */
const LONG_READ_BACK = 150;

/** The page for a projector: the pictures alone, as large as they go. */
export function Presentation(): ReactNode {
  const picture = useApp((state) => state.picture);
  const stale = useApp(isStale);
  const showsSource = useApp(
    (state) => state.showsSource || (isStale(state) && (state.report ?? state.crash) !== null),
  );
  const hasLecture = useApp(({ lecture }) => lecture !== null);
  usePlaying();
  return (
    <>
      <main
        className="presentation"
        data-panes={picture?.progress.lanes.length}
        data-stages={picture ? stagesShown(picture.progress) : undefined}
      >
        <h1 className="unseen">shiftscope</h1>
        <PictureOrSlide>
          {hasLecture ? <LateLectureSide /> : showsSource && <ProgramPanel />}
          {!hasLecture && showsSource && <TranslationPanel />}
          <div className={stale ? 'stage stale' : 'stage'}>
            {picture &&
              inShownOrder(picture.progress).map(([pane, lane]) => {
                const snapshot = picture.shown.snapshots[pane];
                return snapshot ? (
                  <LargePane
                    key={pane}
                    pane={pane}
                    lane={lane}
                    setup={picture.setup}
                    snapshot={snapshot}
                  />
                ) : (
                  <p key={pane} className="panel nothing">
                    {lane.fault?.message}
                  </p>
                );
              })}
          </div>
        </PictureOrSlide>
      </main>
      <Footer />
    </>
  );
}

/**
 * How two stages of a program are shown. If they are long, and capture nothing, their pictures would
 * only repeat their read-backs in small type. So those get the whole pane.
 */
function stagesShown({ lanes }: Progress): 'whole' | 'read-back' | undefined {
  if (lanes[0]?.title === undefined) return undefined;
  const isLong = lanes.some(({ extent }) => extent.length > LONG_READ_BACK);
  return isLong && lanes.every(({ captures }) => captures === 0) ? 'read-back' : 'whole';
}

function LargePane(props: PaneProps): ReactNode {
  const { pane, lane, setup, snapshot } = props;
  const isRevealed = useApp((state) => state.isRevealed);
  const hasEnded = lane.result !== null && snapshot.step === lane.steps;
  const isSingle = !hasPanes(setup);
  const printed = snapshot.output.text.trimEnd().split('\n').at(-1);
  const sentence = (
    <p className="sentence">
      <Pieces of={snapshot.sentence} />
    </p>
  );
  return (
    <section className="panel large" data-pane={pane} aria-label={lane.title ?? lane.name}>
      <div className="title">
        <h2>{isSingle ? aboutMachine(lane.name).name : (lane.title ?? lane.name)}</h2>
        {printed && !hasEnded && (
          <span className="result">
            printed <code>{ending(printed, 24)}</code>
          </span>
        )}
        {isRevealed || hasEnded ? <PaneResult lane={lane} /> : <span>result hidden</span>}
      </div>
      <StateView {...props} isLarge />
      <div className={setup.asks && isSingle ? 'caption asking' : 'caption'}>
        {isSingle ? <Predict>{sentence}</Predict> : sentence}
      </div>
    </section>
  );
}

function Footer(): ReactNode {
  const step = useApp(({ picture }) => picture?.shown.step ?? 0);
  const partsHere = useApp(({ picture }) => picture?.progress.parting?.step === step);
  const asks = useApp(({ setup }) => setup.asks);
  const isRevealed = useApp((state) => state.isRevealed);
  const showsSource = useApp((state) => state.showsSource);
  const hasLecture = useApp(({ lecture }) => lecture !== null);
  return (
    <footer className="lectern">
      <StopRemark />
      <p>
        <strong>Step {numeral(step)}</strong>
        {partsHere && <span className="muted"> · the runs part here</span>}
      </p>
      <RunOverview hidesFuture={!isRevealed} />
      <MoveButton direction={-1} className="quiet" aria-label="Back">
        ←
      </MoveButton>
      <MoveButton direction={1} className="quiet" aria-label="Step">
        →
      </MoveButton>
      <DetailToggle />
      {!hasLecture && (
        <button className="quiet" aria-pressed={showsSource} onClick={() => toggle('showsSource')}>
          <kbd>S</kbd> source
        </button>
      )}
      <button className="quiet" aria-label="QR code" onClick={() => toggle('showsQrCode')}>
        <kbd>L</kbd> link
      </button>

      <button className="quiet" aria-pressed={asks} onClick={togglePredicting}>
        <kbd>Q</kbd> predict
      </button>

      <button className="quiet" aria-pressed={isRevealed} onClick={() => toggle('isRevealed')}>
        <kbd>R</kbd> reveal
      </button>
      <button className="quiet" onClick={stopPresenting}>
        <kbd>Esc</kbd> leave
      </button>
    </footer>
  );
}
