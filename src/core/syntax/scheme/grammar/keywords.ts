// The words that have a special meaning in Scheme. The tokenizer and the lowering share them.

import {
  CALL_ONCE,
  captureNamed,
  delimiterLevel,
  OPERATORS,
  type Operator,
} from '../../../terms/operators';
import { DERIVED_KEYWORDS, DERIVED_SHAPES, isDerived } from './derived';

const MACRO_SHAPES = {
  'define-syntax': '(define-syntax name (syntax-rules …)) or (define-syntax (name use) body …)',
  'define-syntax-rule': '(define-syntax-rule (name pattern …) template)',
  'define-syntax-parameter': '(define-syntax-parameter name transformer)',
  'define-syntax-parse-rule': '(define-syntax-parse-rule (name pattern …) template)',
  'define-simple-macro': '(define-simple-macro (name pattern …) template)',
  'define-syntax-parser': '(define-syntax-parser name [pattern body …] …)',
  'define-macro': '(define-macro (name parameter …) body …)',
  defmacro: '(defmacro name (parameter …) body …)',
  'define-for-syntax': '(define-for-syntax (name parameter …) body …)',
  'begin-for-syntax': '(begin-for-syntax definition …)',
  'let-syntax': '(let-syntax ([name (syntax-rules …)] …) body …)',
  'letrec-syntax': '(letrec-syntax ([name (syntax-rules …)] …) body …)',
  'syntax-parameterize': '(syntax-parameterize ([name transformer] …) body …)',
  'syntax-error': '(syntax-error "message" datum …)',
  'syntax-rules': '(syntax-rules (literal …) [(_ pattern …) template] …)',
  'syntax-case': '(syntax-case value (literal …) [pattern result] [pattern test result] …)',
  'syntax-parse': '(syntax-parse value [pattern body …] …)',
  'syntax-parser': '(syntax-parser [pattern body …] …)',
  'with-syntax': '(with-syntax ([pattern value] …) body …)',
  'with-syntax*': '(with-syntax* ([pattern value] …) body …)',
  syntax: "#'template",
  'syntax/loc': '(syntax/loc place template)',
  quasisyntax: '#`template',
  'quasisyntax/loc': '(quasisyntax/loc place template)',
} as const;

/** Each keyword, with the shape that an error message asks for. */
const SHAPES = {
  define: '(define name value) or (define (name parameter …) body …)',
  struct: '(struct name (field …))',
  'define-struct': '(define-struct name (field …))',
  'define-record-type':
    '(define-record-type name (constructor field …) predicate (field getter setter) …)',
  'struct-copy': '(struct-copy name value [field value] …)',
  delay: '(delay body …)',
  lazy: '(lazy body …)',
  'delay-force': '(delay-force promise)',
  'cons-stream': '(cons-stream first rest)',
  'stream-cons': '(stream-cons first rest)',
  'stream-lazy': '(stream-lazy body …)',
  stream: '(stream expression …)',
  lambda: '(lambda (parameter …) body …)',
  λ: '(λ (parameter …) body …)',
  let: '(let ([name value] …) body …)',
  'let*': '(let* ([name value] …) body …)',
  letrec: '(letrec ([name value] …) body …)',
  'letrec*': '(letrec* ([name value] …) body …)',
  'set!': '(set! name value)',
  begin: '(begin expression …)',
  if: '(if test then else)',
  cond: '(cond [test body …] … [else body …])',
  case: '(case value [(datum …) body …] … [else body …])',
  when: '(when test body …)',
  unless: '(unless test body …)',
  and: '(and expression …)',
  or: '(or expression …)',
  do: '(do ([name first next] …) (test result …) body …)',
  for: '(for ([name sequence] …) body …)',
  'for/list': '(for/list ([name sequence] …) body …)',
  match: '(match value [pattern body …] …)',
  quote: '(quote datum)',
  quasiquote: '(quasiquote datum)',
  'let/cc': '(let/cc k body …)',
  'let/ec': '(let/ec k body …)',
  ...MACRO_SHAPES,
} as const;

/** The forms of control primitives. */
// prettier-ignore
const TAGGED_SHAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'reset-at prompt-at reset0-at prompt0-at': 'tag body …',
    'shift-at control-at shift0-at control0-at cupto': 'tag k body …',
    '%': 'expression handler #:tag tag',
    'with-handlers with-handlers*': '([test handler] …) body …',
    guard: '(name [test body …] …) body …',
    'parameterize parameterize*': '([parameter value] …) body …',
    'with-continuation-mark': 'key value expression',
    generator: '(parameter …) body …',
    'with-outer-handlers': 'count body …',
    'leave-guard': 'body …',
  }).flatMap(([names, rest]) => names.split(' ').map((name) => [name, `(${name} ${rest})`] as const)),
);

export function isTaggedKeyword(name: string): boolean {
  return TAGGED_SHAPES.has(name);
}

export type FormKeyword = keyof typeof SHAPES;

export function isKeyword(name: string): name is FormKeyword {
  return Object.hasOwn(SHAPES, name);
}

/** How the form that starts with this name is written, or null if the name starts no form. */
export function shapeOf(name: string): string | null {
  if (isKeyword(name)) return SHAPES[name];
  if (isDerived(name)) return DERIVED_SHAPES[name];
  if (isTaggedKeyword(name)) return TAGGED_SHAPES.get(name) ?? null;
  if (captureNamed(name)) return `(${name} k body …)`;
  return delimiterLevel(name) === null ? null : `(${name} body …)`;
}

/** Words that mean something only inside another form, and where that is. */
export const AUXILIARIES: ReadonlyMap<string, string> = new Map([
  ['else', 'else belongs in the last clause of a cond or a case.'],
  ['=>', '=> belongs in a cond clause: [test => function].'],
  ['unquote', 'A comma belongs inside a quasiquote (`). Operands are separated by spaces alone.'],
  ['unquote-splicing', ',@ belongs inside a quasiquoted list.'],
  ['unsyntax', '#, belongs inside a quasisyntax (#`).'],
  ['unsyntax-splicing', '#,@ belongs in a list inside a quasisyntax (#`).'],
]);

/** The functions that call their argument with a continuation. */
export const CAPTURING: ReadonlyMap<string, Operator> = new Map([
  ['call/cc', OPERATORS.callcc],
  ['call-with-current-continuation', OPERATORS.callcc],
  [CALL_ONCE, OPERATORS.callcc],
  ['call/ec', OPERATORS.callcc],
  ['call-with-escape-continuation', OPERATORS.callcc],
  ['call/comp', OPERATORS.callcomp],
  ['call-with-composable-continuation', OPERATORS.callcomp],
]);

/** Whether the name is a control operator or a delimiter. */
export function isSchemeControl(name: string): boolean {
  return (
    captureNamed(name) !== null ||
    delimiterLevel(name) !== null ||
    CAPTURING.has(name) ||
    /^((reset|prompt|shift|control)0?-at|let\/[ce]c|abort|%|fcontrol|cupto)$/.test(name) ||
    /^(call\/prompt|abort\/cc|call-with-(continuation-)?prompt|abort-(to-prompt|current-continuation))$/.test(
      name,
    )
  );
}

export const SCHEME_KEYWORDS: readonly string[] = [
  ...['shift', 'control', 'shift0', 'control0', 'reset', 'prompt', 'reset0', 'prompt0'],
  ...Object.keys(SHAPES),
  ...DERIVED_KEYWORDS,
  ...TAGGED_SHAPES.keys(),
  'else',
];
