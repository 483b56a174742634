import { ProgramError } from '../errors';
import { termsOf, type Program } from '../language/terms';
import type { ControlTerm, Machine } from './machine';

/** Refuses a program whose control operators this machine lacks, and says which machines have them. */
export function checkSupport(program: Program, machine: Machine, all: readonly Machine[]): void {
  const terms = Array.from(termsOf(program.forms)).filter(
    (term) => term.kind === 'capture' || term.kind === 'delimiter' || term.kind === 'abort',
  );

  const levelled = terms.find((term) => levelOf(term) > 1);
  const other = terms.find(
    (term) => term.kind !== 'delimiter' && !nameOf(term).match(/^shift([1-9]\d*)?$/),
  );
  if (levelled && other) {
    const message = `${nameOf(other)} cannot be mixed with ${nameOf(levelled)}: levels above 1 go with shift and reset only.`;
    throw new ProgramError('unsupported', message, other.span ?? levelled.span);
  }

  const lacking = terms.find((term) => !machine.runs(term));
  if (!lacking) return;
  const able = all.filter((candidate) => terms.every(candidate.runs)).map(({ id }) => id);
  const offer =
    able.length > 0
      ? `These machines do: ${able.join(', ')}.`
      : 'No other machine here does either.';
  throw new ProgramError(
    'wrong-machine',
    `The machine ${machine.id} does not run ${nameOf(lacking)}. ${offer}`,
    lacking.span,
  );
}

export function levelOf(term: ControlTerm): number {
  return term.kind === 'abort' ? 1 : term.level;
}

function nameOf(term: ControlTerm): string {
  const name =
    term.kind === 'capture' ? term.operator.name : term.kind === 'abort' ? 'abort' : 'reset';
  return levelOf(term) > 1 ? `${name}${levelOf(term)}` : name;
}
