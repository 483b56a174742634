// The types and constructors that have been declared so far. An abbreviation is expanded at each use.

import { impossible, type Span } from '../base/errors';
import { complete, type Task } from '../base/recursion';
import { text } from '../base/text';
import { short, type Source } from '../syntax/common/source';
import { nodesUnder, type TreeNode } from '../syntax/common/tree';
import { LIBRARY_EXCEPTIONS } from '../syntax/ml/library/constructors';
import { wordOf } from '../syntax/ml/reader/literals';
import { childNamed } from '../syntax/ml/reader/row';
import { asCode, Uncovered } from './clash';
import type { Constraints } from './constraints';
import { compound, HEADS, WEAK, type Type, type TypeHead, type TypeVariable } from './type';
import { TypeReader, type NamedType, type TypeScope } from './written';

interface Declared {
  readonly parameters: readonly TypeVariable[];
  readonly head: TypeHead;
  readonly argument: Type | null;
  readonly declaredAt: Span | null;
}

/** One type of a declaration. `read` reads a type in the scope of its parameters. */
interface Heading {
  readonly name: string;
  readonly parameters: readonly TypeVariable[];
  readonly declaredAt: Span | null;
  read(node: TreeNode): Task<Type>;
}

type Where = Pick<TypeScope, 'source' | 'isLibrary'>;

export class Declarations {
  readonly types = new Map<string, NamedType>();
  private readonly constructors = new Map<string, Declared>();

  constructor(private readonly constraints: Constraints) {
    for (const head of Object.values(HEADS)) {
      const arity = head === HEADS.list || head === HEADS.array ? 1 : 0;
      this.types.set(head.name, nominal(head, arity, null));
    }
  }

  /** Takes in a whole `type … and …`. */
  declare(declaration: TreeNode, source: Source, isLibrary = false): void {
    if (declaration.name !== 'TypeDefinition') throw new Uncovered('exceptions', declaration);
    const own = new Map<string, NamedType>();
    const seen = childNamed(declaration, 'nonrec') ? [this.types] : [own, this.types];
    const named: TypeScope['named'] = (name) => seen.find((each) => each.has(name))?.get(name);

    // The types may refer to one another, so all are named before any body is read.
    const bodies: Task<unknown>[] = [];
    for (const binding of declaration.children.filter(({ name }) => name === 'TypeBinding')) {
      checkCovered(binding);
      const [written = binding, body] = binding.children.filter(({ name }) => name === 'Type');
      const heading = this.headingOf(written, { source, isLibrary }, named);
      const { name, parameters, declaredAt } = heading;
      if (body) {
        const expand = this.expansion(heading, body);
        own.set(name, { arity: parameters.length, declaredAt, apply: expand });
        bodies.push(expand([...parameters], null));
      } else {
        const head = { name };
        own.set(name, nominal(head, parameters.length, declaredAt));
        bodies.push(this.variants(binding, head, heading, source));
      }
    }
    for (const body of bodies) complete(body);
    for (const [name, type] of own) this.types.set(name, type);
  }

  /** The type that a use of a constructor makes, and the type that its argument must have. */
  instance(name: string, use: Span, hasArgument: boolean): { made: Type; argument: Type } {
    const { constraints } = this;
    const declared = this.constructors.get(name);
    if (!declared) throw new Uncovered(undeclared(name), use);
    const operands = declared.parameters.map(() => constraints.fresh());
    const made = compound(declared.head, use, operands);
    if (hasArgument !== (declared.argument !== null)) {
      const message = text`The constructor ${asCode(short(name))} ${hasArgument ? 'takes no' : 'needs an'} argument.`;
      return { made, argument: constraints.fail(message, use, declared.declaredAt) };
    }
    const copies = pairing(declared.parameters, operands);
    return { made, argument: constraints.substitute(declared.argument ?? made, copies, use) };
  }

  private headingOf(written: TreeNode, where: Where, named: TypeScope['named']): Heading {
    const { constraints } = this;
    const { source, isLibrary } = where;
    const nodes = nodesUnder(written).filter(({ name }) => /^(TypeVariable|Wildcard)$/.test(name));
    const parameters = nodes.map(() => constraints.fresh());
    const byName = new Map(nodes.map((node, i) => [wordOf(source, node), parameters[i]]));
    const name = wordOf(source, written.children.at(-1) ?? written);
    const unbound = (variable: string, at: Span): Type => {
      const message = text`${asCode(short(variable))} is not a parameter of the type ${asCode(short(name))}.`;
      return constraints.fail(message, at, written);
    };
    const reader = new TypeReader(constraints, {
      ...where,
      named,
      variable: (variable, at) => byName.get(variable) ?? unbound(variable, at),
      answer: () => constraints.newAnswer(WEAK),
    });
    const declaredAt = isLibrary ? null : written;
    return { name, parameters, declaredAt, read: (node) => reader.read(node) };
  }

  /** The body is read once, so all uses share the weak answer types of its arrows. */
  private expansion(
    heading: Heading,
    body: TreeNode,
  ): (operands: Type[], origin: Span | null) => Task<Type> {
    const { constraints } = this;
    let [type, isStarted] = [null as Type | null, false];
    return function* (operands, origin) {
      if (isStarted && !type) throw new Uncovered('an abbreviation that contains itself', body);
      isStarted = true;
      type ??= yield* heading.read(body);
      return constraints.substitute(type, pairing(heading.parameters, operands), origin);
    };
  }

  private *variants(
    binding: TreeNode,
    head: TypeHead,
    heading: Heading,
    source: Source,
  ): Task<void> {
    for (const variant of binding.children.filter(({ name }) => name === 'Variant')) {
      const written = childNamed(variant, 'Type');
      this.constructors.set(wordOf(source, variant.children[0] ?? impossible('a name')), {
        parameters: heading.parameters,
        head,
        argument: written ? yield* heading.read(written) : null,
        declaredAt: heading.declaredAt && variant,
      });
    }
  }
}

function nominal(head: TypeHead, arity: number, declaredAt: Span | null): NamedType {
  return { arity, declaredAt, apply: (operands, origin) => compound(head, origin, operands) };
}

function pairing(parameters: readonly Type[], operands: readonly Type[]): Map<Type, Type> {
  return new Map(parameters.map((parameter, i) => [parameter, operands[i] ?? parameter]));
}

function checkCovered(binding: TreeNode): void {
  const variants = binding.children.filter(({ name }) => name === 'Variant');
  const has = (part: string): boolean =>
    [binding, ...variants].some((node) => childNamed(node, part));
  const refuse = (construct: string): never => {
    throw new Uncovered(construct, binding);
  };
  if (has('Operator') || has('..')) refuse('effects or extensible types');
  if (has('Fields')) refuse('records');
  if (has(':')) refuse('constructors with result types (GADTs)');
  if (has('[') || has('(')) refuse('list constructors of its own');
  if (variants.length > 0 && binding.children.filter(({ name }) => name === 'Type').length > 1)
    refuse('constructors that are declared again');
}

function undeclared(name: string): string {
  if (name.startsWith('`')) return 'polymorphic variants';
  return `the ${LIBRARY_EXCEPTIONS.includes(name) ? 'exception' : 'undeclared constructor'} ${short(name)}`;
}
