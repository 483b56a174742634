// The transitions of Fujii and Asai's Figures 2 and 3, to be read beside rules.ts. The code of an
// expression finds the environment on top of the stack, and leaves its value there instead.

import { ProgramError } from '../../../base/errors';
import { elements, type Link } from '../../../base/list';
import type { Rule } from '../../../base/snapshot';
import { lookUp } from '../../../runtime/environment';
import { promptOf } from '../../../runtime/prompts';
import type { World } from '../../../runtime/world';
import { apply, contract, operate } from '../../common/contract';
import type { Contraction, ControlCall, Failure, ToBody } from '../../common/contract';
import { abort, capture, resume, underPrompt } from '../../common/control';
import { leavePrompt, makeMove, type AfterMove } from '../../common/moves';
import type { Term } from '../../../terms/terms';
import type { CompiledProgram } from './compile';
import { isTailPosition, type Extension, type Instruction, type Placement } from './instruction';
import type { VmRules } from './rules';
import { at, codeAt, env, environmentOn, envOn, popOperands, popValues } from './stack';
import { isRet, push, returnOn, under, valueOn } from './stack';
import type { CodePointers, Ret, StackCell, VmStack } from './stack';
import type { CodeContexts, CodeContinuation, CodeState } from './state';

export class CodeTransitions<R> {
  constructor(
    private readonly compiled: CompiledProgram,
    private readonly contexts: CodeContexts<R>,
    private readonly rules: VmRules,
  ) {}

  /**
   * ⟨instruction :: c, top :: s, registers⟩. Only the four commonest rules are here, which keeps
   * the method small enough for a JavaScript engine to inline in the loop that runs it.
   */
  step(state: CodeState<R>, world: World): CodeState<R> {
    if (state.c === null) return this.unwind(state, world);
    const { rules } = this;
    const { s: stack, registers } = state;
    const { head: top, tail: s } = stack;
    const instruction = state.c.head;
    const c = at(instruction.next, state.c.tail);

    switch (instruction.op) {
      case 'Const':
        return to(rules.const, c, push(instruction.term.value, s), registers);
      case 'Access': {
        const v = lookUp(instruction.term, environmentOn(stack), world);
        return to(rules.access, c, push(v, s), registers);
      }
      case 'PushEnv':
        return to(rules['push-env'], c, push(top, stack), registers);
      case 'PopEnv':
        return to(rules['pop-env'], c, push(envOn(s), push(top, under(s))), registers);
      default:
        return this.execute(instruction, c, state, world);
    }
  }

  /** `step`, for a program that can handle the failure of a name that has no value yet. */
  stepOrRaise(state: CodeState<R>, world: World): CodeState<R> {
    const { c, s, registers } = state;
    if (c?.head.op !== 'Access' && c?.head.op !== 'Global') return this.step(state, world);
    try {
      return this.step(state, world);
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      const { term, next } = c.head;
      return this.proceed(
        { rule: 'fail', error },
        term,
        at(next, c.tail),
        s.tail,
        registers,
        world,
      );
    }
  }

  /** The other instructions. */
  private execute(
    instruction: Exclude<Instruction, { op: 'Const' | 'Access' | 'PushEnv' | 'PopEnv' }>,
    c: CodePointers,
    state: CodeState<R>,
    world: World,
  ): CodeState<R> {
    const { contexts, rules } = this;
    const { s: stack, registers } = state;
    const { head: top, tail: s } = stack;

    switch (instruction.op) {
      case 'Closure': {
        const v = world.closure(instruction.term, environmentOn(stack));
        return to(rules.closure, c, push(v, s), registers);
      }
      case 'Op': {
        const popped = popOperands(stack, instruction.operands, instruction.order);
        const done = operate(instruction.term, popped.values, world);
        if (done.rule === 'fail' || done.rule === 'move')
          return this.proceed(done, instruction.term, c, popped.s, registers, world);
        return to(rules.op, c, push(done.value, popped.s), registers, done);
      }
      case 'Call': {
        const popped = popOperands(stack, instruction.operands, instruction.order);
        const done = apply(instruction.term, popped.values, world);
        return this.proceed(done, instruction.term, c, popped.s, registers, world);
      }
      case 'Return':
        return to(rules.return, returnOn(s).c, push(top, under(s)), registers);
      case 'Reset': {
        const K = underPrompt(contexts, { c, s, registers }, promptOf(instruction.term), world);
        return give(rules.reset, top, K, codeAt(instruction.body));
      }
      case 'Capture': {
        const ρ = environmentOn(stack);
        const body = capture(contexts, instruction.term, ρ, { c, s, registers }, world);
        if (body.rule === 'fail')
          return this.proceed(body, instruction.term, c, s, registers, world);
        const code = codeAt(instruction.body, body.K.c);
        return give(rules[body.rule], env(body.environment), body.K, code);
      }

      // Extensions
      case 'Global':
        return to(rules.global, c, push(lookUp(instruction.term, null, world), s), registers);
      case 'Abort':
        return give(rules.abort, top, abort(contexts, { c, s, registers }));
      default:
        return this.extension(instruction, c, state, world);
    }
  }

