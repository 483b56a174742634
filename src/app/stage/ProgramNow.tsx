import type { ReactNode } from 'react';
import { lengthOf, type Text } from '../../core/text';
import { clamp } from '../../diagram/layout';
import { MONO } from '../../diagram/type';
import { Pieces } from '../ui/Pieces';
import { useSize } from '../ui/useSize';

const FONT_SIZE = { least: 14, most: 22 };

/** One line in the largest type that fits; failing that, two. Its height never changes with the step. */
export function ProgramNow({
  program,
  isUnfolded,
}: {
  readonly program: Text;
  readonly isUnfolded: boolean;
}): ReactNode {
  const [{ width }, measured] = useSize();
  const fontSize = clamp(
    Math.floor(width / (lengthOf(program) * MONO)),
    FONT_SIZE.least,
    FONT_SIZE.most,
  );
  return (
    <div className={isUnfolded ? 'now unfolded' : 'now'} ref={measured}>
      <code style={{ fontSize }} aria-label="The program now">
        <Pieces of={program} />
      </code>
    </div>
  );
}
