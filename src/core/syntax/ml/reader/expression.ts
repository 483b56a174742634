// ML's syntax tree, which keeps the shape that the user wrote. It has two stages: the reader gives
// it with names as text and patterns as parse trees, and the resolver gives a copy that says what
// each name means. Every range is in the cleaned text.

import type { Span } from '../../../base/errors';
import type { StructType, Value } from '../../../runtime/values';
import type { CaseKind } from '../../../terms/sugar';
import type { ArgumentLabel } from '../../../terms/terms';
import type { TreeNode } from '../../common/tree';

/** What stands for a name and for a pattern at one stage, and what only that stage has. */
interface Stage {
  readonly name: { readonly kind: 'name' | 'constructor' | 'variable' | 'built-in' };
  readonly pattern: unknown;
  readonly expression: { readonly kind: 'local' | 'package' | 'new-constructor' };
  readonly phrase: { readonly kind: 'open' | 'include' | 'module' | 'signature' };
}

interface AsRead {
  readonly name: { readonly kind: 'name' | 'constructor'; readonly name: string };
  readonly pattern: TreeNode;
  readonly expression:
    /** `let open`, `let module`, `let exception` and `M.(e)` */
    | { readonly kind: 'local'; readonly phrase: Phrase; readonly body: Expression }
    /** `(module M : S)` */
    | { readonly kind: 'package'; readonly module: ModuleExpression };
  readonly phrase: Span &
    (
      | { readonly kind: 'open' | 'include'; readonly module: ModuleExpression }
      | { readonly kind: 'module'; readonly name: string; readonly module: ModuleExpression }
      | { readonly kind: 'signature'; readonly name: string; readonly type: TreeNode | undefined }
    );
}

export type Expression<S extends Stage = AsRead> = Span &
  (S['name'] | S['expression'] | Readonly<Construct<S>>);

type Construct<S extends Stage> =
  | { kind: 'literal'; value: Value }
  /** Brackets are kept, since `reset (f)` is not `reset f`. */
  | { kind: 'group'; inner: Expression<S>; annotation?: TreeNode | undefined }
  | { kind: 'tuple' | 'list' | 'array' | 'sequence'; items: readonly Expression<S>[] }
  /** With a base it is `{ base with … }`. The resolver finds the type of one without. */
  | {
      kind: 'record';
      base: Expression<S> | null;
      fields: readonly RecordField<S>[];
      type?: StructType;
    }
  | { kind: 'field'; record: Expression<S>; field: string }
  /** An operand such as `~x:1`. */
  | { kind: 'labelled'; label: ArgumentLabel; value: Expression<S> }
  /** Operators too: `a + b` applies the name `+` to two operands. */
  | { kind: 'application'; callee: Expression<S>; operands: readonly Expression<S>[] }
  | {
      kind: 'if';
      test: Expression<S>;
      consequent: Expression<S>;
      alternative: Expression<S> | null;
    }
  | { kind: 'let'; definition: LetDefinition<S>; body: Expression<S> }
  | {
      kind: 'fun';
      sugar?: 'fun' | 'λ';
      parameters: readonly S['pattern'][];
      /** One for each parameter. Absent if none has a label. */
      labels?: readonly (ParameterLabel<S> | null)[] | undefined;
      body: Expression<S>;
    }
  /** Without a subject it is a `function`. */
  | { kind: 'match'; subject: Expression<S> | null; cases: readonly Case<S>[] }
  /** A `try`, or a `match` that has a case for an exception or an effect. */
  | { kind: 'handle'; keyword: 'try' | 'match'; body: Expression<S>; cases: readonly Case<S>[] }
  /** The counter is a name or `_`, and so is the continuation of a capture. */
  | {
      kind: 'for';
      counter: S['pattern'];
      first: Expression<S>;
      direction: 'to' | 'downto';
      last: Expression<S>;
      body: Expression<S>;
    }
  | { kind: 'while'; test: Expression<S>; body: Expression<S> }
  /** `shift k -> e` and `shift k. e` */
  | {
      kind: 'capture';
      operator: string;
      continuation: S['pattern'];
      sugar?: 'dot';
      body: Expression<S>;
    }
  /** `⟨e⟩` */
  | { kind: 'delimited'; level: number; body: Expression<S> };

export interface RecordField<S extends Stage = AsRead> extends Span {
  readonly name: string;
  readonly value: Expression<S>;
}

export interface ParameterLabel<S extends Stage = AsRead> {
  readonly label: ArgumentLabel;
  /** The `1` of `?(x = 1)`. */
  readonly fallback: Expression<S> | null;
}

export interface Case<S extends Stage = AsRead> {
  readonly takes: CaseKind;
  /** The `k` of `effect E, k`: a name or `_`. */
  readonly continuation: S['pattern'] | null;
  readonly pattern: S['pattern'];
  readonly guard: Expression<S> | null;
  readonly body: Expression<S>;
}

/** `let rec a = … and b = …`, where `f x : t = e` has become `f = fun x -> (e : t)`. */
export interface LetDefinition<S extends Stage = AsRead> extends Span {
  readonly isRecursive: boolean;
  readonly bindings: readonly (Span & { pattern: S['pattern']; value: Expression<S> })[];
}

/** One top-level part of a program. */
export type Phrase<S extends Stage = AsRead> =
  | { readonly kind: 'expression'; readonly expression: Expression<S> }
  | { readonly kind: 'definition'; readonly definition: LetDefinition<S> }
  /** The parse tree of a `type` or an `exception`. */
  | { readonly kind: 'types'; readonly declaration: TreeNode }
  | S['phrase'];

export type ModuleExpression = Span &
  Readonly<
    | { kind: 'path'; path: string }
    | { kind: 'structure'; phrases: readonly Phrase[] }
    /** The parameter of `functor ()` has no name. */
    | {
        kind: 'functor';
        parameter: string;
        signature: TreeNode | undefined;
        body: ModuleExpression;
      }
    | { kind: 'applied'; functor: ModuleExpression; operand: ModuleExpression }
    /** `(M : S)` */
    | { kind: 'sealed'; module: ModuleExpression; signature: TreeNode }
    /** `(val e : S)` */
    | { kind: 'unpacked'; value: Expression; signature: TreeNode | undefined }
  >;

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}

export function applicationOf(callee: Expression, operands: Expression[], range: Span): Expression {
  return { kind: 'application', callee, operands, ...range };
}

/** The expression with the type that was written for it, if one was. */
export function annotated(inner: Expression, annotation: TreeNode | undefined): Expression {
  return annotation ? { kind: 'group', inner, annotation, ...spanning(inner, inner) } : inner;
}

export function ungrouped<S extends Stage>(expression: Expression<S>): Expression<S> {
  let inner = expression;
  while ('inner' in inner) inner = inner.inner;
  return inner;
}