  /** The code has ended, so its value goes to the trail or, failing that, out of the delimiter. */
  private unwind({ s, registers }: CodeState<R>, world: World): CodeState<R> {
    const ended = { c: null, s: s.tail, registers };
    const { 0: rule, 1: K } = this.contexts.unwind(ended, world);
    const left = rule === 'pop-meta' && leavePrompt(this.contexts, valueOn(s), ended, world);
    return left ? this.afterMove(left) : give(this.rules[rule], s.head, K);
  }

  private afterMove(after: AfterMove<CodeContinuation<R>>): CodeState<R> {
    const { rule, move, K } = after;
    const { c, s, registers } = after.body
      ? this.call(after.body, K.c, K.s, K.registers)
      : give(rule, after.value, K);
    return { ...to(rule, c, s, registers), move };
  }

  /** The state after a contraction. The code c and the stack s wait for the redex's value. */
  private proceed(
    done: Contraction | ControlCall | Failure,
    redex: Term,
    c: CodePointers,
    s: VmStack,
    registers: R,
    world: World,
  ): CodeState<R> {
    const { rules } = this;
    switch (done.rule) {
      case 'call':
        return this.call(done, c, s, registers);
      case 'resume': {
        const { 0: rule, 1: K } = resume(this.contexts, done.k, { c, s, registers }, world);
        return to(rules[rule], K.c, push(done.value, K.s), K.registers, done);
      }
      case 'move':
      case 'fail': {
        const placed = done.rule === 'fail' && world.raising ? placedOn(redex, s) : redex;
        return this.afterMove(makeMove(this.contexts, done, placed, { c, s, registers }, world));
      }

      // Extensions
      default: {
        const rule = rules[done.rule];
        if (!done.term) return to(rule, c, push(done.value, s), registers, done);
        const { operands, environment, waiting } = done;
        const kept = waiting
          ? operands.slice(0, waiting.index).reduce<VmStack>((under, v) => push(v, under), s)
          : s;
        return to(rule, c, push(env(environment), kept), registers, done);
      }
    }
  }

  private call(done: ToBody, c: CodePointers, s: VmStack, registers: R): CodeState<R> {
    const { redex } = done;
    const block = this.compiled.functions.get(done.lambda);
    const body = codeAt(block);
    const inner = env(done.environment);
    const from = block?.function;
    if (this.compiled.tailCalls && isTailPosition(c?.head)) {
      // An error in the library is shown at the user's last call, so the address keeps that one.
      const old = returnOn(s);
      const reused: Ret = { ...old, call: redex.span ? redex : old.call, from };
      return to(
        this.rules['tail-call'],
        body,
        push(inner, push(reused, under(s))),
        registers,
        done,
      );
    }
    const ret: Ret = { kind: 'return', c, call: redex, from };
    return to(this.rules.call, body, push(inner, push(ret, s)), registers, done);
  }

  /**
   * Every other extension contracts its term. On the stack it finds the value of the last part, if there
   * are parts, then the environment, and then the values of the other parts.
   */
  private extension(
    { term, operands, passed, targets }: Extension & Placement,
    c: CodePointers,
    state: CodeState<R>,
    world: World,
  ): CodeState<R> {
    const kept = operands > 0 ? state.s.tail : state.s;
    const { values, s } = popValues(under(kept), Math.max(0, operands - 1), operands);
    if (operands > 0) values[operands - 1] = valueOn(state.s);
    const done = contract(term, values, environmentOn(kept), world, passed);
    const choice = targets && 'choice' in done ? done.choice : null;
    const code = choice === null ? c : codeAt(targets?.[choice], state.c?.tail);
    return this.proceed(done, term, code, s, state.registers, world);
  }
}

/** The library's code has no place in the text, so a failure there has that of the user's call. */
function placedOn(redex: Term, s: VmStack): Term {
  if (redex.span) return redex;
  for (const cell of elements(s))
    if (isRet(cell) && cell.call?.span) return { ...redex, span: cell.call.span };
  return redex;
}

export function to<R>(
  rule: Rule | null,
  c: CodePointers,
  s: Link<StackCell>,
  registers: R,
  contraction?: Contraction,
): CodeState<R> {
  return { rule, contraction, c, s, registers };
}

/** Pushes a value or an environment on K's stack, and goes on with the code c. */
function give<R>(rule: Rule, top: StackCell, K: CodeContinuation<R>, c = K.c): CodeState<R> {
  return to(rule, c, push(top, K.s), K.registers);
}
