// The transitions of Fujii and Asai's Figures 2 and 3, to be read beside rules.ts.

import { impossible } from '../../errors';
import { assign, bind, bindAll, bindRecursively, lookUp } from '../../language/environment';
import { runPrimitive } from '../../language/primitives/define';
import {
  callOf,
  enter,
  isTrue,
  noDelimiter,
  passedValue,
  selectAfter,
  selectClause,
} from '../../language/reductions';
import type { Selection } from '../../language/reductions';
import type { Order } from '../../language/terms';
import { VOID, type Continuation, type Value } from '../../language/values';
import type { World } from '../../language/world';
import { append, cons, type Link } from '../../list';
import type { Compiled } from './compile';
import type { Instruction, Label } from './instruction';
import { RULES } from './rules';
import {
  cellsIn,
  context,
  delimit,
  env,
  environmentOn,
  popValues,
  returnOn,
  savedIn,
  under,
  valueOn,
} from './state';
import type { Cell, Code, Meta, Segment, Stack, State, Trail } from './state';

type Only<Op> = Instruction & { readonly op: Op };

export function step(state: State, world: World, compiled: Compiled): State {
  const { s: stack, t, m } = state;
  if (state.c === null) return pop(valueOn(stack), t, m);

  const { head: instruction, tail: later } = state.c;
  const c = at(instruction.next, later);
  const s = stack.tail;

  switch (instruction.op) {
    case 'Const':
      return to(RULES.const, c, cons(instruction.term.value, s), t, m);
    case 'Access':
      return to(
        RULES.access,
        c,
        cons(lookUp(instruction.term, environmentOn(stack), world), s),
        t,
        m,
      );
    case 'Closure': {
      const closure: Value = {
        kind: 'closure',
        lambda: instruction.term,
        environment: environmentOn(stack),
      };
      return to(RULES.closure, c, cons(closure, s), t, m);
    }
    case 'PushEnv':
      return to(RULES['push-env'], c, cons(stack.head, stack), t, m);
    case 'PopEnv':
      return to(RULES['pop-env'], c, cons(env(environmentOn(s)), cons(stack.head, under(s))), t, m);
    case 'Op': {
      const { primitive, operands } = instruction.term;
      const popped = popOperands(stack, operands.length, instruction.order);
      return to(RULES.op, c, cons(runPrimitive(primitive, popped.values, world), popped.s), t, m);
    }
    case 'Call':
      return call(instruction, c, state, world, compiled);
    case 'Return':
      return to(RULES.return, returnOn(s).c, cons(stack.head, under(s)), t, m);
    case 'Reset':
      return to(
        RULES.reset,
        goTo(instruction.body),
        cons(stack.head, null),
        null,
        delimit(context(c, s, t), m),
      );
    case 'Capture':
      return capture(instruction, c, state, world);

    // Extensions
    case 'Global':
      return to(RULES.global, c, cons(lookUp(instruction.term, null, world), s), t, m);
    case 'Branch': {
      const branch = isTrue(valueOn(stack), world) ? c : goTo(instruction.otherwise, later);
      return to(RULES.branch, branch, cons(env(environmentOn(s)), under(s)), t, m);
    }
    case 'Bind': {
      const binders = instruction.term.bindings.map((binding) => binding.binder);
      const earlier = popValues(under(s), binders.length - 1);
      const inner = bindAll(binders, [...earlier.values, valueOn(stack)], environmentOn(s), world);
      return to(RULES.bind, c, cons(env(inner), earlier.s), t, m);
    }
    case 'LetRec':
      return to(
        RULES.letrec,
        c,
        cons(env(bindRecursively(instruction.term, environmentOn(stack), world)), s),
        t,
        m,
      );
    case 'Drop':
      return to(RULES.drop, c, cons(env(environmentOn(s)), under(s)), t, m);
    case 'Match': {
      const subject = valueOn(stack);
      const selection = selectClause(instruction.term, 0, subject, environmentOn(s), world);
      return to(
        RULES.match,
        goTo(instruction.clauses[selection.index], later),
        clauseStack(selection, subject, under(s)),
        t,
        m,
      );
    }
    case 'Guard': {
      const [inner, subject, rest] = [environmentOn(s), valueOn(under(s)), under(under(s))];
      if (isTrue(valueOn(stack), world)) return to(RULES.guard, c, cons(env(inner), rest), t, m);
      const selection = selectAfter(instruction.term, instruction.index, subject, inner, world);
      return to(
        RULES.guard,
        goTo(instruction.clauses[selection.index], later),
        clauseStack(selection, subject, rest),
        t,
        m,
      );
    }
    case 'Assign':
      assign(instruction.term, valueOn(stack), environmentOn(s), world);
      return to(RULES.assign, c, cons(VOID, under(s)), t, m);
    case 'Abort':
      return to(RULES.abort, null, cons(stack.head, null), null, m);
  }
}

