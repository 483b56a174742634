// What the next instruction will need of memory. A runtime sees to that in a step of its own, first.

import { ProgramError } from '../../base/errors';
import { callOf, type Call } from '../../runtime/calls';
import { is, type Continuation, type Value } from '../../runtime/values';
import type { World } from '../../runtime/world';
import { isTailPosition } from '../compiling/vm/instruction';
import { at, popOperands, under, valueOn } from '../compiling/vm/stack';
import type { RunningSegment, VmStack } from '../compiling/vm/stack';

/**
 * How many cells it adds to the stack. What a control primitive adds is not known until it has run,
 * so a stack can be overfull for one step, as a real one may reach into its red zone.
 */
export function cellsPushed({ c, s }: RunningSegment, tailCalls: boolean): number {
  if (c?.head.op !== 'Call') return Number(c?.head.op === 'PushEnv');
  // A return address and an environment take the place of the function and its arguments.
  const isTailCall = tailCalls && isTailPosition(at(c.head.next, c.tail)?.head);
  return Number(c.head.operands === 1 && !isTailCall && is(valueOn(s), 'closure'));
}

/** Whether it goes further down than the cell on top. */
export function reachesUnderTop({ c }: RunningSegment): boolean {
  if (c === null) return true;
  const { op, operands, evaluates } = c.head;
  if (op === 'Op' || op === 'Call') return operands > 1;
  return op === 'Return' || op === 'PopEnv' || (op !== 'Abort' && evaluates === null);
}

/** The continuation that it calls: by itself, through a function such as `apply`, or by `continue`. */
export function continuationCalled(running: RunningSegment, world: World): Continuation | null {
  const call = unusualCall(running, world);
  if (!call) return null;
  const { callee, args } = call;
  const [k = false] =
    callee.kind === 'primitive' && callee.control?.intent === 'resume' ? args : [callee];
  return is(k, 'continuation') && !world.isSpent(k) ? k : null;
}

export function effectPerformed(running: RunningSegment, world: World): Value | undefined {
  const { callee, args } = unusualCall(running, world) ?? {};
  return callee?.kind === 'primitive' && callee.control?.intent === 'perform'
    ? args?.[0]
    : undefined;
}

/** Its call, if that may be of a continuation or a control primitive. Others are soon ruled out. */
function unusualCall({ c, s }: RunningSegment, world: World): Call | null {
  const instruction = c?.head;
  if (instruction?.op === 'Op') {
    const { term, operands, order } = instruction;
    const { primitive: callee } = term;
    return callee.control?.intent ? { callee, args: popOperands(s, operands, order).values } : null;
  }
  if (instruction?.op !== 'Call') return null;
  const { operands, order } = instruction;
  let lowest: VmStack = s;
  if (order === 'left-to-right') for (let i = 1; i < operands; i++) lowest = under(lowest);
  const callee = valueOn(lowest);
  if (is(callee, 'closure')) return null;
  const { values } = popOperands(s, operands, order);
  if (!is(callee, 'continuation') && !is(callee, 'primitive')) return null;
  if (isUnusual(callee)) return { callee, args: values.slice(1) };
  if (!is(callee, 'primitive') || !callee.spreads) return null;
  return [...values, ...(callee.deferred?.call ?? [])].some(isUnusual)
    ? spreadCall(values, world)
    : null;
}

function isUnusual(value: Value | null): boolean {
  if (value === null) return false;
  return (
    is(value, 'continuation') || (is(value, 'primitive') && value.control?.intent !== undefined)
  );
}

function spreadCall(values: readonly Value[], world: World): Call | null {
  try {
    return callOf(values, world.fork());
  } catch (thrown) {
    // The step itself will meet this failure.
    if (thrown instanceof ProgramError) return null;
    throw thrown;
  }
}
