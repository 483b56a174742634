// What the parts of the resolver share while they go through one program.

import type { Span } from '../../../base/errors';
import type { Task } from '../../../base/recursion';
import type { Source } from '../../common/source';
import type { Expression, LetDefinition } from '../reader/expression';
import type { Constructors } from './constructors';
import type { Untied } from './cycles';
import type { Member } from './members';
import type { MlNames } from './names';
import type { Records } from './records';
import type { Resolved } from './resolved';

export interface Resolving {
  readonly source: Source;
  readonly names: MlNames;
  readonly constructors: Constructors;
  readonly records: Records;
  /** Counts so much code towards a limit, since some text is resolved more than once. */
  count(size: number, place: Span): void;
  resolve(expression: Expression): Task<Resolved>;
  /** Leaves the definition's names in force. `qualifier` is the `M.` that goes before them. */
  define(definition: LetDefinition, qualifier?: string): Task<ResolvedLet>;
}

export interface ResolvedLet extends Untied {
  readonly members: readonly (readonly [string, Member])[];
}
