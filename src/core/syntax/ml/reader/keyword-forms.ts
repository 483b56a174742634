// Reads the expressions that start with a keyword, such as `let`, `match` and `for`.

import { impossible, type Span } from '../../../base/errors';
import { descend, type Task } from '../../../base/recursion';
import type { TreeNode } from '../../common/tree';
import { captureWritten } from '../grammar/keywords';
import { PRECEDENCE } from '../grammar/precedence';
import { readCases } from './cases';
import { functionOf, readBinding, readDefinition, scopeOf } from './definitions';
import { annotated, applicationOf, spanning, type Expression } from './expression';
import { letterHead } from './letters';
import { wordOf } from './literals';
import { localPhrase } from './phrases';
import { childNamed, leadingToken, leaf, nameAt, type Read, type TokenRow } from './row';

const FORMS = new Map<string, (row: TokenRow, head: TreeNode, read: Read) => Task<Expression>>(
  Object.entries({
    let: localDefinition,
    LetOperator: bindingOperator,
    fun: abstraction,
    Lambda: abstraction,
    function: readCases,
    match: readCases,
    try: readCases,
    if: conditional,
    for: forLoop,
    while: whileLoop,
    Letter: letterCapture,
  }),
);

export function startsKeywordForm(row: TokenRow): boolean {
  const next = row.peek();
  if (!next || next.name === 'LetOperator') return false;
  return FORMS.has(leadingToken(next).name) || startsCapture(row);
}

export function startsFunction(row: TokenRow): boolean {
  return /^(Fun|Letter)$/.test(row.peek()?.name ?? '') || startsCapture(row);
}

export function* keywordForm(row: TokenRow, read: Read): Task<Expression> {
  const head = row.take() ?? impossible('a keyword');
  return yield* (FORMS.get(leadingToken(head).name) ?? capture)(row, head, read);
}

function* localDefinition(row: TokenRow, head: TreeNode, read: Read): Task<Expression> {
  if (head.name === 'Local') {
    const phrase = yield* row.nested(head, localPhrase(row, head, read));
    const body = yield* descend(read(row));
    return { kind: 'local', phrase, body, ...spanning(head, body) };
  }
  const defined = yield* readDefinition(row, head, read);
  row.require('in', leadingToken(head));
  return yield* scopeOf(row, defined, read);
}

/** `let* p = a and* q = b in e` is `( let* ) (( and* ) a b) (fun (p, q) -> e)`. */
function* bindingOperator(row: TokenRow, head: TreeNode, read: Read): Task<Expression> {
  let { pattern, value } = yield* readBinding(row, head, read);
  for (let and = row.take('AndOperator'); and; and = row.take('AndOperator')) {
    const next = yield* readBinding(row, and, read);
    const children = [pattern, leaf(',', and.from, and.from), next.pattern];
    pattern = { name: 'Pattern', children, ...spanning(pattern, next.pattern) };
    value = applicationOf(
      nameAt(row, leadingToken(and)),
      [value, next.value],
      spanning(value, next),
    );
  }
  row.require('in', leadingToken(head));
  const body = yield* descend(read(row));
  const rest: Expression = { kind: 'fun', parameters: [pattern], body, ...spanning(head, body) };
  return applicationOf(nameAt(row, leadingToken(head)), [value, rest], spanning(head, body));
}

function* abstraction(row: TokenRow, head: TreeNode, read: Read): Task<Expression> {
  const parameters = childNamed(head, 'Parameters')?.children ?? [];
  const body = yield* row.nested(leadingToken(head), read(row));
  const sugar = leadingToken(head).name === 'fun' ? 'fun' : 'λ';
  const result = annotated(body, childNamed(head, 'Type'));
  return yield* functionOf(row, parameters, result, { sugar, ...spanning(head, body) }, read);
}

function* conditional(row: TokenRow, keyword: TreeNode, read: Read): Task<Expression> {
  const test = yield* row.nested(keyword, read(row));
  row.require('then', keyword);
  const consequent = yield* row.nested(keyword, read(row, PRECEDENCE.conditional));
  const alternative = row.take('else') ? yield* descend(read(row, PRECEDENCE.conditional)) : null;
  const range = spanning(keyword, alternative ?? consequent);
  return { kind: 'if', test, consequent, alternative, ...range };
}

function* forLoop(row: TokenRow, head: TreeNode, read: Read): Task<Expression> {
  const keyword = leadingToken(head);
  const counter = head.children[1] ?? impossible('a counter');
  const first = yield* row.nested(keyword, read(row));
  const direction =
    (row.take('downto') ?? row.require('to', keyword)).name === 'to' ? 'to' : 'downto';
  const last = yield* row.nested(keyword, read(row));
  return { kind: 'for', counter, first, direction, last, ...(yield* loopBody(row, keyword, read)) };
}

function* whileLoop(row: TokenRow, keyword: TreeNode, read: Read): Task<Expression> {
  const test = yield* row.nested(keyword, read(row));
  return { kind: 'while', test, ...(yield* loopBody(row, keyword, read)) };
}

function* loopBody(
  row: TokenRow,
  keyword: TreeNode,
  read: Read,
): Task<Span & { body: Expression }> {
  row.require('do', keyword);
  const body = yield* row.nested(keyword, read(row));
  return { body, ...spanning(keyword, row.require('done', keyword)) };
}

function startsCapture(row: TokenRow): boolean {
  const [operator, mark] = [row.peek(), row.peek(2)];
  const isField = row.hasDots && mark?.name === '.' && row.peek(3)?.from === mark.to;
  return (
    !isField &&
    operator?.name === 'Control' &&
    captureWritten(wordOf(row.source, operator)) !== null &&
    /^(Name|Wildcard)$/.test(row.peek(1)?.name ?? '') &&
    /^(Arrow|\.)$/.test(mark?.name ?? '')
  );
}

function* capture(row: TokenRow, keyword: TreeNode, read: Read): Task<Expression> {
  const operator = wordOf(row.source, keyword);
  const continuation = row.take() ?? impossible('a name');
  const sugar = row.take()?.name === '.' ? 'dot' : undefined;
  const body = yield* row.nested(keyword, read(row));
  return { kind: 'capture', operator, continuation, sugar, body, ...spanning(keyword, body) };
}

function* letterCapture(row: TokenRow, head: TreeNode, read: Read): Task<Expression> {
  const { operator, continuation } = letterHead(head, row.source);
  const body = yield* row.nested(head, read(row));
  return { kind: 'capture', operator, continuation, sugar: 'dot', body, ...spanning(head, body) };
}
