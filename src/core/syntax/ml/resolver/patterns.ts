// Turns the parse tree of a pattern into a core pattern, and makes a binder for each name in it.
// The grammar gives a pattern as a flat row. From loosest to tightest, its operators are `as`, `|`,
// the comma, `::` and a constructor.

import { impossible, type Span } from '../../../base/errors';
import { descend, type Task, mapTask } from '../../../base/recursion';
import { float } from '../../../runtime/numbers';
import { ANY, primitive } from '../../../runtime/primitives/define';
import { is, VOID } from '../../../runtime/values';
import { newBinder } from '../../../terms/builders';
import { binderPattern, EMPTY_LIST, listPattern, type Pattern } from '../../../terms/patterns';
import type { Binder } from '../../../terms/terms';
import type { Source } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { standingAlone } from '../grammar/precedence';
import { literalOf, numberOf, wordOf } from '../reader/literals';
import { fieldNameOf } from '../reader/records';
import { childNamed, TokenRow } from '../reader/row';
import type { Resolving } from './context';
import { moduleKey, type Member } from './members';
import { unpacking } from './packages';
import type { Bound, Family, Forced } from './resolved';
import { seal, signatureOf } from './signatures';

/** A pattern, and what it brings into scope. */
export interface Binding extends Bound {
  readonly members: ReadonlyMap<string, Member>;
}

/**
 * `qualifier` is the `M.` that goes before the names of a module's members. `family` is set if the
 * pattern is for an exception or an effect.
 */
export function* readPattern(
  node: TreeNode,
  context: Resolving,
  qualifier = '',
  family?: Family,
): Task<Binding> {
  const reader = new PatternReader(context, qualifier, family);
  const pattern = yield* reader.atom(node);
  const { binders, members, nodes, forced } = reader;
  return { pattern, binders, members, nodes, written: node, ...(forced.length > 0 && { forced }) };
}

class PatternReader {
  readonly binders: Binder[] = [];
  readonly forced: Forced[] = [];
  /** The sides of an or-pattern share these. */
  readonly members = new Map<string, Member>();
  readonly nodes = new Map<Pattern, TreeNode[]>();
  /** The names bound so far on the way to here, in order. */
  private readonly bound = new Set<string>();
  private readonly source: Source;

  constructor(
    private readonly context: Resolving,
    private readonly qualifier: string,
    private family: Family | undefined,
  ) {
    this.source = context.source;
  }

  *atom(node: TreeNode): Task<Pattern> {
    return this.placed(yield* this.unplaced(node), node);
  }

  private placed(pattern: Pattern, node: TreeNode): Pattern {
    this.nodes.set(pattern, [...(this.nodes.get(pattern) ?? []), node]);
    return pattern;
  }

  private *unplaced(node: TreeNode): Task<Pattern> {
    const [first, second, third] = node.children;
    const value = literalOf(this.source, node);
    if (value !== undefined) return { kind: 'literal', value };
    switch (node.name) {
      case 'Pattern':
        return yield* descend(this.whole(new TokenRow(this.source, node.children)));
      case 'Wildcard':
        return { kind: 'wildcard' };
      case 'Name':
      case 'Control':
      case 'QualifiedName':
        return this.bind(node);
      case 'Section':
        return this.bind(second ?? node);
      case 'Constructor':
        return this.context.constructors.pattern(node, null, this.family);
      case 'Opened': {
        const close = this.context.names.opened({
          ...node,
          name: wordOf(this.source, first ?? node),
        });
        const pattern = yield* this.atom(third ?? impossible('a pattern'));
        close();
        return pattern;
      }
      case 'Negative': {
        const number = numberOf(this.source, second ?? node);
        return {
          kind: 'literal',
          value: typeof number === 'bigint' ? -number : float(-number.value),
        };
      }
      case 'Range':
        return this.range(node, first ?? node, third ?? node);
      case 'Group': {
        const [inner, equals] = [childNamed(node, 'Pattern'), childNamed(node, '=')];
        if (equals)
          throw this.source.fault(equals, 'Only an optional parameter has a default: ?(x = 1).');
        return inner ? yield* this.atom(inner) : { kind: 'literal', value: VOID };
      }
      case 'List':
      case 'Array': {
        const parts = node.children.filter(({ name }) => name === 'Pattern');
        const items = yield* mapTask(parts, (part) => this.atom(part));
        if (node.name === 'Array') return { kind: 'vector', items };
        return items.length === 0 ? { ...EMPTY_LIST } : listPattern(items);
      }
      case 'Record':
        return yield* this.record(node);
      case 'Package':
        return this.unpacked(node, wordOf(this.source, third ?? node));
      case 'Labelled':
      case 'LocalTypes':
        throw this.source.fault(node, 'Only a parameter of a function is written like this.');
      default:
        throw this.source.fault(node, 'A parameter that has this in it needs brackets around it.');
    }
  }

