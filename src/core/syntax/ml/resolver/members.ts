// What a name can stand for while a program is resolved, and the members of a module.

import type { Span } from '../../../base/errors';
import type { TreeNode } from '../../common/tree';
import type { ModuleExpression } from '../reader/expression';
import type { Meaning } from './resolved';

export type Member = Meaning | Module | ModuleSignature;

export type Module = Structure | Functor | LibraryFunctor;

/** A value's or a constructor's key is its name. The keys below set the other two kinds apart. */
export interface Structure {
  readonly kind: 'structure';
  readonly get: (key: string) => Member | undefined;
  /** Null for a first-class module whose signature is not written. */
  readonly keys: () => Iterable<string> | null;
  /** Set for a module of the library. */
  readonly libraryPath?: string;
}

/** Its body is resolved anew at each application, among the names that were around its definition. */
interface Functor extends Span {
  readonly kind: 'functor';
  readonly parameter: string;
  readonly signature: TreeNode | undefined;
  readonly body: ModuleExpression;
  readonly around: ReadonlyMap<string, Member>;
  /** Set if the functor itself was given a signature. */
  readonly result?: ModuleSignature;
}

/** One such as `Map.Make`. See functors.ts. */
export interface LibraryFunctor {
  readonly kind: 'library-functor';
  /** The library's module that has its members. */
  readonly module: string;
  /** The members of the argument that are passed on, and the names of the members that take them. */
  readonly needs: readonly string[];
  readonly takers: RegExp;
}

/** The keys that it lets out, each with the signature of that member if it is a module. */
export interface ModuleSignature {
  readonly kind: 'signature';
  /** Null if they are not known, and so nothing is hidden. */
  readonly keys: ReadonlyMap<string, ModuleSignature | null> | null;
}

export const moduleKey = (name: string): string => `module ${name}`;
export const signatureKey = (name: string): string => `sig ${name}`;

export function structureOf(members: ReadonlyMap<string, Member>): Structure {
  return { kind: 'structure', get: (key) => members.get(key), keys: () => members.keys() };
}

export function listedMembers({ get, keys }: Structure): [string, Member][] | null {
  const all = keys();
  if (!all) return null;
  return Array.from(all).flatMap((key): [string, Member][] => {
    const member = get(key);
    return member ? [[key, member]] : [];
  });
}

export function isMeaning(member: Member | undefined): member is Meaning {
  return (
    member?.kind === 'variable' || member?.kind === 'constructor' || member?.kind === 'built-in'
  );
}

export function isModule(member: Member | undefined): member is Module {
  return (
    member?.kind === 'structure' || member?.kind === 'functor' || member?.kind === 'library-functor'
  );
}
