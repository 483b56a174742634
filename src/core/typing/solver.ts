// Unification, generalisation and instantiation, within a limit on their work. Levels say which
// variables the environment holds, so that generalising need not search it.

import { ProgramError, type Span } from '../base/errors';
import { numeral } from '../base/text';
import { ARROW, known, nodesOf, occurrencesIn, WEAK } from './type';
import type { CompoundType, Type, TypeScheme, TypeVariable } from './type';

const MOST_PARTS = 100_000;
/** Work is counted in nodes visited. Ordinary programs need a few for each character. */
const WORK = { atLeast: 500_000, perCharacter: 30, perCopy: 4 };

/** The innermost parts of two types that cannot be made equal. */
export interface Disagreement {
  readonly found: Type;
  readonly wanted: Type;
  /** Whether they lie in an answer type of an arrow. */
  readonly isInAnswer: boolean;
}

export class Solver {
  /** That of the variables made now. */
  level = WEAK;
  private workLeft: number;

  constructor(characters: number) {
    this.workLeft = WORK.atLeast + WORK.perCharacter * characters;
  }

  fresh(level = this.level): TypeVariable {
    return { kind: 'variable', link: null, level, isMarked: false };
  }

  /** Makes the two types equal, or says where they cannot be. */
  unify(first: Type, second: Type): Disagreement | null {
    const pending: Disagreement[] = [{ found: first, wanted: second, isInAnswer: false }];
    // Shared parts meet again and again.
    const met = new Map<CompoundType, CompoundType>();
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [found, wanted, { isInAnswer }] = [known(next.found), known(next.wanted), next];
      const disagreement = { found, wanted, isInAnswer };
      this.charge(1);
      if (found === wanted) continue;
      if (found.kind === 'variable') {
        if (!this.bind(found, wanted)) return disagreement;
      } else if (wanted.kind === 'variable') {
        if (!this.bind(wanted, found)) return disagreement;
      } else if (found.head !== wanted.head || found.parts.length !== wanted.parts.length) {
        return disagreement;
      } else if (met.get(found) !== wanted) {
        met.set(found, wanted);
        for (const [i, part] of [...found.parts.entries()].reverse())
          pending.push({
            found: part,
            wanted: wanted.parts[i] ?? part,
            isInAnswer: isInAnswer || (found.head === ARROW && i >= 2),
          });
      }
    }
    return null;
  }

  /** Quantifies the variables that are known only further in than the present level. */
  generalise(type: Type): TypeScheme {
    const inner = this.variablesOf(type).filter(({ level }) => level > this.level);
    return { type, quantified: new Set(inner) };
  }

  /** Keeps the type's variables from being generalised, at this level or further in. */
  hold(type: Type): void {
    for (const each of this.variablesOf(type)) each.level = Math.min(each.level, this.level);
  }

  /** A copy with fresh variables for the quantified ones. Parts with no origin get `use`. */
  instantiate({ type, quantified }: TypeScheme, use: Span | null): Type {
    const copies = new Map<Type, Type>();
    for (const each of quantified) copies.set(each, { ...this.fresh(), isMarked: each.isMarked });
    return this.substitute(type, copies, use);
  }

  /** `copies` starts with what stands for each variable. Parts that do not change stay shared. */
  substitute(type: Type, copies: Map<Type, Type>, use: Span | null): Type {
    const copyOf = (part: Type): Type => copies.get(known(part)) ?? part;
    for (const node of this.visit(type)) {
      if (node.kind === 'variable') continue;
      if (node.origin && !node.parts.some((part) => copies.has(known(part)))) continue;
      this.charge(WORK.perCopy);
      const [parts, origin] = [node.parts.map(copyOf), node.origin ?? use];
      copies.set(node, { kind: 'compound', head: node.head, parts, origin, copyOf: node });
    }
    return copyOf(type);
  }

  /** Throws if the type is too large to be written out. */
  checkPrintable(type: Type): void {
    let parts = 0;
    for (const times of occurrencesIn(type).values()) parts += times;
    if (parts > MOST_PARTS) throw tooLarge();
    this.charge(parts);
  }

  /** False if the variable occurs in the type. */
  private bind(variable: TypeVariable, type: Type): boolean {
    const inside = this.variablesOf(type);
    if (inside.includes(variable)) return false;
    for (const each of inside) each.level = Math.min(each.level, variable.level);
    if (type.kind === 'variable') type.isMarked ||= variable.isMarked;
    variable.link = type;
    return true;
  }

  private variablesOf(type: Type): TypeVariable[] {
    return this.visit(type).filter((node) => node.kind === 'variable');
  }

  private visit(type: Type): Type[] {
    const nodes = nodesOf(type);
    if (nodes.length > MOST_PARTS) throw tooLarge();
    this.charge(nodes.length);
    return nodes;
  }

  private charge(work: number): void {
    this.workLeft -= work;
    if (this.workLeft < 0)
      throw new ProgramError('limit', 'The types here grow past the limit on the work of typing.');
  }
}

function tooLarge(): ProgramError {
  const message = `A type here has more than the limit of ${numeral(MOST_PARTS)} parts.`;
  return new ProgramError('limit', message);
}
