// Resolves phrases and modules. A module is only a table of names: its members become plain
// definitions, in the order in which OCaml would run them, and a functor's body does so once for each
// application.

import type { Span } from '../../../base/errors';
import { descend, type Task } from '../../../base/recursion';
import { newBinder } from '../../../terms/builders';
import { binderPattern, WILDCARD } from '../../../terms/patterns';
import type { Binder } from '../../../terms/terms';
import { short } from '../../common/source';
import type { TreeNode } from '../../common/tree';
import { spanning, type ModuleExpression, type Phrase } from '../reader/expression';
import { wordOf } from '../reader/literals';
import { childNamed } from '../reader/row';
import { variantShape } from './constructors';
import type { Resolving } from './context';
import { definitionPhrase, type ModulePlace } from './definitions';
import { functorInstance } from './functors';
import { definitionsForcing } from './lazy-patterns';
import { yieldsTo } from './library';
import { listedMembers, moduleKey, signatureKey, structureOf } from './members';
import type { Member, Module, Structure } from './members';
import { unpacking } from './packages';
import type { AsResolved, Resolved } from './resolved';
import { seal, signatureOf } from './signatures';

type Members = readonly (readonly [string, Member])[];

export class Modules {
  constructor(
    private readonly context: Resolving,
    private readonly hasDots: boolean,
  ) {}

  /** Leaves the phrase's names in force, and gives those that a module around it would have. */
  *phrase(phrase: Phrase, place: ModulePlace): Task<Members> {
    const { context } = this;
    const { names, source } = context;
    if (!place.isLocal) names.inDefinition = phrase.kind === 'definition';
    switch (phrase.kind) {
      case 'expression': {
        const expression = yield* context.resolve(phrase.expression);
        const isShown = !place.isLocal && place.qualifier === '';
        place.phrases.push(
          isShown ? { ...phrase, expression } : definitionPhrase(WILDCARD, [], expression),
        );
        return [];
      }
      case 'definition': {
        const { definition, ties, members } = yield* context.define(
          phrase.definition,
          place.qualifier,
        );
        place.phrases.push({ kind: 'definition', definition });
        for (const tie of ties) place.phrases.push(definitionPhrase(WILDCARD, [], tie));
        for (const { pattern } of definition.bindings)
          place.phrases.push(...definitionsForcing(pattern));
        return members;
      }
      case 'types':
        place.phrases.push(phrase);
        return this.bound(this.constructorsIn(phrase.declaration, place));
      case 'signature':
        return this.bound([[signatureKey(phrase.name), signatureOf(phrase.type, names, source)]]);
      case 'module': {
        place.phrases.push({ kind: 'module', from: phrase.from, to: phrase.to });
        const module = yield* this.module(phrase.module, within(place, phrase.name));
        return this.bound([[moduleKey(phrase.name), module]]);
      }
      case 'include':
      case 'open': {
        const module = yield* this.structure(phrase.module, place);
        const members = listedMembers(module);
        if (!members)
          throw source.fault(phrase.module, 'To open this module, unpack it with its signature.');
        if (phrase.kind === 'include') return this.bound(members);
        const isPlain = !this.hasDots && !place.isLocal;
        names.bind(members.filter(([key]) => !isPlain || this.hides(module, key, phrase)));
        return [];
      }
    }
  }

  *structure(written: ModuleExpression, place: ModulePlace): Task<Structure> {
    const module = yield* this.module(written, place);
    if (module.kind === 'structure') return module;
    throw this.context.source.fault(written, 'This is a functor, which still needs its argument.');
  }

  private module(written: ModuleExpression, place: ModulePlace): Task<Module> {
    return descend(this.layer(written, place));
  }

  private *layer(written: ModuleExpression, place: ModulePlace): Task<Module> {
    const { names, source } = this.context;
    switch (written.kind) {
      case 'path':
        return names.requireModule({ ...written, name: written.path });
      case 'structure': {
        const [members, close] = [new Map<string, Member>(), names.scope()];
        for (const phrase of written.phrases)
          for (const [key, member] of yield* this.phrase(phrase, place)) members.set(key, member);
        close();
        return structureOf(members);
      }
      case 'functor':
        return { ...written, kind: 'functor', around: names.visible() };
      case 'applied':
        return yield* this.applied(written, place);
      case 'sealed':
        return seal(
          yield* this.module(written.module, place),
          signatureOf(written.signature, names, source),
        );
      case 'unpacked': {
        const binders: Binder[] = [];
        const { pattern, module } = unpacking(place.name ?? 'M', binders);
        place.phrases.push(
          definitionPhrase(pattern, binders, yield* this.context.resolve(written.value)),
        );
        return seal(module, signatureOf(written.signature, names, source));
      }
    }
  }

