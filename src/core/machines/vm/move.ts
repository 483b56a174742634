// What a rule does that needs nothing but the code and the top of the stack.

import type { Continuation, Value } from '../../language/values';
import type { Link } from '../../list';
import type { LocalRuleId } from './local-rules';
import type { Cell, Code, Running, Segment } from './stack';

export interface Move extends Running {
  readonly rule: LocalRuleId;
}

/** A call that turned out to be of a continuation. Each machine carries that out in its own way. */
export interface Resumption {
  readonly rule: 'resume';
  readonly k: Continuation;
  readonly v: Value;
  /** The code after the call, and the stack with k and v popped. */
  readonly caller: Segment;
}

export function move(rule: LocalRuleId, c: Code, s: Link<Cell>): Move {
  return { rule, c, s };
}
