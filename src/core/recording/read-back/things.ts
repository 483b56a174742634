// The names of the things in a state: top-level names, local functions, assigned variables,
// locations and continuations. Two things never share a name, and a thing's name does not depend on
// where it is shown:
//
//   total     a top-level name, and the function or location that it holds for good
//   total₁    one that a later ML definition has hidden
//   add, add₂ the first and second local function or assigned variable of that name in the run
//   ref₁, k₁  the first location of its kind, and the first continuation
//   car′      the library's `car`, where the program has defined its own

import { subscript } from '../../base/text';
import type { Vocabulary } from '../../printing/notation';
import { identityOf, likenessOf } from '../../runtime/equality';
import {
  is,
  type Closure,
  type Continuation,
  type Slots,
  type Value,
  isLocation,
  recipeOf,
} from '../../runtime/values';
import type { World } from '../../runtime/world';
import { newBinder } from '../../terms/builders';
import type { Binder, Global, Term } from '../../terms/terms';
import type { Run } from '../run';
import { contextOf, type Context } from './context';
import { topLevelOf, type TopLevel } from './top-level';

/** What a name stands for. */
export type Thing =
  | { readonly kind: 'value'; readonly value: Value }
  /** A top-level name or an assigned variable. Its slot may still be empty. */
  | { readonly kind: 'slot'; readonly slot: Slots; readonly global?: Global }
  /** Something of the library's, whose own name is hidden. */
  | { readonly kind: 'alias'; readonly term: Term };

/** It gives each thing one binder, whose name is the thing's. */
export class Things {
  readonly topLevel: TopLevel;
  readonly meanings = new Map<Binder, Thing>();
  private readonly world: World;
  private readonly vocabulary: Vocabulary;
  private readonly binders = new Map<string | Global, Binder>();
  /** Numbers for the values that have none from the run. */
  private readonly numbers = new Map<Value, number>();
  private holders: Map<Value, Global> | undefined;

  constructor(private readonly run: Run) {
    this.world = run.world;
    this.vocabulary = run.world.notation.vocabulary;
    this.topLevel = topLevelOf(run.forms, run.world.notation);
  }

  ofGlobal(global: Global): Binder {
    // A machine that substitutes turns an assigned variable into a name in the store.
    if (global.id !== undefined) return this.ofVariable(global.name, global);
    return this.binder(global, { kind: 'slot', slot: global, global }, () => {
      const name = this.vocabulary.bare(global.name);
      const namesakes = this.topLevel.named.get(name) ?? [];
      const index = namesakes.indexOf(global);
      const isHidden = namesakes.slice(index + 1).some((later) => this.isDefined(later));
      if (isHidden || this.topLevel.usedWhileHidden.has(global))
        return this.numbered(name, index + 1);
      return this.isKeyword(name) ? this.primed(name) : name;
    });
  }

  ofVariable(name: string, slot: Slots): Binder {
    return this.named(this.local(name, slot.id ?? 1), { kind: 'slot', slot });
  }

  /** Null for a value that is written out wherever it stands. */
  ofValue(value: Value): Binder | null {
    if (typeof value !== 'object') return null;
    const name = this.nameOf(value);
    if (name === null) return null;
    const holder = this.holderOf(value);
    return holder ? this.ofGlobal(holder) : this.named(name(), { kind: 'value', value });
  }

  /** Null unless the program has given the library's name a meaning of its own. */
  aliasOf(name: string, term: Term): Binder | null {
    const namesakes = this.topLevel.named.get(name);
    if (!namesakes || this.isKeyword(name)) return null;
    const isHidden =
      this.topLevel.usedWhileHidden.has(name) || namesakes.some((each) => this.isDefined(each));
    if (this.vocabulary.isSequential && !isHidden) return null;
    return this.named(this.primed(name), { kind: 'alias', term });
  }

  /** The layers of a continuation, as far as so many frames. */
  contextIn(k: Continuation, most: number): Context {
    return contextOf([this.run.engine.viewSaved(k)], most);
  }

  /** The first of these keywords that the program has not taken for a name of its own. */
  freeKeyword(candidates: readonly [string, ...string[]]): string {
    const isFree = (name: string): boolean =>
      !this.topLevel.named.has(name) || this.isKeyword(name);
    return candidates.find(isFree) ?? candidates[0];
  }

  /** Whether the program's text does not say what the name stands for now. A continuation has a card. */
  needsDefinition(binder: Binder): boolean {
    const thing = this.meanings.get(binder);
    if (thing?.kind !== 'slot')
      return thing?.kind === 'alias' || (!!thing && !is(thing.value, 'continuation'));
    if (!thing.global || binder.name !== this.vocabulary.bare(thing.global.name)) return true;
    const held = this.world.peek(thing.global) ?? false;
    const isAssigned = this.topLevel.lastChange.get(thing.global) === Infinity;
    const canChange = is(held, 'pair') ? !!this.world.slotsOf(held) : isLocation(held);
    return isAssigned || (canChange && this.holderOf(held) === thing.global);
  }

