import { useId, type ReactNode } from 'react';
import { SYNTAX_FACTS } from '../../core/syntax/facts';
import type { Example } from '../../examples';
import { open } from '../store/opening';

interface Props {
  /** One example, in each syntax that it has. */
  readonly versions: readonly [Example, ...Example[]];
  readonly current: Example | undefined;
}

/** It never shows the result, since a class may be looking. */
export function GalleryEntry({ versions, current }: Props): ReactNode {
  const [{ title, paper, watch }] = versions;
  const watchId = useId();
  return (
    <li>
      <div className="about">
        <strong>{title}</strong> {paper && <small className="muted">after {paper}</small>}
        <p id={watchId} className="muted">
          {watch}
        </p>
      </div>
      {versions.map((example) => {
        const { name } = SYNTAX_FACTS[example.syntax];
        return (
          <button
            key={example.file}
            aria-label={`${title} (${name})`}
            aria-describedby={watchId}
            aria-current={example === current}
            onClick={() => open(example)}
          >
            {name}
          </button>
        );
      })}
    </li>
  );
}
