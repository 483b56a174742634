// The state ⟨c, s, t, m⟩ of Fujii and Asai's virtual machine (Figure 2).
//
// c is the code still to run, and s the stack that it works on. Calling a continuation that brings
// no delimiter sets the caller's pair (c, s) aside on the trail t. A delimiter sets the whole of
// (c, s) :: t aside on the metacontinuation m. That same list, K, is what an operator captures.

import { impossible } from '../../errors';
import type { Environment } from '../../language/environment';
import type { Application } from '../../language/terms';
import type { Continuation, Value } from '../../language/values';
import { cons, sizeOf, type Link, type List } from '../../list';
import type { Rule } from '../../snapshot';
import type { Instruction, Label } from './instruction';
import type { RuleId } from './rules';

export interface State {
  readonly rule: Rule<RuleId> | null;
  readonly c: Code;
  readonly s: Link<Cell>;
  readonly t: Trail;
  readonly m: Meta;
}

/** Code is never concatenated: the paper's `c′ @ c` is a list of pointers, as its §6 remarks. */
export type Code = List<Instruction>;
export type Stack = List<Cell>;
export type Cell = Value | Env | Ret;

export interface Env {
  readonly kind: 'env';
  readonly environment: Environment;
}

export interface Ret {
  readonly kind: 'return';
  readonly c: Code;
  /** The call that pushed it and the name of the function called, for the page to show. */
  readonly call: Application;
  readonly from: string | undefined;
}

export interface Segment {
  readonly c: Code;
  readonly s: Stack;
}

/** The `size` of both is in cells, with one for each segment's return address. */
export type Trail = List<Segment>;
export type Meta = List<Link<Segment>>;

/** The state that a rule leads to. */
export function to(rule: State['rule'], c: Code, s: Link<Cell>, t: Trail, m: Meta): State {
  return { rule, c, s, t, m };
}

/** Passing from one code pointer to the next is not a step. */
export function at(instruction: Instruction | null, later: Code): Code {
  return instruction === null ? later : cons(instruction, later);
}

export function goTo(label: Label | undefined, later: Code = null): Code {
  return cons(label?.instruction ?? impossible('code that was not compiled'), later);
}

export function env(environment: Environment): Env {
  return { kind: 'env', environment };
}

/** K = (c, s) :: t */
export function context(c: Code, s: Stack, t: Trail): Link<Segment> {
  return cons({ c, s }, t, sizeOf(s) + 1);
}

/** K :: m */
export function delimit(K: Link<Segment>, m: Meta): Meta {
  return cons(K, m, K.size);
}

/** The cells of K. The code of its first segment is in a register, not in a cell. */
export function cellsIn(K: Link<Segment>): number {
  return K.size - 1;
}

export function savedIn(continuation: Continuation): Link<Segment> {
  return continuation.saved as Link<Segment>;
}

export function isEnv(cell: Cell | undefined): cell is Env {
  return typeof cell === 'object' && cell.kind === 'env';
}

export function isRet(cell: Cell | undefined): cell is Ret {
  return typeof cell === 'object' && cell.kind === 'return';
}

// The compiler guarantees the shape of the stack, so these fail only if it is wrong.

export function environmentOn(s: Stack): Environment {
  return isEnv(s?.head) ? s.head.environment : impossible('no environment on the stack');
}

export function valueOn(s: Stack): Value {
  return s === null || isEnv(s.head) || isRet(s.head)
    ? impossible('no value on the stack')
    : s.head;
}

export function returnOn(s: Stack): Ret {
  return isRet(s?.head) ? s.head : impossible('no return address on the stack');
}

/** The top `count` values, the first pushed first, and the stack under them. */
export function popValues(stack: Stack, count: number): { values: Value[]; s: Stack } {
  const values = new Array<Value>(count);
  let s = stack;
  for (let i = count - 1; i >= 0; i--, s = under(s)) values[i] = valueOn(s);
  return { values, s };
}

export function under(s: Stack): Stack {
  return s === null ? impossible('the stack is empty') : s.tail;
}
