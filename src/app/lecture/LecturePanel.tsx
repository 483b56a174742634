// The open lecture beside the workbench: its slide, the stop's remark, and the way on.

import { type ReactNode } from 'react';
import type { Beat } from '../../lecture/beats';
import { useApp } from '../store/state';
import { Panel } from '../ui/Panel';
import { closeLecture, isAway, turn, visit } from './giving';
import './lecture.css';
import { Prose } from './Prose';
import { useRehearsal } from './rehearsal';
import { Remark, WayBack } from './Remark';
import { slideNumber, useBeat } from './useBeat';

export function LecturePanel(): ReactNode {
  const { beat, beats } = useBeat();
  const isEditing = useApp((state) => state.isEditingLecture);
  const tools = (
    <>
      {beat && <WayBack beat={beat} />}
      <button className="quiet" onClick={() => useApp.setState({ isEditingLecture: !isEditing })}>
        {isEditing ? 'Stop editing' : 'Edit'}
      </button>
      <button className="quiet" aria-label="Close the lecture" onClick={closeLecture}>
        Close
      </button>
    </>
  );
  return (
    <Panel
      title={beat ? `Slide ${slideNumber(beat, beats)}` : 'Lecture'}
      className="lecture"
      tools={tools}
    >
      <div className="body" aria-live="polite" tabIndex={0}>
        {beat && <Slide beat={beat} />}
        {!isEditing && <Problems />}
      </div>
      {beat && <Stops beat={beat} beats={beats} />}
    </Panel>
  );
}

interface Props {
  readonly beat: Beat;
  readonly beats: readonly Beat[];
}

function Slide({ beat }: Pick<Props, 'beat'>): ReactNode {
  const away = useApp((state) => isAway(state, beat));
  return (
    <>
      <Prose html={beat.slide.title} as="h3" />
      {beat.scene && (beat.changes ?? beat.slide.changes.length === 0) && (
        <Prose html={beat.slide.text} />
      )}
      <div className={away ? 'remark away' : 'remark'}>
        <Remark beat={beat} />
      </div>
    </>
  );
}

function Stops({ beat, beats }: Props): ReactNode {
  const own = beats.filter(
    ({ slide, stop, isAnswered }) => slide === beat.slide && stop && !isAnswered,
  );
  const changes = beats.find(({ slide, changes }) => slide === beat.slide && changes);
  const next = beats[beats.indexOf(beat) + 1];
  return (
    <nav aria-label="The slide’s stops">
      <button
        className="small"
        aria-label="Previous stop"
        title="Page Up"
        disabled={beat === beats[0]}
        onClick={() => void turn(-1)}
      >
        ◂
      </button>
      {changes && (
        <button
          className="small"
          aria-current={beat.changes !== null}
          onClick={() => visit(changes)}
        >
          Changes
        </button>
      )}
      {own.map((each, index) => (
        <button
          key={each.name}
          className="small"
          aria-label={`${each.stop?.question ? 'Question' : 'Stop'} ${index + 1}`}
          aria-current={each.stop === beat.stop}
          onClick={() => visit(each)}
        >
          {each.stop?.question ? '?' : index + 1}
        </button>
      ))}
      {next && (
        <button className="small primary" title="Page Down" onClick={() => void turn(1)}>
          {next.isAnswered ? 'Show the answer' : next.slide === beat.slide ? 'Go on' : 'Next slide'}
        </button>
      )}
    </nav>
  );
}

/** The editor lists them too, and leads to each. */
function Problems(): ReactNode {
  const text = useApp(({ lecture }) => lecture?.text);
  const problems = useRehearsal(({ done }) =>
    done?.text === text ? done?.lecture.problems : undefined,
  );
  return problems?.map(({ line, message }) => (
    <p key={`${line} ${message}`} className="fault">
      Line {line}: {message}
    </p>
  ));
}
