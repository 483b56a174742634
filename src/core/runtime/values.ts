// The values that programs compute, in every syntax and on every machine. Integers, booleans and
// strings are JavaScript's own, and every other value is an object with a `kind`.

import type { TaggedReach } from './control/jumps';
import type { Deferred } from './control/pending';
import type { ControlBehaviour } from './control/stage';
import type { Environment } from './environment';
import type { Capture, Global, Lambda, Term } from '../terms/terms';
import type { Store } from './store';
import type { World } from './world';

/** Values never change. What a program can mutate has `Slots`, whose contents are in the store. */
export type Value = bigint | boolean | string | Tagged;

type Tagged =
  | Unique
  | Fraction
  | Float
  | Character
  | SymbolValue
  | Pair
  | Tuple
  | Multiple
  | Variant
  | Box
  | Vector
  | Struct
  | Table
  | Closure
  | Thunk
  | PromptTag
  | Primitive
  | Continuation;

interface Unique {
  readonly kind: 'nil' | 'void' | 'eof';
}

export const NIL: Value = { kind: 'nil' };
/** Scheme's void and ML's unit. */
export const VOID: Value = { kind: 'void' };
export const EOF: Value = { kind: 'eof' };

/** ML's `None`. */
export const NONE: Value = { kind: 'variant', name: 'None', rank: 0, argument: null };

export function some(argument: Value): Value {
  return { kind: 'variant', name: 'Some', rank: 0, argument };
}

