// Many forms that a user can write lower to the same term: `a && b`, `(when a b)` and a `cond` are
// all an `if`. A term's `sugar` says which one it was, so that a printer can write it that way again.
// A term without sugar is the plain form. Sugar never changes how a term runs.

import type { Capture } from './terms';

export type LambdaSugar =
  /** The body of a control form such as `with-handlers`. It is written with no λ. */
  | 'body'
  /** A call that a control primitive has left to make. A call of it is written as just that call. */
  | 'deferred'
  /** ML's `fun x -> e`, as against the function that `let f x = e` defines. */
  | 'fun'
  /** `λx. e` or `(λ (x) e)` */
  | 'λ'
  /** `function p -> a | q -> b`. The body is a match on the parameter, unless one name is all it has. */
  | 'function'
  /** The `e` of `(delay e)`, which has no parameters. */
  | 'delayed'
  /** `(thunk e)` */
  | 'thunk'
  /** The `fun v -> rest` in `f x (fun v -> rest)`, made by a translation to continuation-passing style. */
  | 'continuation';

export type IfSugar =
  /** ML's `if a then b`. The alternative is void. */
  | 'one-armed'
  /** `a && b` or `(and a b)`. The alternative is false. */
  | 'and'
  /** `a || b`. The consequent is true. Scheme's `or` keeps the value of `a`, and so is a match. */
  | 'or'
  /** The clause `[a b]` of a `cond`. The alternative is the rest of the clauses. */
  | 'cond'
  /** `(when a b)`. The alternative is void. */
  | 'when'
  /** `(unless a b)`. The consequent is void. */
  | 'unless';

export type LetSugar =
  /** `a |> f`, which is `let piped = a in f piped`. */
  | 'pipe'
  /** `for i = a to b do e done`. It binds the two bounds, and its body is the loop. */
  | 'for-to'
  /** `for i = a downto b do e done` */
  | 'for-downto'
  /** One binding of `(let* ([x a] [y b]) e)`. The body is the rest. */
  | 'let*'
  /** `(begin0 a b)`. It binds a, and its body ends with that. */
  | 'begin0'
  /** `shift (g x)` or `(call/cc (g x))`. It binds the operand, and its body is the capture. */
  | 'receiver'
  /** A local effect. It binds a new constructor, as `let exception E in e` does without this sugar. */
  | 'effect'
  /** ML's `let () = e` or `let _ = e` at the top level. The body is void. */
  | 'definition';

export type LetRecSugar =
  /** `while a do e done` */
  | 'while'
  /** `(let loop ([x a]) e)`, and so also `do` and `for`. The body calls the one function. */
  | 'named-let'
  /** The definitions in a body, as in `(lambda () (define x a) e)`. */
  | 'define'
  /** `(local [(define x a)] e)` */
  | 'local'
  /** `(letrec* ([x a]) e)` */
  | 'letrec*';

export type MatchSugar =
  /** `let (x, y) = a in e` */
  | 'let'
  /** `let (x, y) = a` at the top level. The body copies each binder to its global. */
  | 'definition'
  /** The body of `fun (x, y) -> e`, a `function` or a `match-lambda`. The subject is the function's parameter. */
  | 'parameter'
  /** The clause `[a]` or `[a => f]` of a `cond`. The first clause, for `#f`, holds the rest. */
  | 'cond'
  /** `(or a b)`, which is `(match a [#f b] [value value])`. */
  | 'or'
  /** The last clause of `(let-values ([(x y) a]) e)`. The pattern is for values. */
  | 'let-values'
  /** An earlier clause of it. The body is the rest. */
  | 'let-values …'
  /** One clause of a `let*-values`. The body is the rest. */
  | 'let*-values'
  /** The same three for `(match-let ([p a]) e)`. */
  | 'match-let'
  | 'match-let …'
  | 'match-let*'
  /** `(receive (x y) a e)` */
  | 'receive'
  /** The body of each copies its binders to the names that the user wrote. */
  | 'define-values'
  | 'set!-values'
  | 'match-define'
  /** The body of a `case-lambda`. The subject is the list of arguments. */
  | 'case-lambda'
  /** An optional argument, or its default if it is absent. */
  | 'default'
  /** `(type-case T a [variant (x) b])`, or eopl's `cases`. */
  | 'type-case'
  | 'cases'
  /** `(case a [(1 2) b] [else c])` */
  | 'case';

/** The plain form is the statements of a body, which need no keyword. */
export type SequenceSugar =
  /** `(begin a b)` */
  | 'begin'
  /** `(test-case name e)` */
  | 'test-case';

/** `` `(a ,b) ``, which is a call of `list`, or of `list*` if it has a dot. */
export type OperationSugar = 'quasiquote';

/** The plain form is `shift k -> e` or `(shift k e)`. */
export type CaptureSugar =
  /** `shift k. e` */
  | 'dot'
  /** `shift (fun k -> e)` or `(call/cc (lambda (k) e))` */
  | 'lambda'
  /** `shift (λk. e)` or `(call/cc (λ (k) e))` */
  | 'λ'
  /** `shift (function k -> e)` */
  | 'function'
  /** `shift f` or `(call/cc f)`. The body is `f k`. */
  | 'receiver';

/** The plain form is `reset (e)` or `(reset e)`. */
export type DelimiterSugar =
  /** `⟨e⟩` */
  | 'brackets'
  /** `reset (fun () -> e)` */
  | 'lambda'
  /** `reset f`. The body is `f ()`. */
  | 'thunk';

/** What the pattern of an ML case is matched against. */
export type CaseKind = 'value' | 'exception' | 'effect';

/**
 * How the operands of a control primitive are written, unless it is a plain call. The last is the
 * function for its body: `(keyword #:option plain … ([a b] …) k body …)`.
 */
export interface FormShape {
  readonly option?: string | undefined;
  readonly plain?: number;
  readonly hasPairs?: boolean;
  readonly binds?: boolean;
  /** `(f a … #:option z)`, which has no body. */
  readonly isCall?: boolean;
  /** `(% body a … #:option z)` */
  readonly isBodyFirst?: boolean;
  /** `(guard (e clause …) body …)` */
  readonly isGuard?: boolean;
  /** ML's `match` or `try`, and what each case takes. The body is first, then a function for each kind of case. */
  readonly cases?: readonly CaseKind[];
  /** ML's `shift k -> e` and its kin, as the capture was written. */
  readonly capture?: Pick<Capture, 'operator' | 'sugar'>;
}
