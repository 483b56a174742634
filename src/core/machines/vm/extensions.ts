// The transitions for what the paper's language lacks. They keep its convention: the code of an
// expression finds the environment on top of the stack, and leaves its value there instead.

import { assign, bindAll, bindRecursively, lookUp } from '../../language/environment';
import { isTrue, selectAfter, selectClause, type Selection } from '../../language/reductions';
import { VOID, type Value } from '../../language/values';
import type { World } from '../../language/world';
import { cons, type Link } from '../../list';
import type { Extension } from './instruction';
import { RULES } from './rules';
import { env, environmentOn, goTo, popValues, to, under, valueOn } from './state';
import type { Cell, Code, Stack, State } from './state';

/** c is the code after the instruction. */
export function stepExtension(instruction: Extension, c: Code, state: State, world: World): State {
  const { s: stack, t, m } = state;
  const s = stack.tail;
  const later = state.c?.tail;

  switch (instruction.op) {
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
    case 'LetRec': {
      const inner = bindRecursively(instruction.term, environmentOn(stack), world);
      return to(RULES.letrec, c, cons(env(inner), s), t, m);
    }
    case 'Drop':
      return to(RULES.drop, c, cons(env(environmentOn(s)), under(s)), t, m);
    case 'Match': {
      const subject = valueOn(stack);
      const selection = selectClause(instruction.term, 0, subject, environmentOn(s), world);
      const clause = goTo(instruction.clauses[selection.index], later);
      return to(RULES.match, clause, clauseStack(selection, subject, under(s)), t, m);
    }
    case 'Guard': {
      const [inner, subject, rest] = [environmentOn(s), valueOn(under(s)), under(under(s))];
      if (isTrue(valueOn(stack), world)) return to(RULES.guard, c, cons(env(inner), rest), t, m);
      const selection = selectAfter(instruction.term, instruction.index, subject, inner, world);
      const clause = goTo(instruction.clauses[selection.index], later);
      return to(RULES.guard, clause, clauseStack(selection, subject, rest), t, m);
    }
    case 'Assign':
      assign(instruction.term, valueOn(stack), environmentOn(s), world);
      return to(RULES.assign, c, cons(VOID, under(s)), t, m);
    case 'Abort':
      return to(RULES.abort, null, cons(stack.head, null), null, m);
  }
}

/** A clause with a guard keeps the subject, in case the later clauses need it. */
function clauseStack({ clause, environment }: Selection, subject: Value, s: Stack): Link<Cell> {
  return cons(env(environment), clause.guard ? cons(subject, s) : s);
}
