import type { ReactNode } from 'react';
import { guess } from '../store/presenting';
import { isAnswerShown, useApp } from '../store/state';
import './Predict.css';

/** The question about the next step, or the answer about this one. Otherwise its children. */
export function Predict({ children }: { readonly children: ReactNode }): ReactNode {
  const isAnswered = useApp(isAnswerShown);
  const prediction = useApp(({ picture }) =>
    isAnswered ? picture?.shown.answer : picture?.shown.question,
  );
  const chosen = useApp((state) => state.guess?.choice ?? null);
  if (!prediction) return children;

  const { event, origin, choices } = prediction;
  const verdict =
    chosen === null ? 'The answer:' : choices[chosen]?.isRight ? 'Right.' : 'Not this time.';
  const happening =
    event === 'capture'
      ? `${origin} is about to capture`
      : `The continuation from ${origin} is about to be called`;
  return (
    <div className="predict" role="group" aria-label="Predict">
      <p>
        <strong>{isAnswered ? verdict : `${happening}. What is the program next?`}</strong>
      </p>
      {choices.map(({ program, isRight, operators, reason }, index) => (
        <button
          key={index}
          className={isAnswered ? (isRight ? 'right' : index === chosen ? 'wrong' : '') : ''}
          disabled={isAnswered}
          onClick={() => guess(index)}
        >
          <kbd>
            {isAnswered && isRight ? '✓' : isAnswered && index === chosen ? '✗' : index + 1}
          </kbd>
          <code>
            {/* Two choices may differ only in a delimiter, whose brackets look like any others. */}
            {(program ?? 'an error')
              .split(/([⟨⟩])/)
              .map((part, i) => (i % 2 === 0 ? part : <mark key={i}>{part}</mark>))}
          </code>
          {isAnswered && (
            <span>
              <strong>{operators.join(', ')}:</strong> {reason}
            </span>
          )}
        </button>
      ))}
    </div>
  );
}
