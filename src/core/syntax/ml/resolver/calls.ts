// Resolves calls: operators that stand for something else, literal formats, and labels.

import { impossible } from '../../../base/errors';
import { mapTask, type Task } from '../../../base/recursion';
import type { Binder, ArgumentLabel } from '../../../terms/terms';
import { FORMATTERS } from '../library';
import { spanning, ungrouped, type Expression } from '../reader/expression';
import type { Resolving } from './context';
import type { AsResolved, Family, Resolved } from './resolved';

type Call = Expression & { readonly kind: 'application' };

/** The library's functions whose last operand is an exception or an effect. */
const TAKERS = new Map<string, Family>([
  ['raise', 'exception'],
  ['raise_notrace', 'exception'],
  ['discontinue', 'exception'],
  ['perform', 'effect'],
]);

export class Calls {
  /** The constructors that stand where only one family can. */
  private readonly families = new Map<Expression, Family>();
  /** The labels of the parameters of each function that a `let` defines with any. */
  private readonly labels = new Map<Binder, (ArgumentLabel | null)[]>();
  private readonly optional: ReadonlySet<string>;

  constructor(private readonly context: Resolving) {
    const marked = context.source.text.matchAll(/\?\s*\(?\s*([\p{L}\d_']+)/gu);
    this.optional = new Set(Array.from(marked, ([, name = '']) => name));
  }

  noteDefinition(binder: Binder, value: Expression): void {
    const labels: (ArgumentLabel | null)[] = [];
    let inner = ungrouped(value);
    for (; inner.kind === 'fun'; inner = ungrouped(inner.body))
      for (const i of inner.parameters.keys()) labels.push(inner.labels?.[i]?.label ?? null);
    if (inner.kind === 'match' && !inner.subject) labels.push(null);
    if (labels.some(Boolean)) this.labels.set(binder, labels);
  }

  /** A function that is given some of its arguments, or none, still waits for the other labels. */
  notePartial(binder: Binder, value: Resolved): void {
    const inner = ungrouped<AsResolved>(value);
    const { callee, operands } = 'operands' in inner ? inner : { callee: inner, operands: [] };
    const left = [...((callee.kind === 'variable' && this.labels.get(callee.binder)) || [])];
    for (const operand of operands) {
      const name = operand.kind === 'labelled' ? operand.label.name : undefined;
      const index = left.findIndex((label) => label?.name === name);
      if (index < 0) return;
      left.splice(index, 1);
    }
    if (left.some(Boolean)) this.labels.set(binder, left);
  }

  familyOf(constructor: Expression): Family | undefined {
    return this.families.get(constructor);
  }

  *resolve(call: Call): Task<Resolved> {
    const { context } = this;
    const { source, names } = context;
    const head = ungrouped(call.callee);
    const [first = impossible('an operand'), second] = call.operands;
    if (head.kind === 'constructor' && second) {
      const runsOn = source.textOf({ from: head.to, to: second.from }).includes('\n');
      const advice =
        (runsOn ? names.runOnHint(second.from) : undefined) ??
        `For several, write ${head.name} (a, b).`;
      throw source.fault(second, `${head.name} takes one argument. ${advice}`);
    }
    const meaning = head.kind === 'name' ? names.find(head.name) : undefined;
    if (head.kind === 'name' && head.name === '<-' && !meaning && second)
      return yield* this.assignment(call, ungrouped(first), second);
    const builtIn = meaning?.kind === 'built-in' ? meaning : null;
    // `f @@ x` and `throw k x` are plain calls.
    if (second && (builtIn?.name === '@@' || builtIn?.name === 'throw'))
      return yield* context.resolve(
        merged({ ...call, callee: first, operands: call.operands.slice(1) }),
      );

    const [family, last] = [
      TAKERS.get(builtIn?.name ?? ''),
      ungrouped(call.operands.at(-1) ?? first),
    ];
    if (family) this.families.set(last.kind === 'application' ? last.callee : last, family);

    const [text, formatter] = [ungrouped(first), builtIn && FORMATTERS.get(builtIn.name)];
    const format =
      text.kind === 'literal' &&
      typeof text.value === 'string' &&
      formatter?.(text.value, (what) => source.refuse(text, what));
    const callee: Resolved =
      builtIn && format ? { ...head, ...builtIn, format } : yield* context.resolve(call.callee);
    const operands = yield* mapTask(call.operands, (operand) => context.resolve(operand));
    return { ...call, callee, operands: this.arranged(ungrouped<AsResolved>(callee), operands) };
  }

  /** `r.x <- v` stays a call of `<-`, and `a.(i) <- v` is `Array.set a i v`. */
  private *assignment(call: Call, target: Expression, value: Expression): Task<Resolved> {
    const { context } = this;
    if (target.kind === 'field') {
      const operands = [yield* context.resolve(target), yield* context.resolve(value)];
      context.records.check({ ...target, name: target.field }, true);
      const range = spanning(call.callee, call.callee);
      return {
        ...call,
        callee: { kind: 'built-in', name: '<-', writtenAs: '<-', ...range },
        operands,
      };
    }
    const getter = target.kind === 'application' && target.callee;
    if (!getter || getter.kind !== 'name' || context.source.textOf(getter) !== '.')
      throw context.source.fault(
        call.callee,
        '<- changes a field r.x or an element a.(i). A reference is changed with :=.',
      );
    const callee = { ...getter, name: getter.name === 'Array.get' ? 'Array.set' : 'Bytes.set' };
    return yield* context.resolve({ ...call, callee, operands: [...target.operands, value] });
  }

  private arranged(callee: Resolved, operands: readonly Resolved[]): readonly Resolved[] {
    // A plain argument ends the wait for optional ones, so those go first.
    const mayBeOptional = (operand: Resolved): boolean =>
      operand.kind === 'labelled' && this.optional.has(operand.label.name);
    if (operands.some(({ kind }) => kind === 'labelled'))
      return operands.toSorted((a, b) => Number(mayBeOptional(b)) - Number(mayBeOptional(a)));

    // A call that gives all the arguments may leave out all their labels.
    const labels = callee.kind === 'variable' ? this.labels.get(callee.binder) : undefined;
    const needed = labels?.filter((label) => !label?.isOptional) ?? [];
    if (operands.length < needed.length) return operands;
    return operands.map((value, i) => {
      const label = needed[i];
      return label ? { kind: 'labelled', label, value, ...spanning(value, value) } : value;
    });
  }
}

/** `f a @@ b` is `f a b`, so that a primitive or a format sees all its operands. */
function merged(call: Call): Call {
  const { callee } = call;
  if (callee.kind !== 'application' || callee.from !== callee.callee.from) return call;
  return { ...call, callee: callee.callee, operands: [...callee.operands, ...call.operands] };
}
