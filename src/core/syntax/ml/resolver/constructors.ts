// The constructors that a program declares, and the names by which a run tells them apart.
//
// One name may be a variant, an exception and an effect at once. OCaml picks by type. Here the place
// of the use picks, such as the operand of `raise`, and any other pattern matches all of them.

import { impossible, type Span } from '../../../base/errors';
import { subscript } from '../../../base/text';
import { rewritePattern, type Pattern } from '../../../terms/patterns';
import { short, type Source } from '../../common/source';
import { LIBRARY_EXCEPTIONS } from '../library/constructors';
import { wordOf } from '../reader/literals';
import type { Resolving } from './context';
import { moduleKey } from './members';
import { splitPath, type MlNames } from './names';
import type { Constructor, Family } from './resolved';

type Use = Span & { readonly name: string };

type Shape = 'bare' | 'flat' | 'boxed';

const FAMILIES: readonly Family[] = ['variant', 'exception', 'effect'];

export class Constructors {
  /** Every name that the program's text gives to a constructor. */
  readonly taken = new Set<string>();
  private readonly extensions = new Set(LIBRARY_EXCEPTIONS);
  /** The latest of each name. OCaml finds one that is out of scope by its type. */
  private readonly latest = new Map<string, Constructor>();
  private readonly names: MlNames;
  private readonly source: Source;

  constructor(private readonly context: Pick<Resolving, 'names' | 'source' | 'count'>) {
    this.names = context.names;
    this.source = context.source;
  }

  declared(name: string, family: Family, shape: Shape): Constructor {
    const hides = this.namesakes(name);
    return { kind: 'constructor', name, rank: 0, family, hides, isBare: shape === 'bare' };
  }

  /** One of a closed type. Its type tells it from any other of its name. */
  variant(name: string, rank: number, shape: Shape): Constructor {
    const constructor = {
      ...this.declared(name, 'variant', shape),
      rank,
      isFlat: shape === 'flat',
    };
    this.latest.set(name, constructor);
    return constructor;
  }

  /** An exception, an effect, or any other that is added to a type. */
  extension(declared: Constructor, qualifier: string): Constructor {
    const path = qualifier + declared.name;
    let name = path;
    for (let n = 2; this.extensions.has(name); n++) name = path + subscript(n);
    this.extensions.add(name);
    this.taken.add(name);
    return { ...declared, name, rank: this.extensions.size };
  }

  pattern(token: Span, argument: Pattern | null, family?: Family): Pattern {
    const use = { ...token, name: wordOf(this.source, token) };
    const meant = this.meant(use, family);
    if (argument?.kind === 'wildcard' && meant.every(({ isBare }) => isBare)) {
      const message = `${short(use.name)} takes no argument, so here this pattern never matches it, though in OCaml it does. Leave out the _.`;
      this.source.warn(use, 'constructor', message);
    }
    const patterns = meant.map(({ name, holder }): Pattern => ({
      kind: 'variant',
      name,
      argument,
      ...(holder && { holder }),
    }));
    const [only = impossible('a constructor'), another] = patterns;
    if (!another) return only;
    // The alternatives share the argument, so nesting them doubles the pattern each time.
    const whole: Pattern = { kind: 'or', patterns };
    rewritePattern(whole, (part) => {
      this.context.count(1, use);
      return part;
    });
    return whole;
  }

  /** What an expression with this name makes. */
  made(use: Use, family?: Family): Constructor {
    const [chosen = impossible('a constructor'), ...others] = this.meant(use, family);
    if (chosen.family !== 'variant' && others.some((each) => each.family === 'variant')) {
      const message = `${short(use.name)} is read as the ${chosen.family ?? 'constructor'}. OCaml goes by the type, and may take the variant of that name.`;
      this.source.warn(use, 'constructor', message);
    }
    return chosen;
  }

  /** A constructor needs no declaration, unless it is said to be in one of the program's modules. */
  require(use: Use): Constructor {
    const { name } = use;
    const found = this.names.find(name);
    if (found?.kind === 'constructor') return found;
    const { path } = splitPath(name);
    const module = path ? this.names.member(path, moduleKey) : undefined;
    if (module && !(module.kind === 'structure' && module.libraryPath))
      throw this.names.unknown(use);
    this.taken.add(name);
    const rank = name.startsWith('`') ? hashOf(name.slice(1)) : 0;
    return this.latest.get(name) ?? { kind: 'constructor', name, rank };
  }

  /** The constructors that the use may stand for, the likeliest first. */
  private meant(use: Use, family: Family | undefined): Constructor[] {
    const [innermost, all] = [this.require(use), this.namesakes(use.name)];
    if (family) return [all.find((each) => each.family === family) ?? innermost];
    const isOther = (each: Constructor): boolean =>
      each.family !== innermost.family &&
      (each.name !== innermost.name || each.holder !== innermost.holder);
    return [innermost, ...all.filter(isOther)];
  }

  /** The innermost constructor of this name in each family. */
  private namesakes(written: string): Constructor[] {
    const { path, name } = splitPath(written);
    const inScope = path ? [this.names.find(written)] : this.names.all(name);
    const found = inScope.filter((each) => each?.kind === 'constructor');
    const all = [...found, ...(found[0]?.hides ?? []), this.latest.get(written)];
    return FAMILIES.flatMap((family) => all.find((each) => each?.family === family) ?? []);
  }
}

/** What a constructor takes, by the text that follows its name. `of (a * b)` is one boxed tuple. */
export function variantShape(declared: string): Shape {
  let [outside, depth] = ['', 0];
  for (const letter of declared) {
    depth += Number(/[([]/.test(letter)) - Number(/[)\]]/.test(letter));
    if (depth === 0) outside += letter;
  }
  return !/\bof\b|->/.test(outside) ? 'bare' : /[*{]/.test(outside) ? 'flat' : 'boxed';
}

/** OCaml orders polymorphic variants by this signed 31-bit hash of their names. */
function hashOf(tag: string): number {
  const hash = Array.from(tag).reduce(
    (sum, letter) => (Math.imul(sum, 223) + letter.charCodeAt(0)) | 0,
    0,
  );
  return (hash << 1) >> 1;
}
