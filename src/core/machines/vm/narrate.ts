// One sentence for each rule, made from the values of the two states.

import { impossible } from '../../errors';
import type { Operator } from '../../language/operators';
import type { Term } from '../../language/terms';
import { sizeOf, take } from '../../list';
import type { ListingLine, TowerRegion } from '../../snapshot';
import { count, text, type Text } from '../../text';
import { holeOf } from '../frames';
import type { SegmentView, Words } from '../machine';
import { assigned, boundRecursively, branched, dropped, gained, guarded } from '../phrases';
import { listed, lookedUp, matched } from '../phrases';
import type { Instruction } from './instruction';
import { environmentOn, savedIn, under, valueOn, type State } from './state';
import { popOperands } from './step';
import { trailSegments, viewOf, viewOfSaved } from './view';

export function narrate(
  before: State,
  after: State,
  words: Words,
  listing: readonly ListingLine[],
): Text {
  const result = (): Text => words.value(valueOn(after.s));
  const contextIn = (state: State, region: TowerRegion): Text =>
    words.context(
      take(
        viewOf(state, listing)
          .bands.find((band) => band.region === region)
          ?.segments() ?? [],
        1,
      ),
      region,
    );
  /** What the step put on the metacontinuation, or took off it. */
  const beyondDelimiter = (state: State): Text =>
    words.context(trailSegments(state.m?.head ?? null, listing), 'meta');
  const evaluating = (): Text =>
    words.term(after.c?.head.evaluates ?? impossible('no term follows'));
  const bound = (bindings: number): Text => gained(environmentOn(after.s), bindings, words);

  if (before.c === null)
    return before.t === null
      ? text`The body of the delimiter has ended with ${result()}. The delimiter goes, and ${beyondDelimiter(before)} comes back from the metacontinuation to receive the value.`
      : text`The resumed code has ended with ${result()}. Its caller ${contextIn(before, 'trail')} comes back from the trail to receive the value.`;

  const instruction = before.c.head;
  const consumed = (): Text => words.value(valueOn(before.s));

  switch (instruction.op) {
    case 'Const':
      return text`The constant ${result()} takes the place of the environment on top of the stack.`;
    case 'Access':
    case 'Global':
      return text`${lookedUp(instruction.term, valueOn(after.s), words)} That value takes the place of the environment on top of the stack.`;
    case 'Closure':
      return text`The function ${result()} is made: its code, together with the environment that was on top of the stack.`;
    case 'PushEnv':
      return text`The environment, which holds the variables, is duplicated. ${evaluating()} will use up the top one; the other is kept for the rest, ${words.context([frameOf(instruction.term, after, listing)], 'stack')}.`;
    case 'PopEnv':
      return text`${consumed()} is ready, and waits on the stack. The kept environment moves above it, for ${words.term(partAfter(instruction))}.`;
    case 'Op': {
      const { primitive, operands } = instruction.term;
      const { values } = popOperands(before.s, operands.length, instruction.order);
      const taken = values.length > 0 ? text`takes ${listed(values, words)} off the stack` : 'runs';
      return text`${words.code(primitive.name)} ${taken} and leaves ${result()}.`;
    }
    case 'Call': {
      const [callee, ...args] = popOperands(
        before.s,
        instruction.term.operands.length + 1,
        instruction.order,
      ).values;
      const calling = text`Calling ${words.value(callee ?? impossible('no function'))} with ${listed(args, words)}`;
      const restored = (): Text => text`${calling} ${restoring(words)}.`;
      switch (after.rule?.id) {
        case 'resume-delimited':
          return text`${restored()} It brings its own delimiter: the caller ${beyondDelimiter(after)} goes on the metacontinuation, out of reach of the next capture.`;
        case 'resume-composed': {
          const caller = words.context(callerSegments(before, after, listing), 'trail');
          return text`${restored()} No delimiter is added: the caller ${caller} goes on the trail, where the next ${words.transferred().capture.operator.name} can capture it.`;
        }
        case 'resume-abortive':
          return text`${restored()} The caller's own context is thrown away${before.m ? ', down to the delimiter' : ''}: this call never returns.`;
        case 'call-primitive':
          return text`${calling} gives ${result()} at once: it is a primitive.`;
        default:
          return text`${calling} pushes a return address, then the environment in which its body ${evaluating()} will run.`;
      }
    }
    case 'Return':
      return text`The function returns ${result()}. Its return address is popped, and the caller ${contextIn(after, 'stack')} goes on.`;
    case 'Reset':
      return text`A delimiter is drawn, and ${beyondDelimiter(after)} waits under it, on the metacontinuation. Nothing is copied. The body starts on a fresh stack.`;
    case 'Capture': {
      const k = words.transferred();
      const { operator, binder } = instruction.term;
      const saved = words.context(viewOfSaved(k, listing).segments(), 'heap');
      const extent = `the stack${before.t ? ' and trail' : ''}${before.m ? ' above the delimiter' : ''}`;
      return text`${words.code(operator.name)} copies ${extent} to the heap (${count(words.copied, 'cell')}): ${words.code(binder.name)} is now ${words.value(k)}, which means ${saved}. ${aftermath(operator, before, () => beyondDelimiter(before))}`;
    }
    case 'Branch':
      return branched(consumed(), evaluating());
    case 'Bind':
      return text`The environment gains ${bound(instruction.term.bindings.length)}.`;
    case 'LetRec':
      return boundRecursively(instruction.term, words);
    case 'Drop':
      return dropped(consumed(), evaluating());
    case 'Match': {
      const index = instruction.clauses.findIndex((label) => label.instruction === after.c?.head);
      return matched(consumed(), instruction.term.clauses, index, bound, evaluating());
    }
    case 'Guard':
      return guarded(valueOn(before.s), words.value(valueOn(under(before.s.tail))), evaluating());
    case 'Assign':
      return assigned(instruction.term, consumed(), words);
    case 'Abort':
      return text`${words.code('abort')} throws away the context${before.m ? ' down to the delimiter' : ''}, and keeps only ${result()}. Nothing is copied.`;
  }
}

function restoring(words: Words): string {
  if (words.copied === 0) return 'has no saved cells to put back';
  return `puts its saved stack ${savedIn(words.transferred()).tail ? 'and trail ' : ''}back`;
}

function aftermath(operator: Operator, before: State, outer: () => Text): Text {
  if (!operator.clearsContext) return text`The stack stays as it is.`;
  if (operator.removesDelimiter)
    return text`The delimiter goes too, so the body runs in ${outer()}.`;
  return text`The body starts on an empty stack${before.m ? ', and the delimiter stays' : ''}.`;
}

/** The caller's segment lies under those that the continuation brought, and over the old trail. */
function callerSegments(
  before: State,
  after: State,
  listing: readonly ListingLine[],
): SegmentView[] {
  let t = after.t;
  while (t && sizeOf(t.tail) > sizeOf(before.t)) t = t.tail;
  return take(trailSegments(t, listing), 1);
}

/** A term of one operand has no `PushEnv`, so the frames of such terms may lie above this one's. */
function frameOf(term: Term, state: State, listing: readonly ListingLine[]): SegmentView {
  let above = 0;
  for (let waiting = state.c?.head.context; waiting && waiting.head.term !== term; above++)
    waiting = waiting.tail;
  const [stack] = viewOf(state, listing).bands[0]?.segments() ?? [];
  return { cells: () => [], frames: () => take(stack?.frames() ?? [], above + 1).slice(above) };
}

function partAfter({ context }: Instruction): Term {
  const pending = context?.head ?? impossible('PopEnv outside a term');
  return holeOf({ ...pending, index: pending.index + 1 });
}
