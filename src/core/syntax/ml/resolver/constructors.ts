// The constructors that a program declares, and the names by which a run tells them apart.

import type { Span } from '../../../base/errors';
import { subscript } from '../../../base/text';
import { LIBRARY_EXCEPTIONS } from '../library/constructors';
import { moduleKey } from './members';
import { partsOf, type MlNames } from './names';
import type { Constructor } from './resolved';

export class Constructors {
  /** Every name that the program's text gives to a constructor. */
  readonly taken = new Set<string>();
  private readonly extensions = new Set(LIBRARY_EXCEPTIONS);
  /** The latest of each name. OCaml finds one that is out of scope by its type. */
  private readonly latest = new Map<string, Constructor>();

  constructor(private readonly names: MlNames) {}

  /** One of a closed type. Its type tells it from any other of its name. */
  variant(name: string, rank: number, isFlat: boolean): Constructor {
    const constructor = { kind: 'constructor', name, rank, isFlat } as const;
    this.latest.set(name, constructor);
    return constructor;
  }

  /** An exception, an effect, or any other that is added to a type. */
  extension(path: string): Constructor {
    let name = path;
    for (let n = 2; this.extensions.has(name); n++) name = path + subscript(n);
    this.extensions.add(name);
    this.taken.add(name);
    return { kind: 'constructor', name, rank: this.extensions.size };
  }

  /** A constructor needs no declaration, unless it is said to be in one of the program's modules. */
  require(use: Span & { readonly name: string }): Constructor {
    const { name } = use;
    const found = this.names.find(name);
    if (found?.kind === 'constructor') return found;
    const { path } = partsOf(name);
    const module = path ? this.names.member(path, moduleKey) : undefined;
    if (module && !(module.kind === 'structure' && module.libraryPath))
      throw this.names.unknown(use);
    this.taken.add(name);
    const rank = name.startsWith('`') ? hashOf(name.slice(1)) : 0;
    return this.latest.get(name) ?? { kind: 'constructor', name, rank };
  }
}

/** OCaml orders polymorphic variants by this signed 31-bit hash of their names. */
function hashOf(tag: string): number {
  const hash = Array.from(tag).reduce(
    (sum, letter) => (Math.imul(sum, 223) + letter.charCodeAt(0)) | 0,
    0,
  );
  return (hash << 1) >> 1;
}