  /** The top-level name that holds the value now, and that no later form changes. */
  holderOf(value: Value): Global | undefined {
    if (is(value, 'closure') && value.lambda.name !== undefined) {
      const namesakes = this.topLevel.named.get(this.vocabulary.bare(value.lambda.name)) ?? [];
      return namesakes.find((each) => this.isSettled(each) && this.holdsClosure(each, value));
    }
    if (typeof value !== 'object' || value.kind === 'continuation') return undefined;
    if (!this.holders) {
      this.holders = new Map();
      for (const global of [...this.topLevel.lastChange.keys()].reverse()) {
        const held = this.world.peek(global);
        if (typeof held === 'object' && this.isSettled(global))
          this.holders.set(identityOf(held), global);
      }
    }
    return this.holders.get(identityOf(value));
  }

  /** How to name a value if it is a thing, and null if it is not. */
  private nameOf(value: Extract<Value, object>): (() => string) | null {
    if (value.kind === 'continuation') return () => this.unused(`k${subscript(value.id)}`);
    if (value.kind === 'closure' && value.lambda.name !== undefined) {
      const name = this.vocabulary.bare(value.lambda.name);
      if (value.id > 0 || this.holderOf(value)) return () => this.local(name, value.id);
    }
    const { stem: made, id = 1 } = recipeOf(value) ?? {};
    if (made !== undefined)
      return () => this.local(made, id, !/^(tag|parameter|generator)$/.test(made));
    if (is(value, 'box') && value.stem)
      return () => this.local(value.stem ?? '', value.id ?? 1, false);
    if (
      isLocation(value) ||
      (value.kind === 'struct' && (value.type.isNamed ?? this.isCompared(value)))
    ) {
      const inMl = value.kind === 'box' ? 'ref' : 'array';
      const kind = this.vocabulary.isSequential ? inMl : value.kind;
      const stem = value.kind === 'struct' ? value.type.name : kind;
      return () => this.local(stem, value.id ?? 1, false);
    }
    if (!this.isCompared(value)) return null;
    return () => {
      const number = this.numbers.get(value) ?? this.numbers.size + 1;
      this.numbers.set(value, number);
      return this.numbered(`${value.kind}′`, number);
    };
  }

  /** Whether the run may ask if the value is the very same as another. Two copies would not be. */
  private isCompared(value: Value): boolean {
    const { compared } = this.world;
    return compared.size > 0 && compared.has(likenessOf(value));
  }

  private local(name: string, id: number, mayBePlain = true): string {
    const { named, words } = this.topLevel;
    const isTaken = named.has(name) || words.has(name) || this.vocabulary.isReserved(name);
    if (mayBePlain && id === 1 && !isTaken && !/[₀-₉]$/.test(name)) return name;
    // Hidden top-level names have the plain numbers.
    const stem = this.vocabulary.nameFor(name);
    return this.numbered((named.get(name)?.length ?? 0) > 1 ? `${stem}′′` : stem, id);
  }

  private numbered(name: string, number: number): string {
    const stem = this.vocabulary.nameFor(name);
    return this.unused(`${stem}${/^k$|[₀-₉]$/.test(stem) ? '′' : ''}${subscript(number)}`);
  }

  private primed(name: string): string {
    return this.unused(`${this.vocabulary.nameFor(name)}′`);
  }

  private unused(name: string): string {
    return this.topLevel.named.has(name) ? this.unused(`${name}′`) : name;
  }

  private isKeyword(name: string): boolean {
    if (this.run.engine.keywords?.includes(name)) return true;
    return this.vocabulary.isReserved(name) || this.topLevel.keywords.has(name);
  }

  private isDefined(global: Global): boolean {
    return this.world.peek(global) !== undefined || this.isSettled(global);
  }

  private isSettled(global: Global): boolean {
    return (this.topLevel.lastChange.get(global) ?? Infinity) < this.run.formsOver;
  }

  /** A machine may make up a closure of its own for a top-level function. */
  private holdsClosure(global: Global, closure: Closure): boolean {
    const held = this.world.peek(global) ?? false;
    return (
      identityOf(held) === identityOf(closure) ||
      (closure.id === 0 && is(held, 'closure') && held.lambda === closure.lambda)
    );
  }

  private named(name: string, thing: Thing): Binder {
    return this.binder(name, thing, () => name);
  }

  private binder(key: string | Global, thing: Thing, name: () => string): Binder {
    let binder = this.binders.get(key);
    if (!binder) {
      binder = newBinder(name());
      this.binders.set(key, binder);
      this.meanings.set(binder, thing);
    }
    return binder;
  }
}
