// What the next instruction will need of memory. A runtime sees to that in a step of its own, first.

import { ProgramError } from '../../base/errors';
import { callOf } from '../../runtime/calls';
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

/** The continuation that it calls, by itself or through a function such as `apply`. */
export function continuationCalled({ c, s }: RunningSegment, world: World): Continuation | null {
  if (c?.head.op !== 'Call') return null;
  const { operands, order } = c.head;
  let lowest: VmStack = s;
  if (order === 'left-to-right') for (let i = 1; i < operands; i++) lowest = under(lowest);
  const callee = valueOn(lowest);
  if (is(callee, 'continuation')) return callee;
  if (!is(callee, 'primitive') || !callee.spreads) return null;
  const { values } = popOperands(s, operands, order);
  const holdsOne = [...values, ...(callee.deferred?.call ?? [])].some(
    (value) => value !== null && is(value, 'continuation'),
  );
  return holdsOne ? spreadCallee(values, world) : null;
}

function spreadCallee(values: readonly Value[], world: World): Continuation | null {
  try {
    const { callee } = callOf(values, world.fork());
    return callee.kind === 'continuation' ? callee : null;
  } catch (thrown) {
    // The step itself will meet this failure.
    if (thrown instanceof ProgramError) return null;
    throw thrown;
  }
}