  private *applied(
    written: ModuleExpression & { kind: 'applied' },
    place: ModulePlace,
  ): Task<Module> {
    const { names, source } = this.context;
    const functor = yield* this.module(written.functor, place);
    if (functor.kind === 'structure')
      throw source.fault(written.functor, 'This module is not a functor, so it takes no argument.');
    const parameter = (functor.kind === 'functor' && functor.parameter) || 'Arg';
    const operand = yield* this.module(written.operand, within(place, parameter));
    if (functor.kind === 'library-functor')
      return functorInstance(functor, operand, place, spanning(written, written), source);
    this.context.count(functor.to - functor.from + functor.around.size, written);
    const close = names.scopeOf(functor.around);
    const argument = seal(operand, signatureOf(functor.signature, names, source));
    names.bind([[moduleKey(functor.parameter), argument]]);
    const result = yield* this.module(functor.body, place);
    close();
    return functor.result ? seal(result, functor.result) : result;
  }

  /** The constructors that a `type` or an `exception` declares. */
  private constructorsIn(declaration: TreeNode, place: ModulePlace): Members {
    const { constructors, source } = this.context;
    const isException = declaration.name === 'ExceptionDefinition';
    return (isException ? [declaration] : declaration.children).flatMap((type) => {
      const sign = childNamed(type, 'Operator');
      if (sign && source.textOf(sign) !== '+=')
        throw source.fault(sign, 'A type is defined with =, and given more constructors with +=.');
      const variants = type.children.filter(({ name }) => name === 'Variant');
      const ranks = { bare: 0, withArgument: 0 };
      return variants.map((variant): [string, Member] => {
        const [head = variant, equals, other] = variant.children;
        const name = wordOf(source, head);
        if (equals?.name === '=' && other)
          return [name, constructors.require({ ...other, name: wordOf(source, other) })];
        const shape = variantShape(source.textOf({ from: head.to, to: variant.to }));
        const rank = ranks[shape === 'bare' ? shape : 'withArgument']++;
        if (!isException && !sign) return [name, constructors.variant(name, rank, shape)];
        const isExn = isException || wordOf(source, type.children[0] ?? type) === 'exn';
        const declared = constructors.declared(name, isExn ? 'exception' : 'effect', shape);
        if (!place.isLocal) return [name, constructors.extension(declared, place.qualifier)];
        const [holder, { taken }] = [newBinder(name), constructors];
        const range = spanning(declaration, declaration);
        const made: Resolved = { kind: 'new-constructor', name, isException, taken, ...range };
        place.phrases.push(definitionPhrase(binderPattern(holder), [holder], made));
        return [name, { ...declared, holder }];
      });
    });
  }

  private hides(module: Structure, key: string, open: Span): boolean {
    const { names, source } = this.context;
    const hidden = names.get(key);
    if (!hidden || !yieldsTo(module, key, hidden)) return true;
    const isUsedLater = source.text
      .slice(open.to)
      .split(/[^\w'.]+/)
      .includes(key);
    if (hidden.kind === 'variable' && isUsedLater) {
      const message = `After this, ${short(key)} is still the program's own, where OCaml would take ${module.libraryPath ?? ''}.${short(key)}. Put the open first to be sure.`;
      source.warn(open, 'hidden-name', message);
    }
    return false;
  }

  private bound(members: Members): Members {
    this.context.names.bind(members);
    return members;
  }
}

/** A local module's members are local variables, whose names have no module before them. */
function within(place: ModulePlace, name: string): ModulePlace {
  const qualifier = place.isLocal ? '' : `${place.qualifier}${name === '_' ? 'M' : name}.`;
  return { ...place, qualifier, name };
}

/** The body, inside a `let` for each definition among the phrases. */
export function letsAround(
  phrases: readonly Phrase<AsResolved>[],
  body: Resolved,
  whole: Span,
): Resolved {
  return phrases.reduceRight((inner, phrase): Resolved => {
    if (phrase.kind !== 'definition') return inner;
    const { definition } = phrase;
    const isInside = whole.from <= definition.from && definition.to <= whole.to;
    return {
      kind: 'let',
      definition,
      body: inner,
      ...spanning(isInside ? definition : whole, whole),
    };
  }, body);
}
