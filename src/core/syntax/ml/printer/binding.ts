// Definitions, matches and loops as ML.

import { align, concat, filled, group, LINE, nest, NEWLINE } from '../../../printing/doc';
import { separated, type Doc } from '../../../printing/doc';
import { ELIDED, markOf, subterm } from '../../../printing/marks';
import { isBlank } from '../../../terms/builders';
import { binderPattern, type Pattern } from '../../../terms/patterns';
import { isDefinition } from '../../../terms/script';
import type { Binder, Let, LetRec, Match, Term } from '../../../terms/terms';
import { isConstructorName } from '../grammar/keywords';
import { isBindingOperator, PRECEDENCE } from '../grammar/precedence';
import { NEW_CONSTRUCTOR } from '../lowering/constructors';
import { tailOf, type MlForm, type MlPrinter } from './forms';
import { casesForm, matchedIn, parametersOf, writtenClauses } from './functions';
import { mlPattern } from './patterns';

const { cases, conditional, negation, open } = PRECEDENCE;

/** One `pattern = term` of a definition. */
interface Equation {
  readonly pattern: Pattern;
  readonly term: Term;
}

export function letForm(term: Let, least: number, printer: MlPrinter): MlForm {
  const { bindings, body, sugar } = term;
  const loop = sugar === 'for-to' || sugar === 'for-downto' ? loopIn(body) : null;
  if (loop) {
    const ends = bindings.map((bound) => printer.term(bound.term, conditional));
    const range = separated(ends, sugar === 'for-to' ? ' to' : ' downto', ' ');
    return loopForm(concat(`for ${printer.nameOf(loop.counter)} = `, range), loop.turn, printer);
  }
  const [first] = bindings;
  if (first && isConstructorName(first.binder.name)) {
    const declared = constructorDoc(first.binder, first.term, printer);
    const head =
      sugar === 'effect'
        ? concat('let open struct type _ eff += ', declared, ' end')
        : concat('let exception ', declared);
    return letIn(head, body, least, printer);
  }
  const equations = bindings.map(({ binder, term }) => ({ pattern: binderPattern(binder), term }));
  return letIn(equationsDoc(equations, false, printer), body, least, printer);
}

export function letRecForm(term: LetRec, least: number, printer: MlPrinter): MlForm {
  const loop = term.sugar === 'while' && loopIn(term);
  if (loop)
    return loopForm(concat('while ', printer.term(loop.test, conditional)), loop.turn, printer);
  // The bindings that are not functions are assigned at the start of the body.
  const isFilled = term.bindings.some(({ lambda }) => !lambda);
  const { effects, last } =
    isFilled && term.body.kind === 'sequence' ? term.body : { effects: [], last: term.body };
  const fillings = effects.flatMap((each) => (isDefinition(each) ? each.term : [])).values();
  const equations = term.bindings.map(({ binder, lambda }) => ({
    pattern: binderPattern(binder),
    term: lambda ?? fillings.next().value ?? ELIDED,
  }));
  return letIn(equationsDoc(equations, true, printer), last, least, printer);
}

export function matchForm(term: Match, least: number, printer: MlPrinter): MlForm {
  const clauses = writtenClauses(term, printer);
  const [only, another] = clauses;
  if (only && !another && !only.guard && term.sugar === 'let') {
    const head = equationsDoc([{ pattern: only.pattern, term: term.subject }], false, printer);
    return letIn(head, only.body, least, printer);
  }
  const head = concat('match ', align(printer.term(term.subject, conditional)), ' with');
  return casesForm(head, clauses, printer);
}

