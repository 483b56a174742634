// Arranges a row of items by precedence: operators, application, and what needs no brackets.

import { descend, type Task } from '../../../base/recursion';
import { float } from '../../../runtime/numbers';
import { is, VOID } from '../../../runtime/values';
import type { TreeNode } from '../../common/tree';
import { fixityOf, PRECEDENCE } from '../grammar/precedence';
import { labelAt } from './definitions';
import { applicationOf, spanning, type Expression } from './expression';
import { keywordForm, startsFunction, startsKeywordForm } from './keyword-forms';
import { literalOf, wordOf } from './literals';
import { readModule, sealed } from './phrases';
import { fieldNameOf, readRecord } from './records';
import { childNamed, bracketedIn, nameAt, type TokenRow } from './row';

const INFIX = /^(Operator|WordOperator|Minus|Times|Slash|=|==|!=|:=|::)$/;
const NAME = /^(Name|Control|QualifiedName)$/;
const ATOM =
  /^(Constructor|Number|String|Character|Boolean|Prefix|Directive|Group|List|Array|Record|Package|Delimited)$/;
const LABEL = /^Label(Colon|Mark)?$/;

/** Reads as far as the operators bind at least as tightly as `least`. */
export function* expression(row: TokenRow, least: number = PRECEDENCE.sequence): Task<Expression> {
  let left = yield* descend(operand(row));
  for (let next = row.peek(); next; next = row.peek()) {
    const fixity = INFIX.test(next.name) ? fixityOf(wordOf(row.source, next)) : undefined;
    if (fixity && fixity.precedence >= least) {
      row.take();
      const right = yield* descend(expression(row, fixity.right));
      left = applicationOf(nameAt(row, next), [left, right], spanning(left, right));
    } else if (next.name === ',' && PRECEDENCE.tuple >= least) {
      const items: Expression[] = [left];
      while (row.take(',')) items.push(yield* descend(expression(row, PRECEDENCE.or)));
      left = { kind: 'tuple', items, ...spanning(left, items.at(-1) ?? left) };
    } else if (next.name === ';' && PRECEDENCE.sequence >= least) {
      const items: Expression[] = [left, ...(yield* afterSemicolons(row))];
      if (items.length > 1)
        left = { kind: 'sequence', items, ...spanning(left, items.at(-1) ?? left) };
    } else break;
  }
  return left;
}

/** The last semicolon may have nothing after it. */
function* afterSemicolons(row: TokenRow): Task<Expression[]> {
  const items: Expression[] = [];
  while (row.take(';') && startsOperand(row))
    items.push(yield* descend(expression(row, PRECEDENCE.conditional)));
  return items;
}

function startsOperand(row: TokenRow): boolean {
  const isSigned = isSign(row) || isPlusSign(row);
  return startsAtom(row) || startsKeywordForm(row) || isSigned || row.peek()?.name === 'assert';
}

function isSign(row: TokenRow): boolean {
  const next = row.peek();
  return next?.name === 'Minus' || (next?.name === 'Operator' && row.source.textOf(next) === '-.');
}

/** As in `if up then +1 else -1`. */
function isPlusSign(row: TokenRow): boolean {
  const [sign, next] = [row.peek(), row.peek(1)];
  return next?.name === 'Number' && sign?.to === next.from && row.source.textOf(sign) === '+';
}

function startsAtom(row: TokenRow): boolean {
  const name = row.peek()?.name ?? '';
  return NAME.test(name) || ATOM.test(name);
}

function* operand(row: TokenRow): Task<Expression> {
  if (startsKeywordForm(row)) return yield* keywordForm(row, expression);

  if (isPlusSign(row)) row.take();
  const minus = isSign(row) && row.take();
  if (minus) {
    const negated = yield* row.nested(minus, operand(row));
    const range = spanning(minus, negated);
    if (negated.kind === 'literal' && typeof negated.value === 'bigint')
      return { ...negated, value: -negated.value, ...range };
    if (negated.kind === 'literal' && is(negated.value, 'float'))
      return { ...negated, value: float(-negated.value.value), ...range };
    return applicationOf(nameAt(row, minus, `~${wordOf(row.source, minus)}`), [negated], range);
  }

  const assertion = row.take('assert');
  const callee = assertion ? nameAt(row, assertion) : yield* atom(row);
  const operands: Expression[] = [];
  while (startsAtom(row) || startsFunction(row) || LABEL.test(row.peek()?.name ?? ''))
    // As in the papers, a function needs no brackets when it is the last operand.
    operands.push(yield* startsFunction(row) ? keywordForm(row, expression) : argument(row));
  const last = operands.at(-1);
  return last ? applicationOf(callee, operands, spanning(callee, last)) : callee;
}