/** The code has ended, so v goes to the trail or, failing that, out of the delimiter. */
function pop(v: Value, t: Trail, m: Meta): State {
  if (t !== null) return to(RULES['pop-trail'], t.head.c, cons(v, t.head.s), t.tail, m);
  const { head: K, tail } = m ?? impossible('a final state has no step');
  return to(RULES['pop-meta'], K.head.c, cons(v, K.head.s), K.tail, tail);
}

function call(
  { term, order }: Only<'Call'>,
  c: Code,
  state: State,
  world: World,
  compiled: Compiled,
): State {
  const { t, m } = state;
  const { values, s } = popOperands(state.s, term.operands.length + 1, order);
  const { callee, args } = callOf(values, world);
  switch (callee.kind) {
    case 'closure': {
      const ret: Cell = { kind: 'return', c, call: term, from: callee.lambda.name };
      const stack = cons(env(enter(callee, args, world)), cons(ret, s));
      return to(RULES.call, goTo(compiled.functions.get(callee.lambda)), stack, t, m);
    }
    case 'continuation':
      return resume(callee, passedValue(args), context(c, s, t), m, world);
    case 'primitive':
      return to(RULES['call-primitive'], c, cons(runPrimitive(callee, args, world), s), t, m);
  }
}

function capture({ term, body }: Only<'Capture'>, c: Code, state: State, world: World): State {
  const { t, m } = state;
  const { operator } = term;
  const s = state.s.tail;
  const K = context(c, s, t);
  const k = world.capture(term, K, cellsIn(K));
  const inner = env(bind(term.binder, k, environmentOn(state.s), world));
  const rule = RULES[operator.name];

  if (!operator.clearsContext) return to(rule, goTo(body, c), cons(inner, s), t, m);
  if (!operator.removesDelimiter) return to(rule, goTo(body), cons(inner, null), null, m);
  if (m === null) throw noDelimiter(term, world);
  if (m.tail === null) world.lastDelimiterTakenBy = k;
  const { head: outer, tail: t0 } = m.head;
  return to(rule, goTo(body, outer.c), cons(inner, outer.s), t0, m.tail);
}

/** K is the caller's context. */
function resume(k: Continuation, v: Value, K: Link<Segment>, m: Meta, world: World): State {
  const {
    head: { c, s },
    tail: t,
  } = savedIn(k);
  world.resume(k, cellsIn(savedIn(k)));
  switch (k.capture.operator.resumes) {
    case 'delimited':
      return to(RULES['resume-delimited'], c, cons(v, s), t, delimit(K, m));
    case 'composed':
      return to(
        RULES['resume-composed'],
        c,
        cons(v, s),
        append(t, K, (links) => world.charge(links)),
        m,
      );
    case 'abortive':
      return to(RULES['resume-abortive'], c, cons(v, s), t, m);
  }
}

function to(rule: State['rule'], c: Code, s: Link<Cell>, t: Trail, m: Meta): State {
  return { rule, c, s, t, m };
}

/** Passing from one code pointer to the next is not a step. */
function at(instruction: Instruction | null, later: Code): Code {
  return instruction === null ? later : cons(instruction, later);
}

export function goTo(label: Label | undefined, later: Code = null): Code {
  return cons(label?.instruction ?? impossible('code that was not compiled'), later);
}

/** The operands as they are written. With none, it is the environment that is on top. */
export function popOperands(
  stack: Link<Cell>,
  count: number,
  order: Order,
): { values: Value[]; s: Stack } {
  const popped = popValues(count === 0 ? stack.tail : stack, count);
  if (order === 'right-to-left') popped.values.reverse();
  return popped;
}

/** A clause with a guard keeps the subject, in case the later clauses need it. */
function clauseStack({ clause, environment }: Selection, subject: Value, s: Stack): Link<Cell> {
  return cons(env(environment), clause.guard ? cons(subject, s) : s);
}
