// Matching runs no code, so the pattern `lazy p` only names the lazy value. What follows the match
// then forces it and matches the result against p. A second forcing finds the value ready.

import type { Span } from '../../../base/errors';
import { WILDCARD } from '../../../terms/patterns';
import { spanning, type Case, type Phrase } from '../reader/expression';
import { definitionPhrase } from './definitions';
import type { AsResolved, Bound, Forced, Resolved } from './resolved';

const mayFail = ({ pattern }: Forced): boolean =>
  pattern.kind !== 'binder' && pattern.kind !== 'wildcard';

function forcing({ holder }: Forced, range: Span): Resolved {
  const callee: Resolved = {
    kind: 'built-in',
    name: 'Lazy.force',
    writtenAs: 'Lazy.force',
    ...range,
  };
  return {
    kind: 'application',
    callee,
    operands: [{ kind: 'variable', binder: holder, ...range }],
    ...range,
  };
}

/** The body, once the lazy parts of these patterns have matched. If one does not, `otherwise`. */
export function afterForcing(
  patterns: readonly Bound[],
  body: Resolved,
  otherwise?: Resolved,
): Resolved {
  return patterns
    .flatMap(({ forced }) => forced ?? [])
    .reduceRight((inner, part): Resolved => {
      const range = spanning(part.written, part.written);
      const arm = (pattern: Bound, result: Resolved): Case<AsResolved> => ({
        takes: 'value',
        continuation: null,
        pattern,
        guard: null,
        body: result,
      });
      const rest =
        otherwise && mayFail(part)
          ? [arm({ ...part, pattern: WILDCARD, binders: [] }, otherwise)]
          : [];
      return {
        kind: 'match',
        subject: forcing(part, range),
        cases: [arm(part, inner), ...rest],
        ...range,
      };
    }, body);
}

/** The guard that tests the lazy parts of a case's pattern, and then the case's own guard. */
export function guardForcing(bound: Bound, guard: Resolved | null): Resolved | null {
  if (!bound.forced?.some((part) => guard ?? mayFail(part))) return guard;
  const truth = (value: boolean): Resolved => ({
    kind: 'literal',
    value,
    ...spanning(bound.written, bound.written),
  });
  return afterForcing([bound], guard ?? truth(true), truth(false));
}

/** The definitions that follow one at the top level, or in a module. */
export function definitionsForcing({ forced = [] }: Bound): Phrase<AsResolved>[] {
  return forced.map((part) =>
    definitionPhrase(
      part.pattern,
      part.binders,
      forcing(part, spanning(part.written, part.written)),
    ),
  );
}
