// Writes types as OchaCaml does: in the canonical form of `#answer "all"`, or in its short form.

import { clipped } from '../base/text';
import { ARROW, known, occurrencesIn, TUPLE, WEAK } from './type';
import type { CompoundType, Type, TypeVariable } from './type';

/** The short form writes `σ => τ` for `σ / α -> τ / β`. */
export type TypeForm = 'short' | 'canonical';

/** What may stand at a place without brackets: any type, all but an arrow, or no tuple either. */
type Room = 'any' | 'tuple' | 'atom';
type Item = string | readonly [Type, Room];

/** The arrows whose two answer types are one variable, which is not weak and occurs nowhere else. */
export function pureArrowsIn(...types: Type[]): Set<CompoundType> {
  const counts = occurrencesIn(...types);
  const isPure = (node: Type): node is CompoundType => {
    const answer = node.kind === 'compound' && soleAnswerOf(node);
    return !!answer && answer.level !== WEAK && counts.get(answer) === 2;
  };
  return new Set([...counts.keys()].filter(isPure));
}

/** The variable that is both of an arrow's answer types, if there is one. */
export function soleAnswerOf({ head, parts }: CompoundType): TypeVariable | null {
  const [before, after] = head === ARROW ? parts.slice(2).map(known) : [];
  return before === after && before?.kind === 'variable' ? before : null;
}

/** A variable has the same name in all that one printer writes. */
export class TypePrinter {
  private readonly names = new Map<TypeVariable, string>();

  constructor(
    private readonly form: TypeForm = 'canonical',
    private readonly mostCharacters = Infinity,
  ) {}

  hasNamed(variable: TypeVariable): boolean {
    return this.names.has(variable);
  }

  print(type: Type, pure: ReadonlySet<CompoundType> = pureArrowsIn(type)): string {
    let written = '';
    const pending: Item[] = [[type, 'any']];
    for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
      if (typeof item === 'string') written += item;
      else
        for (const part of this.itemsOf(known(item[0]), item[1], pure).reverse())
          pending.push(part);
      if (written.length > this.mostCharacters) return clipped(written, this.mostCharacters);
    }
    return written;
  }

  private itemsOf(type: Type, room: Room, pure: ReadonlySet<CompoundType>): Item[] {
    if (type.kind === 'variable') return [this.nameOf(type)];
    const { head, parts } = type;
    if (head === TUPLE) return bracketed(separated(parts, ' * ', 'atom'), room === 'atom');
    if (head === ARROW) return bracketed(this.arrow(type, pure.has(type)), room !== 'any');
    if (parts.length === 0) return [head.name];
    const isSeveral = parts.length > 1;
    const operands = separated(parts, ', ', isSeveral ? 'any' : 'atom');
    return [...bracketed(operands, isSeveral), ` ${head.name}`];
  }

  private arrow(type: CompoundType, isPure: boolean): Item[] {
    const [parameter = type, result = type, before, after] = type.parts;
    if (isPure || !before || !after) return [[parameter, 'tuple'], ' -> ', [result, 'any']];
    if (this.form === 'short') return [[parameter, 'tuple'], ' => ', [result, 'any']];
    const side = (...types: Type[]): Item[] => separated(types, ' / ', 'tuple');
    return [...side(parameter, before), ' -> ', ...side(result, after)];
  }

  private nameOf(variable: TypeVariable): string {
    const { size } = this.names;
    const letter = String.fromCharCode(97 + (size % 26)) + String(Math.floor(size / 26) || '');
    const name = this.names.get(variable) ?? `'${variable.level === WEAK ? '_' : ''}${letter}`;
    this.names.set(variable, name);
    return name;
  }
}

function separated(types: readonly Type[], separator: string, room: Room): Item[] {
  return types.flatMap((type): Item[] => [separator, [type, room]]).slice(1);
}

function bracketed(items: Item[], isNeeded: boolean): Item[] {
  return isNeeded ? ['(', ...items, ')'] : items;
}