function* argument(row: TokenRow): Task<Expression> {
  const mark = LABEL.test(row.peek()?.name ?? '') && row.take();
  if (!mark) return yield* atom(row);
  const label = labelAt(row, mark, mark.name === 'LabelMark' ? row.peek() : undefined);
  const value =
    mark.name === 'Label' ? nameAt(row, { from: mark.from + 1, to: mark.to }) : yield* atom(row);
  return { kind: 'labelled', label, value, ...spanning(mark, value) };
}

/** With any `.field`, `.(index)` and `.[index]` that follow. */
function* atom(row: TokenRow): Task<Expression> {
  let whole = yield* prefixed(row);
  for (let dot = row.take('.'); dot; dot = row.take('.')) {
    const isSelector =
      /^(Group|List)$/.test(row.peek()?.name ?? '') || NAME.test(row.peek()?.name ?? '');
    const selector = isSelector && row.take();
    if (!selector) throw row.missing('A field or an index');
    const range = spanning(whole, selector);
    if (NAME.test(selector.name))
      whole = { kind: 'field', record: whole, field: fieldNameOf(row.source, selector), ...range };
    else {
      const getter = nameAt(row, dot, selector.name === 'List' ? 'String.get' : 'Array.get');
      whole = applicationOf(getter, [whole, yield* enclosed(row, selector)], range);
    }
  }
  return whole;
}

function* prefixed(row: TokenRow): Task<Expression> {
  const item = startsAtom(row) ? row.take() : undefined;
  if (!item) throw row.missing('An expression');
  if (item.name === 'Prefix') {
    const inner = yield* row.nested(item, prefixed(row));
    return applicationOf(nameAt(row, item), [inner], spanning(item, inner));
  }
  // The papers' prompt, `#e`. A directive with a name has been skipped or refused by now.
  if (item.name === 'Directive') {
    const body = yield* row.nested(item, startsFunction(row) ? operand(row) : atom(row));
    return { kind: 'delimited', level: 1, body, ...spanning(item, body) };
  }
  if (item.name !== 'Constructor' || !row.take('.')) return yield* simple(row, item);
  // `M.(e)` is `let open M in e`.
  const range = spanning(item, item);
  const module = { kind: 'path', path: wordOf(row.source, item), ...range } as const;
  const body = yield* row.nested(item, prefixed(row));
  return {
    kind: 'local',
    phrase: { kind: 'open', module, ...range },
    body,
    ...spanning(item, body),
  };
}

function* simple(row: TokenRow, item: TreeNode): Task<Expression> {
  const range = spanning(item, item);
  const value = literalOf(row.source, item);
  if (value !== undefined) return { kind: 'literal', value, ...range };
  switch (item.name) {
    case 'Constructor':
      return { kind: 'constructor', name: wordOf(row.source, item), ...range };
    case 'Group': {
      const annotation = childNamed(item, ':') && childNamed(item, 'Type');
      return { kind: 'group', inner: yield* enclosed(row, item), annotation, ...range };
    }
    case 'Delimited': {
      const level = /[₀-₉]*$/.exec(wordOf(row.source, item))?.[0].normalize('NFKC');
      return {
        kind: 'delimited',
        level: Number(level) || 1,
        body: yield* enclosed(row, item),
        ...range,
      };
    }
    case 'List':
    case 'Array': {
      const items = yield* row.whole(bracketedIn(item), elements);
      return { kind: item.name === 'List' ? 'list' : 'array', items, ...range };
    }
    case 'Record':
      return yield* readRecord(row, item, expression);
    case 'Package': {
      const contents = bracketedIn(item).slice(1);
      const module = yield* row.whole(contents, (inner) => readModule(inner, expression));
      return { kind: 'package', module: sealed(module, item), ...range };
    }
    default:
      return nameAt(row, item);
  }
}

function* elements(row: TokenRow): Task<Expression[]> {
  const first = row.peek() ? [yield* expression(row, PRECEDENCE.conditional)] : [];
  return [...first, ...(yield* afterSemicolons(row))];
}

function* enclosed(row: TokenRow, brackets: TreeNode): Task<Expression> {
  const range = spanning(brackets, brackets);
  const contents = bracketedIn(brackets);
  const [first, second] = contents;
  if (!first) return { kind: 'literal', value: VOID, ...range };
  if (!second && (INFIX.test(first.name) || /^(Prefix|(Let|And)Operator)$/.test(first.name)))
    return { ...nameAt(row, first), ...range };
  return yield* row.whole(contents, expression);
}
