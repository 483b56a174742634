// The transitions of Fujii and Asai's Figures 2 and 3 that touch only the code and the top of the
// stack, to be read beside local-rules.ts. They are the same on `vm` and on `flat`.

import { lookUp } from '../../language/environment';
import { runPrimitive } from '../../language/primitives/define';
import { callOf, enter, passedValue } from '../../language/reductions';
import type { World } from '../../language/world';
import { cons, type Link } from '../../list';
import type { Compiled } from './compile';
import { stepExtension } from './extensions';
import { isTailPosition, type Local, type Only } from './instruction';
import { move, type Move, type Resumption } from './move';
import { env, environmentOn, goTo, popOperands, returnOn, under } from './stack';
import type { Cell, Code, Ret, Running } from './stack';

/** c is the code after the instruction. */
export function stepLocal(
  instruction: Local,
  c: Code,
  running: Running,
  world: World,
  compiled: Compiled,
): Move | Resumption {
  const stack = running.s;
  const { head: top, tail: s } = stack;

  switch (instruction.op) {
    case 'Const':
      return move('const', c, cons(instruction.term.value, s));
    case 'Access': {
      const v = lookUp(instruction.term, environmentOn(stack), world);
      return move('access', c, cons(v, s));
    }
    case 'Closure': {
      const [lambda, environment] = [instruction.term, environmentOn(stack)];
      return move('closure', c, cons<Cell>({ kind: 'closure', lambda, environment }, s));
    }
    case 'PushEnv':
      return move('push-env', c, cons(top, cons(top, s)));
    case 'PopEnv':
      return move('pop-env', c, cons(env(environmentOn(s)), cons(top, under(s))));
    case 'Op': {
      const { primitive, operands } = instruction.term;
      const popped = popOperands(stack, operands.length, instruction.order);
      return move('op', c, cons(runPrimitive(primitive, popped.values, world), popped.s));
    }
    case 'Call':
      return call(instruction, c, stack, world, compiled);
    case 'Return':
      return move('return', returnOn(s).c, cons(top, under(s)));
    default:
      return stepExtension(instruction, c, running, world);
  }
}

function call(
  { term, order }: Only<'Call'>,
  c: Code,
  stack: Link<Cell>,
  world: World,
  { functions, tailCalls }: Compiled,
): Move | Resumption {
  const { values, s } = popOperands(stack, term.operands.length + 1, order);
  const { callee, args } = callOf(values, world);
  switch (callee.kind) {
    case 'closure': {
      const body = goTo(functions.get(callee.lambda));
      const inner = env(enter(callee, args, world));
      const from = callee.lambda.name ?? callee.lambda.partOf;
      if (tailCalls && isTailPosition(c?.head)) {
        // An error in the library is shown at the user's last call, so the address keeps that one.
        const ret = returnOn(s);
        const reused: Ret = { ...ret, call: term.span ? term : ret.call, from };
        return move('tail-call', body, cons(inner, cons(reused, under(s))));
      }
      return move(
        'call',
        body,
        cons(inner, cons<Cell>({ kind: 'return', c, call: term, from }, s)),
      );
    }
    case 'continuation':
      return { rule: 'resume', k: callee, v: passedValue(args), caller: { c, s } };
    case 'primitive':
      return move('call-primitive', c, cons(runPrimitive(callee, args, world), s));
  }
}