/** `let f x = a and y = b`. A function keeps its `fun` if the user wrote one. */
export function equationsDoc(
  equations: readonly Equation[],
  isRecursive: boolean,
  printer: MlPrinter,
): Doc {
  const docs = equations.map(({ pattern, term }, index) => {
    if (pattern.kind === 'binder' && isConstructorName(pattern.binder.name))
      return concat('exception ', constructorDoc(pattern.binder, term, printer));
    const keyword = index > 0 ? 'and ' : isRecursive ? 'let rec ' : 'let ';
    const isName = pattern.kind === 'binder' && !isBlank(pattern.binder);
    const isShort = term.kind === 'lambda' && (!term.sugar || term.sugar === 'continuation');
    const { parameters, body } =
      isName && isShort && !markOf(term)
        ? parametersOf(term, printer)
        : { parameters: [], body: term };
    const left = concat(keyword, mlPattern(pattern, printer.nameOf));
    const head = nest(4, filled([left, ...parameters]));
    return group(head, ' =', nest(2, LINE, printer.term(body, cases)));
  });
  return separated(docs, '', NEWLINE);
}

/** `E` while the constructor is still to be made, and then `E = E₁`. */
function constructorDoc(holder: Binder, made: Term, printer: MlPrinter): Doc {
  const name = printer.nameOf(holder);
  const isNew = made.kind === 'operation' && made.primitive.name === NEW_CONSTRUCTOR;
  return isNew ? subterm(made, () => name) : concat(`${name} = `, printer.term(made, cases));
}

/** `let* x = a and* y = b in e`. Null unless the operands still are a value and the function for the rest. */
export function bindingOperatorForm(
  name: string,
  operands: readonly Term[],
  least: number,
  printer: MlPrinter,
): MlForm | null {
  const [value, rest, extra] = operands;
  if (!name.startsWith('let') || !isBindingOperator(name) || !value || extra) return null;
  const [parameter] =
    rest?.kind === 'lambda' && !rest.sugar && !markOf(rest) ? rest.parameters : [];
  if (rest?.kind !== 'lambda' || !parameter) return null;
  const matched = matchedIn(rest, printer);
  const docs: Doc[] = [];
  const add = (keyword: string, pattern: Pattern, term: Term): number =>
    docs.unshift(
      group(
        `${keyword} `,
        mlPattern(pattern, printer.nameOf),
        ' =',
        nest(2, LINE, printer.term(term, cases)),
      ),
    );
  let [pattern, term] = [matched?.pattern ?? binderPattern(parameter), value];
  for (let and = joinedIn(term, printer); and; and = joinedIn(term, printer)) {
    const [left, right, more] = pattern.kind === 'tuple' ? pattern.items : [];
    if (!left || !right || more) break;
    add(and.name, right, and.right);
    [pattern, term] = [left, and.left];
  }
  add(name, pattern, term);
  return letIn(separated(docs, '', NEWLINE), (matched ?? rest).body, least, printer);
}

/** The parts of `( and* ) left right`. */
function joinedIn(
  term: Term,
  printer: MlPrinter,
): { name: string; left: Term; right: Term } | null {
  if (term.kind !== 'application' || term.callee.kind !== 'application') return null;
  const {
    callee: operator,
    operands: [left],
  } = term.callee;
  const [right] = term.operands;
  if (operator.kind !== 'variable' || [term, term.callee, operator].some(markOf)) return null;
  const name = printer.nameOf(operator.binder);
  return name.startsWith('and') && isBindingOperator(name) && left && right
    ? { name, left, right }
    : null;
}

function letIn(head: Doc, body: Term, least: number, printer: MlPrinter): MlForm {
  return { doc: concat(head, ' in', NEWLINE, printer.term(body, tailOf(least))), precedence: open };
}

function loopForm(head: Doc, turn: Term, printer: MlPrinter): MlForm {
  const doc = group(head, ' do', nest(2, LINE, printer.term(turn, cases)), LINE, 'done');
  return { doc, precedence: negation };
}

/** The parts that the user wrote, of the recursive function that a loop is lowered to. */
function loopIn(term: Term): { counter: Binder; test: Term; turn: Term } | null {
  const code = term.kind === 'letrec' ? term.bindings[0]?.lambda : null;
  const [counter] = code?.parameters ?? [];
  if (!counter || code?.body.kind !== 'if' || code.body.consequent.kind !== 'sequence') return null;
  const [turn] = code.body.consequent.effects;
  return turn ? { counter, test: code.body.test, turn } : null;
}
