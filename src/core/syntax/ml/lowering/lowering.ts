// ML's last pass, from the resolved syntax tree to core terms. This file goes through the tree. The
// others in this folder each build one kind of term from parts that are already lowered.

import { impossible, type Span } from '../../../base/errors';
import { complete, descend, mapTask, type Task } from '../../../base/recursion';
import * as make from '../../../terms/builders';
import type { Binder, Clause, Form, Global, Lambda, Program, Term } from '../../../terms/terms';
import { Globals } from '../../common/scope';
import { Source } from '../../common/source';
import { captureWritten } from '../grammar/keywords';
import { standingAlone } from '../grammar/precedence';
import { ML_CONSTANTS, ML_FUNCTIONS, ML_PRIMITIVES, mlCall } from '../library';
import {
  spanning,
  ungrouped,
  type Case,
  type LetDefinition,
  type Phrase,
} from '../reader/expression';
import { resolveProgram } from '../resolver/resolve';
import type { AsResolved, BuiltIn, Resolved } from '../resolver/resolved';
import { warnOfSlips } from '../slips';
import { AMONG_HANDLERS, needsOtherCode, warnOfSorts } from './among-handlers';
import { directCall } from './application';
import { binderFor, letRec, plainLet, topLevelForms, type Equation } from './binding';
import { CONSTRUCT, newConstructor, withConstructorsHeld } from './constructors';
import { arrayTerm, constructed, listTerm, tupleTerm } from './data';
import { byCases, curried, namedFunction, withDefault } from './functions';
import { handlerTerm, markedIfNone, withHandlers } from './handlers';
import { forLoop, whileLoop } from './loops';
import { copyTerm, fieldAssignment, fieldTerm, recordTerm } from './records';

/** The code of each library function that is written in ML. */
type LibraryText = ReadonlyMap<string, string>;

export function readMl(source: Source): Program {
  const phrases = resolveProgram(source);
  warnOfSlips(phrases, source);
  const lowered = (code: LibraryText): Program => {
    const globals = new Globals();
    return globals.program(formsOf(phrases, source, globals, code));
  };
  const program = lowered(ML_FUNCTIONS);
  if (needsOtherCode(program))
    return withHandlers(lowered(new Map([...ML_FUNCTIONS, ...AMONG_HANDLERS])), source);
  warnOfSorts(program, source);
  return withHandlers(program, source);
}

function formsOf(
  phrases: readonly Phrase<AsResolved>[],
  source: Source,
  globals: Globals,
  code: LibraryText,
): Form[] {
  const lowering = new Lowering(source, globals, code);
  return phrases.flatMap((phrase) => complete(lowering.phrase(phrase))).map(lowering.finished);
}

class Lowering {
  /** The global that holds each top-level name. */
  private readonly slots = new Map<Binder, Global>();

  constructor(
    private readonly source: Source,
    private readonly globals: Globals,
    private readonly code: LibraryText,
  ) {}

  *phrase(phrase: Phrase<AsResolved>): Task<Form[]> {
    if (phrase.kind === 'expression')
      return [{ kind: 'expression', term: yield* this.term(phrase.expression) }];
    if (phrase.kind !== 'definition') return [];
    for (const binder of phrase.definition.bindings.flatMap(({ pattern }) => pattern.binders))
      this.slots.set(binder, this.globals.declare(standingAlone(binder.name)));
    return topLevelForms(yield* this.equations(phrase.definition), this.slots);
  }

  readonly finished = (form: Form): Form =>
    ({ ...form, term: withConstructorsHeld(form.term, this.variable) }) as Form;

  private readonly variable = (binder: Binder, span: Span | null): Term => {
    const global = this.slots.get(binder);
    return global ? make.globalVariable(global, span) : make.variable(binder, span);
  };

  private readonly term = (form: Resolved): Task<Term> => descend(this.layer(form));

  private *layer(form: Resolved): Task<Term> {
    const { term } = this;
    const span = this.source.span(form);
    switch (form.kind) {
      case 'literal':
        return make.constant(form.value, span);
      case 'variable':
        return this.variable(form.binder, span);
      case 'built-in':
        return this.builtIn(form, span);
      case 'constructor':
        return form.holder ? this.variable(form.holder, span) : constructed(form, null, span);
      case 'new-constructor':
        return newConstructor(form.name, form.taken, span);
      case 'group':
        return yield* term(form.inner);
      case 'tuple':
        return tupleTerm(yield* mapTask(form.items, term), span);
      case 'list':
        return listTerm(yield* mapTask(form.items, term), span);
      case 'array':
        return arrayTerm(yield* mapTask(form.items, term), span);
      case 'record': {
        const base = form.base && (yield* term(form.base));
        const fields = form.fields.map(({ name }) => name);
        const values = yield* mapTask(form.fields, ({ value }) => term(value));
        if (base) return copyTerm(fields, [base, ...values], span);
        return form.type
          ? recordTerm(form.type, fields, values, span)
          : mlCall('ref', values, span);
      }
      case 'field':
        return fieldTerm(yield* term(form.record), form.field, span);
      case 'labelled':
        return yield* term(form.value);
      case 'sequence':
        return make.sequence(yield* mapTask(form.items, term), span);
      case 'application':
        return yield* this.call(form);
      case 'if': {
        const [test, consequent] = [yield* term(form.test), yield* term(form.consequent)];
        if (!form.alternative)
          return make.conditional([test, consequent, make.nothing(span)], span, 'one-armed');
        return make.conditional([test, consequent, yield* term(form.alternative)], span);
      }
      case 'let': {
        const { isRecursive, bindings } = form.definition;
        const equations = yield* this.equations(form.definition);
        const whole = (isRecursive ? letRec : plainLet)(equations, yield* term(form.body), span);
        const isEffect = bindings.some(({ value }) => 'isException' in value && !value.isException);
        return isEffect && whole.kind === 'let' ? { ...whole, sugar: 'effect' } : whole;
      }
      case 'fun':
        return yield* this.function(form, span);
      case 'handle': {
        const body = yield* term(form.body);
        const clauses = yield* mapTask(form.cases, (each) => this.clause(each));
        return handlerTerm(form, body, clauses, span);
      }
      case 'match': {
        const subject = form.subject && (yield* term(form.subject));
        const written = yield* mapTask(form.cases, (each) => this.clause(each));
        const clauses = written.map(markedIfNone);
        return subject
          ? make.match(subject, clauses, span)
          : markedIfNone(byCases(clauses, span, 'function'));
      }
      case 'for': {
        const [counter = make.newBinder('i')] = form.counter.binders;
        const bounds = [yield* term(form.first), yield* term(form.last)] as const;
        return forLoop(counter, bounds, form.direction, yield* term(form.body), span);
      }
      case 'while':
        return whileLoop(yield* term(form.test), yield* term(form.body), span);
      case 'capture': {
        const { operator: writtenAs, sugar } = form;
        const capture = captureWritten(writtenAs) ?? impossible('a capture');
        const binder = binderFor(form.continuation.pattern) ?? impossible('a name');
        const body = yield* term(form.body);
        return { kind: 'capture', ...capture, binder, body, span, sugar, writtenAs };
      }
      case 'delimited': {
        const body = yield* term(form.body);
        return { kind: 'delimiter', level: form.level, body, span, sugar: 'brackets' };
      }
    }
  }

