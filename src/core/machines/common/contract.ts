// What a term does once the parts that it needs are values: `if true then a else b` goes on as a,
// and `1 + 2` gives 3. Such a term is a redex, and that step is its contraction.
//
// Contracting is the same on every machine. The machines differ in where the parts, their values
// and the environment wait in the meantime. So a machine gathers those, calls `contract`, and puts
// what comes back in its own registers. It keeps the contraction in its next state, and `told` in
// phrases.ts makes the step's sentence from it.

import { impossible, ProgramError } from '../../base/errors';
import { LimitError } from '../../base/limits';
import { count } from '../../base/text';
import { callOf, enter, passedValue } from '../../runtime/calls';
import { clausesIn } from '../../runtime/control/cases';
import { assign, bindAll, bindRecursively, lookUp } from '../../runtime/environment';
import type { Environment } from '../../runtime/environment';
import { arrangedCall } from '../../runtime/labels';
import { checkSingle, wrongCount } from '../../runtime/multiple';
import { runPrimitive } from '../../runtime/primitives/define';
import {
  spineOf,
  unlist,
  VOID,
  type Continuation,
  type Primitive,
  type Value,
} from '../../runtime/values';
import type { World } from '../../runtime/world';
import { matches, receivesValues, valueFound, valuesWanted } from '../../terms/patterns';
import type { Binder, Lambda, Match, Operation, Sequence, Term } from '../../terms/terms';
import type { Position } from './position';

export type Contraction = ToValue | ToTerm | ToBody | ToContinuation;

interface Contracted {
  readonly redex: Term;
  /** The values of the redex's parts, in the order in which they are written. */
  readonly operands: readonly Value[];
}

/** The redex gave a value. */
interface ToValue extends Contracted {
  readonly rule: 'const' | 'global' | 'op' | 'call-primitive' | 'assign';
  readonly term?: undefined;
  readonly value: Value;
}

/** The redex goes on as one of its subterms. */
export interface ToTerm extends Contracted {
  readonly rule: 'branch' | 'bind' | 'letrec' | 'drop' | 'match' | 'guard';
  readonly term: Term;
  readonly environment: Environment;
  /** The index of the branch or the clause that it chose, if it chose one. */
  readonly choice: number | null;
  /**
   * Set if the redex needs that subterm's value, as a match needs a guard's. The redex then waits
   * at this position, and keeps the operands that come before it.
   */
  readonly waiting: Position | null;
}

/** The redex called a closure, and goes on as its body. */
export interface ToBody extends Contracted {
  readonly rule: 'call';
  readonly lambda: Lambda;
  readonly term: Term;
  readonly environment: Environment;
}

/** The redex called a continuation. The machine passes it the value, by `resume` in control.ts. */
export interface ToContinuation extends Contracted {
  readonly rule: 'resume';
  readonly term?: undefined;
  readonly k: Continuation;
  readonly value: Value;
}

/**
 * The program went wrong, as in `1 / 0`. The machine gets this as a result while it still has the
 * redex's continuation in hand, and decides what follows. To end the run, it throws the error.
 */
export interface Failure {
  readonly rule: 'fail';
  readonly error: ProgramError;
}

/** The redex calls something that works on tagged prompts. The machine passes it to `makeMove`. */
export interface ControlCall {
  readonly rule: 'move';
  readonly redex: Term;
  readonly callee: Primitive | Continuation;
  readonly args: readonly Value[];
}

/**
 * A sequence is contracted once for each effect, and a match once more for each guard. `passed` is
 * how many effects or clauses are over. The operands for a guard are the subject and its own value.
 */
export function contract(
  redex: Term,
  operands: readonly Value[],
  environment: Environment,
  world: World,
  passed = 0,
): Contraction | ControlCall | Failure {
  try {
    return contractOrThrow(redex, operands, environment, world, passed);
  } catch (thrown) {
    return failure(thrown);
  }
}

