// The names in force at one point of an ML program, and the error for a name that is not among them.

import type { ProgramError, Span } from '../../../base/errors';
import { nearestName, unbound } from '../../common/scope';
import { short, type Source } from '../../common/source';
import { isConstructorName, ML_KEYWORDS } from '../grammar/keywords';
import { ML_LIBRARY_NAMES } from '../library';
import { lackedName } from '../library/missing';
import { library } from './library';
import { isMeaning, isModule, listedMembers, moduleKey, type Member, type Module } from './members';
import type { Meaning } from './resolved';

type NameUse = Span & { readonly name: string };

export class MlNames {
  /** The names whose definitions we are inside, for the hint when one is used without `rec`. */
  readonly unfinished: string[] = [];
  /** Whether the current phrase is a definition, which runs on until a `;;`. */
  inDefinition = false;
  /** Under each key, the innermost comes last. A later definition hides an earlier one. */
  private stacks = new Map<string, Member[]>();
  /** The stack to which each binding in force was added, in order. */
  private readonly trail: Member[][] = [];

  constructor(private readonly source: Source) {}

  bind(members: Iterable<readonly [string, Member]>): void {
    for (const [key, member] of members) {
      const stack = this.stacks.get(key) ?? [];
      this.stacks.set(key, stack);
      stack.push(member);
      this.trail.push(stack);
    }
  }

  /** Opens a scope. Calling the result closes it, and so undoes all that was bound since. */
  scope(): () => void {
    const { length } = this.trail;
    return () => {
      for (const stack of this.trail.splice(length)) stack.pop();
    };
  }

  /** What the program has bound at this point. */
  visible(): Map<string, Member> {
    const members = new Map<string, Member>();
    for (const [key, stack] of this.stacks)
      for (const top of stack.slice(-1)) members.set(key, top);
    return members;
  }

  /** Like `scope`, but with only these names in force. */
  scopeOf(members: ReadonlyMap<string, Member>): () => void {
    const [outer, close] = [this.stacks, this.scope()];
    this.stacks = new Map();
    this.bind(members);
    return () => {
      close();
      this.stacks = outer;
    };
  }

  /** Like `scope`, with the members of this module added. */
  opened(use: NameUse): () => void {
    const [module, close] = [this.requireModule(use), this.scope()];
    this.bind((module.kind === 'structure' && listedMembers(module)) || []);
    return close;
  }

  get(key: string): Member | undefined {
    return this.stacks.get(key)?.at(-1) ?? library().get(key);
  }

  /** All that the key has been bound to, innermost first. */
  all(key: string): (Member | undefined)[] {
    return [library().get(key), ...(this.stacks.get(key) ?? [])].reverse();
  }

  /** What `M.N.x` names. `keyOf` says of which kind its last part is. */
  member(written: string, keyOf = (name: string): string => name): Member | undefined {
    const { path, name } = splitPath(written);
    // A read-back defines the members of a module one by one, as in `let M.x = 1`.
    const direct = path ? this.stacks.get(keyOf(written))?.at(-1) : this.get(keyOf(name));
    if (direct || !path) return direct;
    const module = this.member(path, moduleKey);
    return module?.kind === 'structure' ? module.get(keyOf(name)) : undefined;
  }

  find(writtenAs: string): Meaning | undefined {
    const meaning = this.member(writtenAs);
    if (meaning?.kind === 'built-in') return { ...meaning, writtenAs };
    return isMeaning(meaning) ? meaning : undefined;
  }

  /** Like `find`, but it throws if the name has no value. */
  require(use: NameUse): Meaning {
    const meaning = this.find(use.name);
    if (!meaning) throw this.unknown(use);
    return meaning;
  }

  requireModule(use: NameUse): Module {
    const module = this.member(use.name, moduleKey);
    if (isModule(module)) return module;
    const lacked = lackedName(`${use.name}.`);
    if (lacked) throw this.source.refuse(use, lacked.replace(/\.\)$/, ')'));
    const own = [...this.visible().keys()].flatMap((key) => /^module (.*)/.exec(key)?.[1] ?? []);
    if (nearestName(use.name, own) !== null) throw unbound(use.name, own, this.source.span(use));
    const modules = [...(library().keys() ?? [])].flatMap(
      (key) => /^module (.*)/.exec(key)?.[1] ?? [],
    );
    throw this.source.refuse(
      use,
      `module ${short(use.name)}. Its own are ${modules.sort().join(', ')}`,
    );
  }

  /** The error for a name that is not in force. */
  unknown(use: NameUse): ProgramError {
    const { source } = this;
    const { path, name } = splitPath(use.name);
    const lacked = lackedName(use.name);
    if (lacked) return source.refuse(use, lacked);
    const isSlip = nearestName(use.name, ML_LIBRARY_NAMES) !== null;
    if (path && (!isSlip || this.member(path, moduleKey))) {
      const module = this.requireModule({ ...use, name: path });
      if (module.kind !== 'structure')
        return source.fault(
          use,
          `${short(path)} is a functor, so it has no members until it is applied.`,
        );
      const known = [...(module.keys() ?? [])].map((key) => `${path}.${key}`);
      if (module.libraryPath && nearestName(use.name, known) === null)
        return source.refuse(use, `${module.libraryPath}.${short(name)}`);
      return unbound(use.name, known, source.span(use));
    }
    const own = [...this.visible().keys()].filter(
      (key) => !key.includes(' ') && !isConstructorName(key),
    );
    const known = [...own.reverse(), ...ML_LIBRARY_NAMES, ...ML_KEYWORDS];
    return unbound(use.name, known, source.span(use), this.hintFor(use));
  }

  private hintFor({ name, from }: NameUse): string | undefined {
    if (name === '=>') return 'The arrow is written ->.';
    if (/^[-+*/=<>]+[-!]$/.test(name))
      return `For two operators, put a space between ${name.slice(0, -1)} and ${name.slice(-1)}.`;
    const annotations = this.source.text.slice(0, from).matchAll(/(?<!:):\s*([\w']+)\s*\)/g);
    if (Array.from(annotations).some(([, type]) => type === name))
      return `After one colon, ${name} was read as a type. A list's head and tail are joined by :: instead.`;
    if (!this.unfinished.includes(name)) return undefined;
    return this.runOnHint(from) ?? 'To use it in its own definition, write let rec.';
  }

  /** The advice for an error on a line that looks like a new phrase, but is inside a definition. */
  runOnHint(position: number): string | undefined {
    const { text } = this.source;
    const line = text.slice(text.lastIndexOf('\n', position) + 1, position + 1);
    return this.inDefinition && /^(?!let\b|and\b)[^\s|]/.test(line)
      ? 'If this line is a new phrase, end the definition above it with ;;'
      : undefined;
  }
}

/** `M.N` and `x`, of `M.N.x`. */
export function splitPath(written: string): { path: string; name: string } {
  const dot = /^\p{Lu}/u.test(written) ? written.lastIndexOf('.') : -1;
  return { path: written.slice(0, Math.max(0, dot)), name: written.slice(dot + 1) };
}