  /** `fun a b -> e` is `fun a -> fun b -> e`. */
  private *function(form: Resolved & { kind: 'fun' }, span: Span | null): Task<Term> {
    const fallbacks: (Term | undefined)[] = [];
    for (const each of form.labels ?? [])
      fallbacks.push(each?.fallback ? yield* this.term(each.fallback) : undefined);
    return form.parameters.reduceRight(
      (body, { pattern, binders }, i): Term => {
        const [clause, fallback, label] = [
          { pattern, binders, body },
          fallbacks[i],
          form.labels?.[i]?.label,
        ];
        const plain = fallback
          ? withDefault(clause, fallback, span, form.sugar)
          : markedIfNone(byCases([clause], span, form.sugar));
        return label ? { ...plain, label } : plain;
      },
      yield* this.term(form.body),
    );
  }

  private *clause({ pattern: bound, guard, body }: Case<AsResolved>): Task<Clause> {
    const { pattern, binders } = bound;
    const guarded = guard && { guard: yield* this.term(guard) };
    return { pattern, binders, ...guarded, body: yield* this.term(body) };
  }

  private *equations({ bindings }: LetDefinition<AsResolved>): Task<Equation[]> {
    const equations: Equation[] = [];
    for (const binding of bindings) {
      const { pattern, binders } = binding.pattern;
      const name = pattern.kind === 'binder' ? pattern.binder.name : '_';
      const term = namedFunction(yield* this.term(binding.value), name);
      equations.push({ pattern, binders, term, span: this.source.span(binding) });
    }
    return equations;
  }

  /** `f a b` is `(f a) b`, except that a direct call takes its first operands together. */
  private *call(call: Resolved & { kind: 'application' }): Task<Term> {
    const { callee, operands } = call;
    const spanOf = (taken: number): Span | null =>
      this.source.span(
        taken < operands.length ? spanning(call, operands[taken - 1] ?? call) : call,
      );
    const [head, [first, second]] = [ungrouped<AsResolved>(callee), operands];
    if (head.kind === 'constructor' && head.holder)
      return make.operation(CONSTRUCT, yield* mapTask([head, ...operands], this.term), spanOf(1));
    if (head.kind === 'built-in' && head.name === '<-' && first?.kind === 'field' && second) {
      const [record, content] = [yield* this.term(first.record), yield* this.term(second)];
      return fieldAssignment(record, first.field, content, spanOf(2));
    }
    const direct = directCall(callee, operands);
    let taken = direct?.takes ?? 0;
    let term = direct
      ? direct.build(spanOf(taken), ...(yield* mapTask(operands.slice(0, taken), this.term)))
      : yield* this.term(callee);
    for (const operand of operands.slice(taken)) {
      const applied = make.application(term, [yield* this.term(operand)], spanOf(++taken));
      term = operand.kind === 'labelled' ? { ...applied, label: operand.label } : applied;
    }
    return term;
  }

  /** A built-in as a value. Unless it is a constant or a primitive of one operand, that is a library function. */
  private builtIn({ name, writtenAs: written }: BuiltIn, span: Span | null): Term {
    const writtenAs = standingAlone(written);
    const [primitive, value] = [ML_PRIMITIVES.get(name), ML_CONSTANTS.get(name)];
    if (value !== undefined) return { ...make.constant(value, span), writtenAs: name };
    if (primitive?.arity[0] === 1) return { ...make.constant(primitive, span), writtenAs };
    const global = this.globals.libraryFunction(standingAlone(name), () =>
      namedFunction(primitive ? curried(primitive, [], null) : this.library(name), name),
    );
    return { ...make.globalVariable(global, span), writtenAs };
  }

  /** The library's code is read by itself, and so sees none of the user's names. */
  private library(name: string): Lambda {
    const control = name === 'throw' ? 'fun k v -> k v' : `fun f -> ${name} f`;
    const source = new Source(this.code.get(name) ?? control, true);
    const [form] = formsOf(resolveProgram(source), source, this.globals, this.code);
    return form?.term.kind === 'lambda' ? form.term : impossible(`${name} is not a function`);
  }
}
