// Binding a name is part of its definition's continuation: re-entering that binds the name again.
// A translated continuation is a function, and a function cannot define a name that is outside it.
// So such a name is declared first, with a placeholder, and its definition becomes an assignment.

import {
  constant,
  letIn,
  match,
  newBinder,
  sequence,
  variable,
  assignment,
} from '../terms/builders';
import type { Binder, LetRec, Term } from '../terms/terms';
import { withBinders } from '../terms/walk';
import type { Dialect } from './dialect';
import { definition, mentionedIn, placesIn } from '../terms/script';
import type { Definition, Item, Script } from '../terms/script';
import { UNIT } from './terms';
import { rewriteKeepingOrigins } from './origins';

export interface Needs {
  /** Whether the continuation of this top-level term has to be a function. */
  readonly atTopLevel: (term: Term) => boolean;
  /** The same for a statement of a body. */
  readonly inBody: (term: Term) => boolean;
}

export function withCells(
  script: Script,
  needs: Needs,
  dialect: Dialect,
): { script: Script; hasCells: boolean } {
  const isMl = dialect.id === 'ml';
  const cells = new Set<Binder>();
  const placeholder = (binder: Binder): Term => {
    cells.add(binder);
    const value = constant(dialect.placeholder, null);
    return isMl ? dialect.operation('ref', [value]) : value;
  };

  // ML's recursive values are cells too, so that a let rec is left with functions alone.
  const declared = rewriteKeepingOrigins(script, (term, original) => {
    if (term.kind !== 'letrec' || original.kind !== 'letrec') return term;
    const empty = term.bindings.filter(({ lambda }) => !lambda);
    if (empty.length === 0 || !(isMl || defining(original).some(needs.inBody))) return term;
    const bindings = term.bindings.filter(({ lambda }) => lambda);
    const placeholders = empty.map(({ binder }) => ({ binder, term: placeholder(binder) }));
    return letIn(placeholders, bindings.length > 0 ? { ...term, bindings } : term.body);
  });

  const places = placesIn(script);
  const early = isMl ? mentionedEarly(script, places) : new Set<Binder>();
  const front: Item[] = [];
  const items = declared.flatMap((item, index): Item[] => {
    const original = script[index];
    if (item.kind !== 'definition' || original?.kind !== 'definition') return [item];
    const isEarly = item.term.kind !== 'lambda' && item.binders.some((each) => early.has(each));
    if (!isEarly && !needs.atTopLevel(original.term)) return [item];
    const declarations = item.binders
      .filter((binder) => places.get(binder) === index)
      .map((binder) => definition(binder, placeholder(binder)));
    if (isEarly) front.push(...declarations);
    return [...(isEarly ? [] : declarations), { kind: 'expression', term: asAssignment(item) }];
  });

  const assigned = rewriteKeepingOrigins([...front, ...items], (term) => {
    const name = term.kind === 'assignment' ? term.target : term;
    if (name.kind !== 'variable' || !cells.has(name.binder)) return term;
    if (term.kind !== 'assignment') return isMl ? dialect.operation('!', [name]) : term;
    return isMl ? dialect.operation(':=', [name, term.term]) : { ...term, defines: false };
  });
  return { script: assigned, hasCells: cells.size > 0 };
}

/** The statements of a body, as far as its last definition. */
function defining({ body }: LetRec): readonly Term[] {
  const effects = body.kind === 'sequence' ? body.effects : [];
  const last = effects.findLastIndex((each) => each.kind === 'assignment' && each.defines);
  return effects.slice(0, last + 1);
}

function mentionedEarly(script: Script, places: ReadonlyMap<Binder, number>): Set<Binder> {
  return new Set(
    script.flatMap((item, index) =>
      mentionedIn(item).filter((binder) => (places.get(binder) ?? -1) >= index),
    ),
  );
}

function asAssignment({ pattern, binders, term }: Definition): Term {
  if (pattern.kind === 'binder') {
    const { binder } = pattern;
    return binders.length > 0
      ? assignment(variable(binder), term)
      : letIn([{ binder, term }], UNIT);
  }
  // The pattern binds new names, which are then copied to the cells.
  const parts = new Map(binders.map((binder) => [binder, newBinder(binder.name)]));
  const copies = Array.from(parts, ([cell, part]) => assignment(variable(cell), variable(part)));
  const whole = match(term, [{ pattern, binders, body: sequence(copies) }], null, 'let');
  return withBinders(whole, (binder) => parts.get(binder) ?? binder);
}
