// Reads a type as it is written: in an annotation, in a declaration, or in the library's table.
// The grammar gives a flat row. From loosest to tightest, its operators are ->, / and *.

import { impossible, type Span } from '../base/errors';
import { descend, mapTask, type Task } from '../base/recursion';
import { count, text } from '../base/text';
import { short, type Source } from '../syntax/common/source';
import type { TreeNode } from '../syntax/common/tree';
import { spanning } from '../syntax/ml/reader/expression';
import { wordOf } from '../syntax/ml/reader/literals';
import { asCode, Uncovered } from './clash';
import type { Constraints } from './constraints';
import { compound, TUPLE, type Type } from './type';

/** What a type's name stands for. */
export interface NamedType {
  readonly arity: number;
  readonly declaredAt: Span | null;
  apply(operands: Type[], origin: Span | null): Task<Type> | Type;
}

/** What depends on where the type is written. */
export interface TypeScope {
  readonly source: Source;
  /** Set for the library's text, which an error cannot point into. */
  readonly isLibrary: boolean;
  named(name: string): NamedType | undefined;
  /** `name` is `'a` or `_`. */
  variable(name: string, at: Span): Type;
  /** The answer type of a plain arrow. `isPartial` says that it is outermost, and not the last. */
  answer(isPartial: boolean): Type;
}

const UNCOVERED = new Map(
  Object.entries({
    '.': 'explicit polymorphism',
    ':': 'labels',
    LabelColon: 'labels',
    Tags: 'polymorphic variants',
    as: 'a type with an alias',
    module: 'modules',
  }),
);

export class TypeReader {
  constructor(
    private readonly constraints: Constraints,
    private readonly scope: TypeScope,
  ) {}

  *read(node: TreeNode, isOutermost = true): Task<Type> {
    checkCovered(node);
    const sides: Type[][] = [];
    const rows = splitAt('Arrow', node.children);
    for (const row of rows)
      sides.push(yield* mapTask(splitAt('Slash', row), (part) => this.tuple(part)));

    // In `a -> b / c -> d / e` the answer types are those of the last arrow.
    const [last = impossible('a type'), ...afters] = sides.pop() ?? [];
    const befores = sides.at(-1)?.slice(1) ?? [];
    const isStray = sides.slice(0, -1).some(({ length }) => length > 1);
    if (isStray || befores.length !== afters.length || afters.length > 1)
      throw new Uncovered('a / that is not part of an arrow a / b -> c / d', node);

    const { constraints, scope } = this;
    return sides.reduceRight((result, [parameter = last, before], i) => {
      const origin = this.originOf(spanning(rows[i]?.[0] ?? node, node));
      const [after] = afters;
      if (!before || !after) {
        const answer = scope.answer(isOutermost && i < sides.length - 1);
        return constraints.plainArrow(parameter, result, origin, answer);
      }
      if (constraints.system === 'murthy')
        constraints.demand({ of: 'written', at: node, found: before, wanted: after });
      return constraints.arrow(parameter, result, before, after, origin);
    }, last);
  }

  private *tuple(row: readonly TreeNode[]): Task<Type> {
    const parts = yield* mapTask(splitAt('Times', row), (part) => this.applied(part));
    const [first = impossible('a type'), second] = parts;
    return second ? compound(TUPLE, this.originOf(rangeOf(row)), parts) : first;
  }

  /** `int`, `'a list ref` or `(int, 'a) stream`. */
  private *applied(row: readonly TreeNode[]): Task<Type> {
    let types: Type[] = [];
    for (const node of row) {
      const word = node.name === 'TypeGroup' ? '' : wordOf(this.scope.source, node);
      if (node.name === 'TypeGroup') {
        checkCovered(node);
        const inner = node.children.filter(({ name }) => name === 'Type');
        types = yield* mapTask(inner, (each) => descend(this.read(each, false)));
      } else if (/^(TypeVariable|Wildcard)$/.test(node.name))
        types = [this.scope.variable(word, node)];
      else if (/Name$|^Control$/.test(node.name))
        types = [yield* this.named(word, types, spanning(row[0] ?? node, node))];
    }
    const [only, another] = types;
    if (only && !another) return only;
    const message = text`A tuple's type is written with ${asCode('*')}, and not with commas.`;
    return this.constraints.fail(message, rangeOf(row));
  }

  private *named(name: string, operands: Type[], at: Span): Task<Type> {
    const named = this.scope.named(name);
    if (!named) throw new Uncovered(`the undeclared type ${short(name)}`, at);
    if (named.arity !== operands.length) {
      const message = text`The type ${asCode(short(name))} takes ${count(named.arity, 'argument')}, but has ${String(operands.length)} here.`;
      return this.constraints.fail(message, at, named.declaredAt);
    }
    const type = named.apply(operands, this.originOf(at));
    return 'kind' in type ? type : yield* descend(type);
  }

  private originOf({ from, to }: Span): Span | null {
    return this.scope.isLibrary ? null : { from, to };
  }
}

function checkCovered(node: TreeNode): void {
  const [construct] = node.children.flatMap(({ name }) => UNCOVERED.get(name) ?? []);
  if (construct) throw new Uncovered(construct, node);
}

function splitAt(operator: string, row: readonly TreeNode[]): TreeNode[][] {
  const rows: TreeNode[][] = [[]];
  for (const node of row) {
    if (node.name === operator) rows.push([]);
    else rows.at(-1)?.push(node);
  }
  return rows;
}

function rangeOf(row: readonly TreeNode[]): Span {
  const [first = impossible('a type')] = row;
  return spanning(first, row.at(-1) ?? first);
}

/** A scope's `variable`, where each name stands for one new variable, and each `_` for its own. */
export function variablesByName(fresh: () => Type): (name: string) => Type {
  const variables = new Map<string, Type>();
  return (name) => {
    const variable = variables.get(name) ?? fresh();
    if (name !== '_') variables.set(name, variable);
    return variable;
  };
}
