// The transitions of Fujii and Asai's Figures 2 and 3, to be read beside rules.ts.

import { impossible } from '../../errors';
import { bind, lookUp } from '../../language/environment';
import { runPrimitive } from '../../language/primitives/define';
import { callOf, enter, noDelimiter, passedValue } from '../../language/reductions';
import type { Order } from '../../language/terms';
import type { Continuation, Value } from '../../language/values';
import type { World } from '../../language/world';
import { append, cons, type Link } from '../../list';
import type { Compiled } from './compile';
import { stepExtension } from './extensions';
import type { Instruction } from './instruction';
import { RULES } from './rules';
import { at, cellsIn, context, delimit, env, environmentOn, goTo, popValues } from './state';
import { returnOn, savedIn, to, under, valueOn } from './state';
import type { Cell, Code, Meta, Segment, Stack, State, Trail } from './state';

type Only<Op> = Instruction & { readonly op: Op };

export function step(state: State, world: World, compiled: Compiled): State {
  const { s: stack, t, m } = state;
  if (state.c === null) return pop(valueOn(stack), t, m);

  // ⟨instruction :: c, top :: s, t, m⟩
  const { head: instruction, tail: later } = state.c;
  const c = at(instruction.next, later);
  const { head: top, tail: s } = stack;

  switch (instruction.op) {
    case 'Const':
      return to(RULES.const, c, cons(instruction.term.value, s), t, m);
    case 'Access': {
      const v = lookUp(instruction.term, environmentOn(stack), world);
      return to(RULES.access, c, cons(v, s), t, m);
    }
    case 'Closure': {
      const [lambda, environment] = [instruction.term, environmentOn(stack)];
      return to(RULES.closure, c, cons<Cell>({ kind: 'closure', lambda, environment }, s), t, m);
    }
    case 'PushEnv':
      return to(RULES['push-env'], c, cons(top, cons(top, s)), t, m);
    case 'PopEnv':
      return to(RULES['pop-env'], c, cons(env(environmentOn(s)), cons(top, under(s))), t, m);
    case 'Op': {
      const { primitive, operands } = instruction.term;
      const popped = popOperands(stack, operands.length, instruction.order);
      return to(RULES.op, c, cons(runPrimitive(primitive, popped.values, world), popped.s), t, m);
    }
    case 'Call':
      return call(instruction, c, state, world, compiled);
    case 'Return':
      return to(RULES.return, returnOn(s).c, cons(top, under(s)), t, m);
    case 'Reset': {
      const K = context(c, s, t);
      return to(RULES.reset, goTo(instruction.body), cons(top, null), null, delimit(K, m));
    }
    case 'Capture':
      return capture(instruction, c, state, world);
    default:
      return stepExtension(instruction, c, state, world);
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
      const ret: Cell = {
        kind: 'return',
        c,
        call: term,
        from: callee.lambda.name ?? callee.lambda.partOf,
      };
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
  const saved = savedIn(k);
  const [{ c, s }, t] = [saved.head, saved.tail];
  world.resume(k, cellsIn(saved));
  switch (k.capture.operator.resumes) {
    case 'delimited':
      return to(RULES['resume-delimited'], c, cons(v, s), t, delimit(K, m));
    case 'composed': {
      const trail = append(t, K, (links) => world.charge(links));
      return to(RULES['resume-composed'], c, cons(v, s), trail, m);
    }
    case 'abortive':
      return to(RULES['resume-abortive'], c, cons(v, s), t, m);
  }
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