/** `contract` for a caller that knows the kind of its redex, which is slow to read from a term. */
export function operate(
  redex: Operation,
  operands: readonly Value[],
  world: World,
): ToValue | ControlCall | Failure {
  try {
    if (world.seen.multipleValues && !redex.primitive.takesValues) checkSingle(operands, world);
    const { primitive: callee } = redex;
    if (callee.control) return { rule: 'move', redex, callee, args: operands };
    return toValue('op', redex, operands, runPrimitive(redex.primitive, operands, world));
  } catch (thrown) {
    return failure(thrown);
  }
}

/** The same for an application. */
export function apply(
  redex: Term,
  operands: readonly Value[],
  world: World,
): Contraction | ControlCall | Failure {
  return world.hasLabels ? applyByLabels(redex, operands, world) : call(redex, operands, world);
}

function applyByLabels(
  redex: Term,
  operands: readonly Value[],
  world: World,
): Contraction | ControlCall | Failure {
  try {
    const label = redex.kind === 'application' ? redex.label : undefined;
    const next = arrangedCall(operands, label, redex.span, world);
    if (next.call) return call(redex, next.call, world);
    if (!next.closure) return toValue('call-primitive', redex, operands, next.value);
    const [{ lambda }, environment] = [next.closure, enter(next.closure, next.args, world)];
    return { rule: 'call', redex, operands, lambda, term: lambda.body, environment };
  } catch (thrown) {
    return failure(thrown);
  }
}

function call(
  redex: Term,
  operands: readonly Value[],
  world: World,
): Contraction | ControlCall | Failure {
  try {
    const { callee, args } = callOf(operands, world);
    switch (callee.kind) {
      case 'closure': {
        const { lambda } = callee;
        const environment = enter(callee, args, world);
        return { rule: 'call', redex, operands, lambda, term: lambda.body, environment };
      }
      case 'primitive': {
        const placed = callee.deferred ? { ...redex, span: callee.deferred.span } : redex;
        if (callee.control) return { rule: 'move', redex: placed, callee, args };
        const value = runPrimitive(callee, args, world);
        // A call that was deferred is made now.
        if (callee.deferred) return apply(placed, unlist(value).items, world);
        return toValue('call-primitive', redex, operands, value);
      }
      case 'continuation':
        if (callee.reach) return { rule: 'move', redex, callee, args };
        return { rule: 'resume', redex, operands, k: callee, value: passedValue(args, world) };
    }
  } catch (thrown) {
    return failure(thrown);
  }
}

/** Where a match waits for the guard of this clause. Null if the clause has none. */
export function guardPosition(term: Match, clause: number): Position | null {
  const guard = term.clauses[clause]?.guard;
  return guard ? { term, parts: [term.subject, guard], index: 1, passed: clause } : null;
}

/** Where a sequence waits for this effect. Null past the last one. */
export function effectPosition(term: Sequence, passed: number): Position | null {
  const effect = term.effects[passed];
  return effect ? { term, parts: [effect], index: 0, passed } : null;
}

function contractOrThrow(
  redex: Term,
  operands: readonly Value[],
  ρ: Environment,
  world: World,
  passed: number,
): Contraction | ControlCall | Failure {
  if (world.seen.multipleValues && wantsSingle(redex)) checkSingle(operands, world);
  switch (redex.kind) {
    case 'operation':
      return operate(redex, operands, world);
    case 'application':
      return apply(redex, operands, world);
    case 'global':
      return toValue('global', redex, operands, lookUp(redex, null, world));
    case 'constant':
      return toValue('const', redex, operands, redex.value);
    case 'if':
      return isTrue(last(operands), world)
        ? toTerm('branch', redex, operands, redex.consequent, ρ, 0)
        : toTerm('branch', redex, operands, redex.alternative, ρ, 1);
    case 'let': {
      const binders = redex.bindings.map(({ binder }) => binder);
      return toTerm('bind', redex, operands, redex.body, bindAll(binders, operands, ρ, world));
    }
    case 'letrec':
      return toTerm('letrec', redex, operands, redex.body, bindRecursively(redex, ρ, world));
    case 'sequence': {
      const next = effectPosition(redex, passed + operands.length);
      return toTerm('drop', redex, operands, next?.parts[0] ?? redex.last, ρ, null, next);
    }
    case 'match':
      return operands.length === 1
        ? chooseClause('match', redex, operands, 0, ρ, world)
        : afterGuard(redex, operands, passed, ρ, world);
    case 'assignment':
      assign(redex, last(operands), ρ, world);
      return toValue('assign', redex, operands, VOID);
    // With no default case, a new kind of term must be added here or above.
    case 'variable':
    case 'lambda':
    case 'delimiter':
    case 'capture':
    case 'abort':
      return impossible(`each machine has its own rule for a ${redex.kind}`);
  }
}

