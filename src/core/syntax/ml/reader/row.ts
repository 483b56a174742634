// ML's grammar nests only brackets. Between one pair of them it gives a flat row of items: tokens,
// inner brackets, and heads such as `let f x =`. The reader takes them from left to right.

import type { ProgramError, Span } from '../../../base/errors';
import { LimitError, LIMITS } from '../../../base/limits';
import { descend, type Task } from '../../../base/recursion';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import type { Expression } from './expression';
import { quotedText, wordOf } from './literals';

/** Reads a subexpression, as far as its operators bind at least as tightly as `least`. */
export type Read = (row: TokenRow, least?: number) => Task<Expression>;

export class TokenRow {
  private index = 0;

  constructor(
    readonly source: Source,
    private readonly items: readonly TreeNode[],
    /** Set if the program has records, arrays or modules, so that `shift r.x` is no capture. */
    readonly hasDots = false,
    /** How many keywords are open around this point. Brackets have a count of their own. */
    private depth = 0,
  ) {}

  within(items: readonly TreeNode[]): TokenRow {
    return new TokenRow(this.source, items, this.hasDots, this.depth);
  }

  /** Reads all of these items, which were between brackets. */
  *whole<Result>(items: readonly TreeNode[], read: (row: TokenRow) => Task<Result>): Task<Result> {
    const inner = this.within(items);
    const result = yield* descend(read(inner));
    inner.requireEnd();
    return result;
  }

  peek(ahead = 0): TreeNode | undefined {
    return this.items[this.index + ahead];
  }

  /** Takes the next item, if it is the named token, or a head that starts with it. */
  take(name?: string): TreeNode | undefined {
    const item = this.peek();
    if (!item || (name !== undefined && leadingToken(item).name !== name)) return undefined;
    this.index++;
    return item;
  }

  /** Takes the named token, or blames its absence on the keyword `opening`. */
  require(name: string, opening: Span, shown = name): TreeNode {
    const item = this.take(name);
    if (item) return item;
    const next = this.peek();
    const instead = next ? `, but meets ${quotedText(this.source, leadingToken(next))}` : '';
    const message = `This ${quotedText(this.source, opening)} needs its ${shown}${instead}.`;
    throw this.source.fault(opening, message);
  }

  requireEnd(): void {
    if (this.peek()) throw this.unexpected();
  }

  unexpected(): ProgramError {
    const next = leadingToken(this.peek() ?? this.last());
    const word = quotedText(this.source, next);
    const advice = word === '<' ? ' A delimiter is written ⟨e⟩ or reset (e).' : '';
    return this.source.fault(next, `${word} was not expected here.${advice}`);
  }

  /** `what` completes "… must follow". */
  missing(what: string): ProgramError {
    if (this.index === 0) return this.unexpected();
    const last = this.last();
    const token = last.children.at(-1) ?? last;
    return this.source.fault(token, `${what} must follow ${quotedText(this.source, token)}.`);
  }

  /** Runs the task one level further inside `keyword`, within the limit on nesting. */
  *nested<Result>(keyword: Span, task: Task<Result>): Task<Result> {
    if (++this.depth > LIMITS.nesting) throw new LimitError('nesting', this.source.span(keyword));
    const result = yield* descend(task);
    this.depth--;
    return result;
  }

  private last(): TreeNode {
    return this.items[this.index - 1] ?? { name: '', from: 0, to: 0, children: [] };
  }
}

/** The keyword of a head such as `let f x =`, or the item itself. */
export function leadingToken(item: TreeNode): TreeNode {
  const isHead = /^((Module)?Binding|Local|Case|Fun|Functor|For|\w+Definition)$/.test(item.name);
  return isHead ? (item.children[0] ?? item) : item;
}

export function childNamed(node: TreeNode, name: string): TreeNode | undefined {
  return node.children.find((child) => child.name === name);
}

/** What is between a node's brackets, without their level and any annotation. */
export function bracketedIn({ children }: TreeNode): TreeNode[] {
  return children.filter(({ name }) => !/^(:>?|Type|ModuleType|Level)$/.test(name)).slice(1, -1);
}

/** A token that the text implies, as `~x` implies the name `x`. */
export function leaf(name: string, from: number, to: number): TreeNode {
  return { name, from, to, children: [] };
}

export function nameAt(row: TokenRow, token: Span, name = wordOf(row.source, token)): Expression {
  return { kind: 'name', name, from: token.from, to: token.to };
}
