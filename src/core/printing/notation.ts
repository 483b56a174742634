// What a syntax provides so that terms and values can be written in it. Choosing names, folding
// and breaking lines are the same for all, and are done elsewhere in this folder.

import { impossible } from '../base/errors';
import type { World } from '../runtime/world';
import { UNCHANGED } from '../runtime/values';
import type { Box, PairReader, Primitive, Struct, Value, Vector } from '../runtime/values';
import type { Pattern } from '../terms/patterns';
import type { Script } from '../terms/script';
import type { Binder, Operation, Term } from '../terms/terms';
import type { Doc } from './doc';

/** The name that is written for each binder. */
export type NameOf = (binder: Binder) => string;

export interface Notation {
  /** What counts as a condition: any value but false, or booleans only. */
  readonly conditions: 'any' | 'boolean';
  /** Set if it has no keyword for Felleisen's C. */
  readonly lacksC?: true;
  /** The outermost layer of a value as the top level writes it. */
  readonly value: ValueLayer;
  /** The layers of this value, as a module writes it. */
  readonly valueInModule?: (value: Value, world: World) => ValueLayer;
  /** A written value as an expression, where that differs: Scheme quotes a list. */
  readonly asExpression?: (value: Value, written: string) => string;

  /** An operand gets brackets unless it is an atom. */
  readonly term: (term: Term, nameOf: NameOf, isOperand?: boolean) => Doc;
  readonly pattern: (pattern: Pattern, nameOf: NameOf) => Doc;
  /** The top-level phrases of a program. Each is followed by the terminator. */
  readonly phrases: (script: Script, nameOf: NameOf) => Doc[];
  readonly terminator: string;
  readonly vocabulary: Vocabulary;
  readonly data: DataNotation;
}

/** What names mean, so that a chosen name hides nothing. */
export interface Vocabulary {
  /** Set if a top-level name holds from its definition on, as in ML, and not everywhere. */
  readonly isSequential: boolean;
  /** Whether the printer needs the name to keep its meaning everywhere. */
  readonly isReserved: (name: string) => boolean;
  /** The library names and keywords with which the term's outermost layer is written. */
  readonly wordsOf: (term: Term) => readonly string[];
  /** A library name or an operator as a plain name, to which a number or a prime can be added. */
  readonly nameFor: (name: string) => string;
  /** The name without the brackets of an operator: ML's top level calls one `(+)`. */
  readonly bare: (name: string) => string;
}

/** How a program makes the values that no literal can stand for. */
export interface DataNotation {
  /** The term that makes such a value from these parts. A list may have a tail that is no list. */
  readonly construct: (value: Value, parts: readonly Term[], tail: Term | null) => Term;
  /** The term that puts `content` in one slot of the value, which `name` stands for. */
  readonly write: (value: Box | Vector | Struct, index: number, name: Term, content: Term) => Term;
  /** The one argument in a list of them, or void. Absent if every call has one argument. */
  readonly argumentIn?: (list: Binder) => Term;
  /** The list's elements as multiple values. Absent if the syntax has none. */
  readonly valuesIn?: (list: Binder) => Term;
  /** A top-level expression whose value is not printed. Absent if all are. */
  readonly unprinted?: (term: Term) => Term;
  /** The term that puts the seed of the random numbers back, where there are any. */
  readonly seeding?: (seed: bigint) => Operation;
  /** Absent in a syntax without prompt tags. */
  readonly abortive?: AbortiveNotation;
  /** Absent in a syntax without effects. */
  readonly oneShot?: OneShotNotation;
  /** The library names that those terms may have. */
  readonly words: readonly string[];
}

/** How a function does what an abortive continuation with this tag does. */
export interface AbortiveNotation {
  readonly defaultTag: Value;
  /** Drops the caller's context, and runs the body. */
  readonly replacing: (tag: Term, body: Term) => Term;
  /** The continuation itself, made from its context. It alone can tell which winds its caller shares. */
  readonly rebuilt: (tag: Term, around: (hole: Term) => Term) => Term;
  /** A call of that on a list of arguments. */
  readonly applied: (k: Term, list: Binder) => Term;
}

/** How a program makes the continuation of an effect: `suspend (fun () -> E[hole ()])`. */
export interface OneShotNotation {
  readonly suspend: Primitive;
  readonly hole: Primitive;
  /** What stands for one that has been resumed. */
  readonly spent: Value;
}

/** Where the contents of boxes, vectors and structs are found. */
export interface SlotReader extends PairReader {
  read(owner: Box | Vector | Struct, index?: number): Value;
}

/** Lazy, so that the start of a list of a million costs no more than a short one. */
export type ValueLayer = (
  value: Value,
  slots: SlotReader,
) => Iterable<string | { readonly inner: Value }>;

/** A value with no others inside it, as the top level writes it. */
export function atomText(value: Value, layer: ValueLayer): string {
  let text = '';
  for (const each of layer(value, { ...UNCHANGED, read: () => impossible('an atom has no slots') }))
    text += typeof each === 'string' ? each : impossible('an atom has no parts');
  return text;
}