  /** `outer` counts the names that were bound before this row. */
  private *whole(row: TokenRow, outer = this.bound.size, start?: Pattern): Task<Pattern> {
    // An alias takes in all to its left, and is then the first operand of what follows.
    const pattern = yield* this.alternatives(row, outer, start);
    const alias = row.take('Alias');
    if (!alias) {
      row.requireEnd();
      return pattern;
    }
    const name = yield* this.atom(alias.children[1] ?? impossible('a name'));
    return yield* row.nested(
      alias,
      this.whole(row, outer, { kind: 'and', patterns: [pattern, name] }),
    );
  }

  private *alternatives(row: TokenRow, outer: number, start?: Pattern): Task<Pattern> {
    const lazyParts = this.forced.length;
    const first = yield* this.tuple(row, start);
    const patterns = [first];
    for (let bar = row.take('|'); bar; bar = row.take('|')) {
      const left = [...this.bound].slice(outer);
      for (const name of left) this.bound.delete(name);
      patterns.push(yield* this.tuple(row));
      if (this.forced.length > lazyParts) throw this.source.refuse(bar, 'lazy patterns beside a |');
      const right = [...this.bound].slice(outer);
      const odd =
        left.find((name) => !this.bound.has(name)) ?? right.find((name) => !left.includes(name));
      if (odd !== undefined)
        throw this.source.fault(bar, `${odd} must be bound on both sides of this |.`);
    }
    return patterns.length === 1 ? first : { kind: 'or', patterns };
  }

  private *tuple(row: TokenRow, start?: Pattern): Task<Pattern> {
    const first = yield* this.cons(row, start);
    const items = [first];
    while (row.take(',')) items.push(yield* this.cons(row));
    return items.length === 1 ? first : { kind: 'tuple', items };
  }

  private *cons(row: TokenRow, start?: Pattern): Task<Pattern> {
    const items: Pattern[] = [];
    let tail = start ?? (yield* this.constructed(row));
    while (row.take('::')) {
      items.push(tail);
      tail = yield* this.constructed(row);
    }
    return items.length === 0 ? tail : { kind: 'list', items, tail };
  }

  private *constructed(row: TokenRow): Task<Pattern> {
    const node = row.take() ?? impossible('a pattern');
    const hasArgument = !/^(::|,|\||Alias)$/.test(row.peek()?.name ?? ',');
    if (hasArgument && this.source.textOf(node) === 'lazy') return yield* this.lazy(node, row);
    if (node.name !== 'Constructor' || !hasArgument) return yield* this.atom(node);
    // The types that a constructor hides may be named, as in `Pack (type a) (x : a)`.
    if (row.peek(1)) row.take('LocalTypes');
    const { family } = this;
    this.family = undefined;
    const argument = yield* row.nested(node, this.constructed(row));
    this.family = family;
    return this.placed(this.context.constructors.pattern(node, argument, family), node);
  }

  private *lazy(written: TreeNode, row: TokenRow): Task<Pattern> {
    const [outer, place, holder] = [this.binders.length, this.forced.length, newBinder('delayed')];
    const pattern = yield* row.nested(written, this.constructed(row));
    const binders = this.binders.splice(outer, Infinity, holder);
    this.forced.splice(place, 0, { holder, pattern, binders, written });
    return binderPattern(holder);
  }

  private *record({ children }: TreeNode): Task<Pattern> {
    const [fields, items] = [[] as string[], [] as Pattern[]];
    for (const field of children) {
      const [token] = field.children;
      if (field.name !== 'FieldPattern' || !token || token.name === 'Wildcard') continue;
      const [name, inner] = [fieldNameOf(this.source, token), childNamed(field, 'Pattern')];
      this.context.records.check({ ...token, name });
      fields.push(name);
      items.push(inner ? yield* this.atom(inner) : this.bind(token, name));
    }
    return { kind: 'record', fields, items };
  }

  private unpacked(node: TreeNode, name: string): Pattern {
    const { pattern, module } = unpacking(name, this.binders);
    const signature = signatureOf(childNamed(node, 'ModuleType'), this.context.names, this.source);
    this.members.set(moduleKey(name), seal(module, signature));
    return pattern;
  }

  private bind(token: TreeNode, name = wordOf(this.source, token)): Pattern {
    if (this.bound.has(name))
      throw this.source.fault(token, `${name} is bound twice in this pattern.`);
    this.bound.add(name);
    const shared = this.members.get(name);
    if (shared?.kind === 'variable') return binderPattern(shared.binder);
    // An operator is of no use with a module's name before it.
    const binder = newBinder(standingAlone(name) === name ? this.qualifier + name : name);
    this.binders.push(binder);
    this.members.set(name, { kind: 'variable', binder });
    return binderPattern(binder);
  }

  /** `'a' .. 'z'` */
  private range(whole: Span, ...ends: TreeNode[]): Pattern {
    const [low = '', high = ''] = ends
      .map((end) => literalOf(this.source, end) ?? false)
      .map((value) => (is(value, 'character') ? value.text : ''))
      .sort();
    const predicate = primitive(
      wordOf(this.source, whole),
      [ANY],
      ([value]) => is(value, 'character') && low <= value.text && value.text <= high,
    );
    return { kind: 'test', predicate };
  }
}