/** In lowest terms, with a denominator above 1. See numbers.ts. */
export interface Fraction {
  readonly kind: 'fraction';
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export interface Float {
  readonly kind: 'float';
  readonly value: number;
}

export interface Character {
  readonly kind: 'character';
  /** One code point. */
  readonly text: string;
}

export interface SymbolValue {
  readonly kind: 'symbol';
  readonly name: string;
  /** Sets a generated symbol apart from every other of its name. */
  readonly serial?: number;
}

export interface Pair {
  readonly kind: 'pair';
  readonly car: Value;
  readonly cdr: Value;
}

export interface Tuple {
  readonly kind: 'tuple';
  readonly items: readonly Value[];
}

/** No value, or more than one, as `(values 1 2)` gives. See multiple.ts. */
interface Multiple {
  readonly kind: 'values';
  readonly items: readonly Value[];
}

export interface Variant {
  readonly kind: 'variant';
  readonly name: string;
  /** Its position among its type's constructors with an argument, or among those without. */
  readonly rank: number;
  /** Set if it is declared `of a * b` or `of { … }`, which OCaml keeps in one block and hashes as one. */
  readonly isFlat?: boolean | undefined;
  readonly argument: Value | null;
}

/** Consecutive addresses. The store holds only the slots that were written, so allocating is free. */
export interface Slots {
  readonly address: number;
  /** 1 for the run's first of its kind or name, 2 for the second, … Literals and globals have none. */
  readonly id?: number;
  readonly initial: readonly Value[];
}

/** The address of a literal's slots, which cannot be written. */
export const IMMUTABLE = -1;

export interface Box extends Slots {
  readonly kind: 'box';
  /** What it is called, if it is not the program's own box but a parameter's cell. */
  readonly stem?: string;
}

export interface Vector extends Slots {
  readonly kind: 'vector';
}

export interface StructType {
  readonly name: string;
  readonly parent?: StructType | undefined;
  /** Its parent's come first. */
  readonly fields: readonly string[];
  /** For each field, the name of the function that writes it, and whether it is printed. */
  readonly setters: readonly (string | null)[];
  readonly shown: readonly boolean[];
  /** Whether two of them are compared by their fields. */
  readonly transparent: boolean;
  /** Whether any field can be written. */
  readonly isMutable: boolean;
  /** The name of its constructor. */
  readonly maker: string;
  /** Which fields that takes, unless it takes them all in order. The others start as false. */
  readonly given?: readonly number[] | undefined;
  /** Set if an instance can be called: the field, or the top-level name, that has the function. */
  readonly procedure?: number | { readonly global?: Global } | undefined;
  /** Set for an ML record, and for one from `define-record-type`, which is printed as Guile does. */
  readonly isRecord?: boolean;
  /** Set if an instance is too long to write out wherever it stands, and so goes by a name. */
  readonly isNamed?: true | undefined;
  /** Set if its functions are the library's. */
  readonly isBuiltIn?: boolean;
  /** What the library calls an instance, as in “a promise”. */
  readonly description?: string;
  /** What stands in `#<…>` for an instance, if not the name. */
  readonly printedAs?: string;
  /** Set if its first field starts as the function that finds it, as a promise's does. */
  readonly isLazy?: boolean;
  /** Set if an instance only holds a container's items. This gives the list that is shown for it. */
  readonly shownAs?: (self: Struct) => Value;
}

export interface Struct extends Slots {
  readonly kind: 'struct';
  readonly type: StructType;
  /** Set if these are the slots of a pair that has been changed. See pairs.ts. */
  readonly pair?: Pair;
}

/** An immutable hash table or set. See tables.ts. */
export interface Table {
  readonly kind: 'table';
  /** The name of its constructor, which says how it compares keys. */
  readonly flavour: `${'hash' | 'set'}${'' | 'eq' | 'eqv'}`;
  readonly size: number;
  /** How many keys have come in, counting those that were removed. */
  readonly added: number;
  readonly buckets: Store<readonly Entry[]>;
}

export interface Entry {
  readonly key: Value;
  readonly value: Value;
  readonly hash: number;
  /** 1 for the first key that came in, 2 for the second, … */
  readonly serial: number;
}

export interface Closure {
  readonly kind: 'closure';
  /** 1 for the run's first of its name, 2 for the second, … and 0 for one from `unnumbered`. */
  readonly id: number;
  readonly lambda: Lambda;
  readonly environment: Environment;
}

/** An argument that `krivine` has not evaluated. Only environments hold one, never a primitive. */
export interface Thunk {
  readonly kind: 'thunk';
  readonly term: Term;
  readonly environment: Environment;
  /** If the term is a variable, what that finally stands for, so that printing follows no chain. */
  readonly alias: Value | undefined;
}

interface PromptTag {
  readonly kind: 'tag';
  readonly title: string | null;
  readonly recipe: Recipe;
}

/** How to write a value that has nothing but its identity, such as a tag or a parameter. */
export interface Recipe {
  /** The call that makes one like it. The content of the cell, if any, is its first argument. */
  readonly call: readonly [Primitive, ...Value[]];
  readonly cell?: Box;
  /** Holds the call's last argument: how far a generator has got. */
  readonly progress?: Box;
  /** Its name, and its number among those of that name. Absent if the call always gives this one. */
  readonly stem?: string;
  readonly id?: number | undefined;
}

export interface Primitive {
  readonly kind: 'primitive';
  readonly name: string;
  /** The fewest and the most arguments that it takes. */
  readonly arity: readonly [number, number];
  readonly run: (args: readonly Value[], world: World) => Value;
  /** A faster `run`, for two integers that each fit in 64 bits. */
  readonly onWords?: ((a: bigint, b: bigint, world: World) => Value) | undefined;
  /** Set for `apply`: its result is a list of a function and arguments, which the machine calls. */
  readonly spreads?: boolean;
  /** Set for a form such as `delay`: its operands from this one on are written as their bodies. */
  readonly delaysFrom?: number;
  /** Set for the constructor of a struct. */
  readonly makes?: StructType;
  /** Set if it makes an ML record of these fields, copies one with them changed, or reads or writes one. */
  readonly record?: {
    readonly use: 'make' | 'copy' | 'read' | 'write';
    readonly fields: readonly string[];
  };
  /** Set if an argument may be multiple values. */
  readonly takesValues?: boolean;
  /** What it does besides giving a value. */
  readonly effect?: 'printing' | 'assignment' | 'tags';
  /** Set if it works on the continuation. A machine then calls this, and not `run`. */
  readonly control?: ControlBehaviour;
  readonly deferred?: Deferred;
  readonly recipe?: Recipe;
}

export interface Continuation<Saved = unknown> {
  readonly kind: 'continuation';
  /** 1 for the run's first capture, 2 for its second, … */
  readonly id: number;
  readonly capture: Capture;
  /** The step that captured it. */
  readonly step: number;
  /** The context, as the running machine represents it. */
  readonly saved: Saved;
  /** Set in a program with tags. `saved` then ends at the first prompt that the capture passed. */
  readonly reach?: TaggedReach | undefined;
}

export function is<Kind extends Tagged['kind']>(
  value: Value,
  kind: Kind,
): value is Tagged & { kind: Kind } {
  return typeof value === 'object' && value.kind === kind;
}

/** What is shown for the value, which is nearly always itself. */
export function outwardly(value: Value): Value {
  return (is(value, 'struct') && value.type.shownAs?.(value)) || value;
}

export function isFunction(value: Value): value is Closure | Primitive | Continuation {
  return is(value, 'closure') || is(value, 'primitive') || is(value, 'continuation');
}

export function recipeOf(value: Value): Recipe | undefined {
  const recipe = is(value, 'tag') || is(value, 'primitive') ? value.recipe : undefined;
  // A parameter of the library's was never made, and goes by its name.
  return recipe?.cell?.address === IMMUTABLE ? undefined : recipe;
}

/** A value with a slot that can be written. */
export function isLocation(value: Value): value is (Box | Vector | Struct) & { id: number } {
  if (is(value, 'struct')) return value.type.isMutable;
  return (is(value, 'box') || is(value, 'vector')) && value.address !== IMMUTABLE;
}

/** Stands for a lambda that no step has evaluated, where a view or a result needs a value. */
export function unnumbered(lambda: Lambda, environment: Environment): Closure {
  return { kind: 'closure', id: 0, lambda, environment };
}

export function pair(car: Value, cdr: Value): Pair {
  return { kind: 'pair', car, cdr };
}

export function listOf(items: readonly Value[], tail: Value = NIL): Value {
  return items.reduceRight((cdr, car) => pair(car, cdr), tail);
}

/** What gives a pair's parts as they are now. A literal or an ML list never needs one. */
export interface PairReader {
  now(pair: Pair): Pair;
}

export const UNCHANGED: PairReader = { now: (pair) => pair };

/** The elements of a chain of pairs, and what ends it: `NIL` for a proper list. */
export function unlist(list: Value, reader = UNCHANGED): { items: Value[]; tail: Value } {
  const { length, tail } = spineOf(list, reader);
  // An array that grew would take up to three times the memory.
  const items = new Array<Value>(length);
  for (let i = 0, rest = list; i < length && is(rest, 'pair'); i++)
    ({ car: items[i], cdr: rest } = reader.now(rest));
  return { items, tail };
}

/** The number of pairs in a chain, and what ends it. A cycle ends in a pair that has come before. */
export function spineOf(list: Value, reader = UNCHANGED): { length: number; tail: Value } {
  let [length, tail, landmark] = [0, list, list];
  while (is(tail, 'pair')) {
    tail = reader.now(tail).cdr;
    length++;
    if (tail === landmark) break;
    if ((length & (length - 1)) === 0) landmark = tail;
  }
  return { length, tail };
}
