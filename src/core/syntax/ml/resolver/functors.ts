// The library's functors, such as `Map.Make`. Applying one gives a module whose members are the
// library's own functions, and those that need the argument's are given them:
//
//   let IntMap.empty = Map.empty Int.compare
//   let IntMap.add = Map.add
//
// A member is defined only once the program names it.

import type { Span } from '../../../base/errors';
import { newBinder } from '../../../terms/builders';
import { binderPattern } from '../../../terms/patterns';
import type { Source } from '../../common/source';
import { libraryName, ML_NAMES } from '../library';
import { definitionPhrase, type ModulePlace } from './definitions';
import {
  isMeaning,
  type LibraryFunctor,
  type Member,
  type Module,
  type Structure,
} from './members';
import type { Resolved } from './resolved';

const sorted = (module: string): LibraryFunctor => ({
  kind: 'library-functor',
  module,
  needs: ['compare'],
  takers: /^(empty|singleton|of_list|of_seq)$/,
});

export const LIBRARY_FUNCTORS: Readonly<Record<string, LibraryFunctor>> = {
  'Set.Make': sorted('Set'),
  'Map.Make': sorted('Map'),
  'Hashtbl.Make': {
    kind: 'library-functor',
    module: 'Hashed',
    needs: ['hash', 'equal'],
    takers: /^(add|replace|remove|find|mem|of_seq)/,
  },
};

export function functorInstance(
  { module, needs, takers }: LibraryFunctor,
  argument: Module,
  place: ModulePlace,
  range: Span,
  source: Source,
): Structure {
  const operands = needs.map((name): Resolved => {
    const member = argument.kind === 'structure' ? argument.get(name) : undefined;
    if (isMeaning(member)) return { ...member, ...range };
    throw source.fault(range, `The argument of this functor must have a function ${name}.`);
  });
  const members = new Map<string, Member>();
  // The members' definitions go before this mark, whenever they are made.
  const mark = { kind: 'module', ...range } as const;
  place.phrases.push(mark);

  const get = (key: string): Member | undefined => {
    const writtenAs = `${module}.${key}`;
    if (members.has(key) || !ML_NAMES.has(writtenAs)) return members.get(key);
    const callee: Resolved = {
      kind: 'built-in',
      name: libraryName(writtenAs),
      writtenAs,
      ...range,
    };
    const value: Resolved = takers.test(key)
      ? { kind: 'application', callee, operands, ...range }
      : callee;
    const binder = newBinder(place.qualifier + key);
    place.phrases.splice(
      place.phrases.lastIndexOf(mark),
      0,
      definitionPhrase(binderPattern(binder), [binder], value),
    );
    return members.set(key, { kind: 'variable', binder }).get(key);
  };
  // Opening the module defines all that it lists, so it lists only what the text could mean.
  const keys = (): string[] =>
    [...new Set(source.text.split(/[^\w']+/))].filter(
      (word) => word !== 'sorted_by' && ML_NAMES.has(`${module}.${word}`),
    );
  return { kind: 'structure', get, keys };
}