/** A sequence drops any number of values, and for a call it depends on what is called. */
function wantsSingle(redex: Term): boolean {
  if (redex.kind === 'match') return !receivesValues(redex);
  if (redex.kind === 'let') return !redex.keepsValues;
  return redex.kind === 'if' || redex.kind === 'assignment';
}

function failure(thrown: unknown): Failure {
  // A limit belongs to the run and not to the program, so it is no failure.
  if (!(thrown instanceof ProgramError) || thrown instanceof LimitError) throw thrown;
  return { rule: 'fail', error: thrown };
}

function isTrue(condition: Value, world: World): boolean {
  if (typeof condition === 'boolean') return condition;
  if (world.notation.conditions === 'any') return true;
  throw new ProgramError(
    'type',
    `A condition must be true or false, but this is ${world.describe(condition)}.`,
  );
}

/** Goes on with the first clause, from `first` on, whose pattern fits: with its guard, if any. */
function chooseClause(
  rule: 'match' | 'guard',
  redex: Match,
  operands: readonly Value[],
  first: number,
  outer: Environment,
  world: World,
): ToTerm {
  const subject = operands[0] ?? impossible('a match without a subject');
  const found = new Map<Binder, Value>();
  const clauses = redex.constructors ? clausesIn(redex, outer, world) : redex.clauses;
  for (let index = first; index < clauses.length; index++) {
    const clause = clauses[index];
    if (!clause || !matches(clause.pattern, subject, found, world)) continue;
    const values = clause.binders.map((binder) => valueFound(binder, found));
    const inner = bindAll(clause.binders, values, outer, world);
    const next = clause.guard ?? clause.body;
    return toTerm(rule, redex, operands, next, inner, index, guardPosition(redex, index));
  }
  const wanted = valuesWanted(redex, subject);
  if (wanted) throw wrongCount(wanted, subject, world);
  if (redex.sugar === 'case-lambda')
    throw new ProgramError(
      'arity',
      `No case of this function takes ${count(spineOf(subject).length, 'argument')}.`,
    );
  const given = world.describe(subject);
  // The library's own code has a case for every value of the right type.
  if (!redex.span) {
    const isOfLists = redex.clauses.some(({ pattern }) => pattern.kind === 'list');
    const complaint = isOfLists ? 'expects a list, but was given' : 'cannot take';
    throw new ProgramError('type', `This function ${complaint} ${given}.`);
  }
  throw new ProgramError('no-match', `No case of this match fits ${given}.`);
}

/** `inner` has the bindings of the guard's clause, which the later clauses do not get. */
function afterGuard(
  redex: Match,
  operands: readonly Value[],
  index: number,
  inner: Environment,
  world: World,
): ToTerm {
  const { body, binders } = redex.clauses[index] ?? impossible('a guard without its clause');
  if (isTrue(last(operands), world)) return toTerm('guard', redex, operands, body, inner);
  const outer = binders.reduce((environment) => environment?.outer ?? null, inner);
  return chooseClause('guard', redex, operands, index + 1, outer, world);
}

function last(operands: readonly Value[]): Value {
  return operands[operands.length - 1] ?? impossible('a redex without its operand');
}

function toValue(
  rule: ToValue['rule'],
  redex: Term,
  operands: readonly Value[],
  value: Value,
): ToValue {
  return { rule, redex, operands, value };
}

function toTerm(
  rule: ToTerm['rule'],
  redex: Term,
  operands: readonly Value[],
  term: Term,
  environment: Environment,
  choice: number | null = null,
  waiting: Position | null = null,
): ToTerm {
  return { rule, redex, operands, term, environment, choice, waiting };
}
