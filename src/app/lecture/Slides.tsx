// A lecture in large type: a slide that has only text, and the words beside one that has a program.

import type { PropsWithChildren, ReactNode } from 'react';
import type { Beat } from '../../lecture/beats';
import '../../lecture/changes.css';
import { ProgramPanel } from '../editor/ProgramPanel';
import { useApp } from '../store/state';
import { isAway, turn } from './giving';
import { Prose } from './Prose';
import { Remark, WayBack } from './Remark';
import { slideNumber, useBeat } from './useBeat';

/** Its children, which are the picture, unless the slide has no program or is showing its changes. */
export function SlideOrPicture({ children }: PropsWithChildren): ReactNode {
  const { beat } = useBeat();
  const isPresenting = useApp(({ view }) => view === 'present');
  // Stepping from a page of changes shows the run.
  const away = useApp((state) => !!beat && isAway(state, beat));
  if (beat?.changes && !away) return <Changes beat={beat} isPresenting={isPresenting} />;
  if (!beat || beat.scene) return children;
  return (
    <section className="panel slide" aria-label="Slide" tabIndex={0}>
      <div>
        <Prose html={beat.slide.title} as="h2" />
        <Prose html={beat.slide.text} />
        {isPresenting && <Remarks beat={beat} />}
      </div>
      {isPresenting && <Turning />}
    </section>
  );
}

/** At the desk, the slide's words are in the lecture's panel. */
function Changes(props: { readonly beat: Beat; readonly isPresenting: boolean }): ReactNode {
  const { beat, isPresenting } = props;
  return (
    <section className="panel slide of-changes" aria-label={isPresenting ? 'Slide' : 'Changes'}>
      {isPresenting && (
        <header>
          <Prose html={beat.slide.title} as="h2" />
          <Prose html={beat.slide.text} />
          <Turning />
        </header>
      )}
      <figure tabIndex={0} aria-label="What has changed in the program">
        <Prose html={beat.changes ?? ''} />
      </figure>
    </section>
  );
}

/** What stands beside the picture in Present: the slide's text, its program and the stop's remark. */
export function LectureSide(): ReactNode {
  const { beat } = useBeat();
  return (
    <section className="lecture-side" aria-label="Slide">
      <div className="about" tabIndex={0}>
        <Prose html={beat?.slide.title ?? ''} as="h2" />
        {beat?.slide.changes.length === 0 && <Prose html={beat.slide.text} />}
      </div>
      <ProgramPanel tools={beat ? <WayBack beat={beat} /> : []} />
      {beat && <Remarks beat={beat} />}
      <Turning />
    </section>
  );
}

/** For a hall without a clicker. */
function Turning(): ReactNode {
  const { beat, beats } = useBeat();
  return (
    <nav className="turning" aria-label="The lecture’s stops">
      <button
        className="quiet"
        aria-label="Previous stop"
        disabled={beat === beats[0]}
        onClick={() => void turn(-1)}
      >
        ◂
      </button>
      <span className="muted">{beat && slideNumber(beat, beats)}</span>
      <button
        className="quiet"
        aria-label="Next stop"
        disabled={beat === beats.at(-1)}
        onClick={() => void turn(1)}
      >
        ▸
      </button>
    </nav>
  );
}

/** The slide's other remarks lie unseen under this one, so that the picture keeps its size throughout. */
function Remarks({ beat }: { readonly beat: Beat }): ReactNode {
  const { beats } = useBeat();
  const away = useApp((state) => isAway(state, beat));
  return (
    <div className="remarks" tabIndex={0} aria-live="polite">
      {beats
        .filter(({ slide }) => slide === beat.slide)
        .map((each) => (
          <div key={each.name} className={away ? 'remark away' : 'remark'} inert={each !== beat}>
            <Remark beat={each} />
          </div>
        ))}
    </div>
  );
}
