// Predict's question about the next step, and then its answer.

import type { ReactNode } from 'react';
import { ANY_OPERATOR } from '../../core/recording/wording';
import type { Prediction } from '../../core/recording/prediction';
import { isOneOfFour } from '../../core/terms/operators';
import { guess } from '../store/presenting';
import { hasPanes, isAnswerShown, picksMade, useApp } from '../store/state';
import { Choices, type Choice } from '../ui/Choices';
import './Predict.css';

/** The question about the next step, or the answer about this one. Otherwise its children. */
export function Predict({ children }: { readonly children: ReactNode }): ReactNode {
  const isAnswered = useApp(isAnswerShown);
  const prediction = useApp(({ picture }) =>
    isAnswered ? picture?.shown.answer : picture?.shown.question,
  );
  const picks = useApp(picksMade);
  if (!prediction) return children;
  return (
    <div className="predict" role="group" aria-label="Predict">
      <p>
        <strong>{isAnswered ? verdictOn(prediction, picks) : questionOf(prediction, picks)}</strong>
      </p>
      <Choices
        of={choicesOf(prediction, picks, isAnswered)}
        isAnswered={isAnswered}
        onChoose={guess}
      />
    </div>
  );
}

/** In a comparison one question is about all the panes, so it has a panel of its own. */
export function PredictAcrossPanes(): ReactNode {
  const setup = useApp((state) => state.setup);
  const { asks, compare } = setup;
  const hasExperiment = useApp(({ experiment }) => experiment !== null);
  if (!asks || !hasPanes(setup) || hasExperiment) return null;
  const rows = compare.every(isOneOfFour) ? compare.length : 3;
  return (
    <aside className="panel matching" aria-label="Questions" style={{ '--rows': rows }}>
      <Predict>
        <p className="muted">Predict is on: a step forwards stops wherever there is a question.</p>
      </Predict>
    </aside>
  );
}

function questionOf(
  { event, origin, asked, choices }: Prediction,
  picks: readonly number[],
): string {
  if (origin !== null)
    return event === 'capture'
      ? `${origin} is about to capture. What is the program next?`
      : `The continuation from ${origin} is about to be called. What is the program next?`;
  const turn = asked[picks.length] ?? '';
  if (event === 'end') return `Which operator gives what? Choose the result of ${turn}.`;
  const happening =
    event === 'capture' ? 'A capture is next' : 'A continuation is about to be called';
  const isNamed = choices.some(({ program }) =>
    program?.match(new RegExp(`\\b${ANY_OPERATOR}\\b`)),
  );
  return `${happening}. What does ${turn} make of the program?${isNamed ? ` (${ANY_OPERATOR} stands for the operator.)` : ''}`;
}

function verdictOn({ asked, choices }: Prediction, picks: readonly number[]): string {
  const right = picks.filter((pick, i) => choices[pick]?.operators.includes(asked[i] ?? '')).length;
  if (picks.length === 0) return 'The answer:';
  if (right === picks.length) return 'Right.';
  return right === 0 ? 'Not this time.' : `${right} of ${picks.length} right.`;
}

function choicesOf(
  { asked, choices }: Prediction,
  picks: readonly number[],
  isAnswered: boolean,
): Choice[] {
  return choices.map(({ program, operators, reason }, index) => {
    const placed = asked.filter((_, i) => picks[i] === index);
    const misplaced = placed.filter((name) => !operators.includes(name));
    const isRight = operators.some((name) => asked.includes(name));
    const content = (
      <>
        <code>
          {/* Two choices may differ only in a delimiter, whose brackets look like any others. */}
          {(program ?? 'an error')
            .split(/([⟨⟩])/)
            .map((part, i) => (i % 2 === 0 ? part : <mark key={i}>{part}</mark>))}
        </code>
        {isAnswered ? (
          <span>
            <strong>
              {operators.join(', ')}
              {reason && ':'}
            </strong>{' '}
            {reason}
            {asked.length > 1 && misplaced.length > 0 && ` (not ${misplaced.join(', ')})`}
          </span>
        ) : (
          placed.length > 0 && <span>{placed.join(', ')}</span>
        )}
      </>
    );
    const verdict = misplaced.length > 0 ? 'wrong' : isRight ? 'right' : null;
    return { content, verdict: isAnswered ? verdict : null };
  });
}
