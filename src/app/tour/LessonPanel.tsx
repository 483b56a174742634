import { useMemo, useState, type ReactNode } from 'react';
import { LESSONS } from '../../lessons';
import { questionOf, reach, type Lesson, type Stop } from '../../lessons/lesson';
import { useApp, type Tour } from '../store/state';
import { tryOut, visit } from '../store/touring';
import { Panel } from '../ui/Panel';
import { Pieces } from '../ui/Pieces';
import './tour.css';

export function LessonPanel({ tour: { lesson, stop } }: { readonly tour: Tour }): ReactNode {
  const number = LESSONS.indexOf(lesson) + 1;
  const here = lesson.stops[stop];
  const next = LESSONS[number];
  return (
    <Panel
      title={`Lesson ${number} of ${LESSONS.length}`}
      className="lesson"
      tools={
        <button className="quiet" onClick={() => useApp.setState({ tour: null })}>
          Leave the tour
        </button>
      }
    >
      <div className="body" aria-live="polite" tabIndex={0}>
        <h3>{lesson.title}</h3>
        {here ? (
          <Paragraph lesson={lesson} stop={here} />
        ) : (
          <Question key={number} lesson={lesson} />
        )}
      </div>
      <nav aria-label="The lesson’s stops">
        {[...lesson.stops, null].map((each, index) => (
          <button
            key={index}
            className="small"
            aria-label={each ? `Stop ${index + 1}` : 'The question'}
            aria-current={index === stop}
            onClick={() => visit(lesson, index)}
          >
            {each ? index + 1 : '?'}
          </button>
        ))}
        {(here ?? next) && (
          <button
            className="small primary"
            onClick={() => (here || !next ? visit(lesson, stop + 1) : visit(next, 0))}
          >
            {here ? 'Go on' : 'Next lesson'}
          </button>
        )}
      </nav>
    </Panel>
  );
}

function Paragraph({ lesson, stop }: { readonly lesson: Lesson; readonly stop: Stop }): ReactNode {
  const { text } = useMemo(() => reach(lesson, stop), [lesson, stop]);
  return (
    <p>
      <Pieces of={text} />
    </p>
  );
}

function Question({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const { question, answer } = useMemo(() => questionOf(lesson), [lesson]);
  const [isAnswered, setIsAnswered] = useState(false);
  return (
    <>
      <p>
        <Pieces of={isAnswered ? answer : question} />
      </p>
      <p className="actions">
        <button className="small" onClick={() => tryOut(lesson, false)}>
          Try it
        </button>
        {lesson.question.experiment && (
          <button className="small" onClick={() => tryOut(lesson, true)}>
            Chart it
          </button>
        )}
        <button className="small" onClick={() => setIsAnswered(!isAnswered)}>
          {isAnswered ? 'Show the question' : 'Show the answer'}
        </button>
      </p>
    </>
  );
}
