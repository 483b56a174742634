// Which top-level terms may capture, or drop, the context around them. It errs towards "may".

import type { Term } from '../terms/terms';
import { childrenOf } from '../terms/walk';
import type { Script } from '../terms/script';
import { calleeOf } from './terms';
import { Uses } from './uses';

/** Stands for whatever a call reaches whose function is not known. */
const UNKNOWN = 'unknown';
type Node = Term | typeof UNKNOWN;

export function exposedIn(script: Script): (term: Term) => boolean {
  const uses = new Uses(script);
  const captures = uses.terms.filter((term) => term.kind === 'capture');
  const removing = captures.filter(({ operator }) => operator.removesDelimiter);
  // An operator that removes a delimiter cannot go past the last one, but it lets the others out.
  const exposed = new Set<Node>([
    ...captures.filter(({ operator }) => !operator.removesDelimiter),
    ...uses.terms.filter(({ kind }) => kind === 'abort'),
  ]);
  // Only a delimiter of the highest level stops every capture.
  const highest = captures.reduce((most, { level }) => Math.max(most, level), 1);
  const bringsDelimiter = captures.every(
    ({ operator, level }) => operator.resumes === 'delimited' && level === highest,
  );
  if (exposed.size > 0 && (removing.length > 0 || !bringsDelimiter)) exposed.add(UNKNOWN);

  // From each node to those that are exposed if it is. A λ stands for a call of it.
  const affected = new Map<Node, Node[]>();
  const connect = (from: Node, to: Node): void => {
    if (!affected.get(from)?.push(to)) affected.set(from, [to]);
  };
  const confined = new Set<Term>();
  for (const [binder, code] of uses.functions) if (!uses.escapes(binder)) confined.add(code);
  for (const term of uses.terms) {
    const callee = calleeOf(term);
    if (callee) connect(uses.functionNamedBy(callee) ?? UNKNOWN, term);
    if (term.kind === 'lambda' && !confined.has(term)) connect(term, UNKNOWN);
    if (term.kind === 'delimiter' && term.level >= highest && removing.length === 0) continue;
    for (const part of childrenOf(term)) if (part.kind !== 'lambda') connect(part, term);
  }
  // The loop also visits what it adds.
  for (const node of exposed) for (const next of affected.get(node) ?? []) exposed.add(next);
  return (term) => term.kind !== 'lambda' && exposed.has(term);
}
