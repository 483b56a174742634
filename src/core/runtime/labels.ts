// ML's labelled and optional arguments. OCaml sorts them out by their types. A run has no types, so
// each function takes the argument with its own parameter's label, and the others wait their turn.

import { ProgramError, type Span } from '../base/errors';
import type { ArgumentLabel } from '../terms/terms';
import { pending, type Deferred } from './control/pending';
import type { Next } from './control/stage';
import { WORDS } from './footprint';
import { ANY, variadic } from './primitives/define';
import { is, isFunction, NONE, some, VOID, type Primitive, type Value } from './values';
import type { World } from './world';

interface Argument {
  readonly value: Value;
  readonly label: ArgumentLabel | undefined;
}

/** A plain call to make, or else what comes next in place of one. */
type Arranged = { readonly call: readonly Value[] } | (Next & { readonly call?: undefined });

/** What follows from calling the first operand with the other, if there is one, under this label. */
export function arrangedCall(
  operands: readonly Value[],
  label: ArgumentLabel | undefined,
  span: Span | null,
  world: World,
): Arranged {
  const [callee = VOID, value, extra] = operands;
  const held = is(callee, 'primitive') ? callee.deferred : undefined;
  if (held?.labels && !held.isPartial) {
    const [inner = VOID, ...values] = held.call.map((part) => part ?? value ?? VOID);
    return giving(inner, labelled(values, held), held.span, world);
  }
  if (value === undefined || extra !== undefined) return { call: operands };
  return giving(callee, [{ value, label }], span, world);
}

function giving(
  callee: Value,
  args: readonly Argument[],
  span: Span | null,
  world: World,
): Arranged {
  const held = is(callee, 'primitive') ? callee.deferred : undefined;
  if (held?.isPartial) {
    const [inner = VOID, ...earlier] = held.call.map((part) => part ?? VOID);
    return giving(inner, [...labelled(earlier, held), ...args], span, world);
  }
  world.charge(args.length);
  const wanted = is(callee, 'closure') ? callee.lambda.label : undefined;
  const isLeftOut = wanted?.isOptional === true && args.some(({ label }) => !label);
  const first =
    args.find(({ label }) => label?.name === wanted?.name) ??
    (isLeftOut ? { value: NONE, label: wanted } : undefined);
  const rest = args.filter((each) => each !== first);
  const waiting = (f: Value | null, given: readonly Argument[], isPartial?: true): Primitive => {
    world.reserve(WORDS.term + 2 * given.length);
    const call = [f, ...given.map(({ value }) => value)];
    const deferred = { call, labels: given.map(({ label }) => label), span };
    return {
      ...variadic('pending', [], ANY, () => VOID),
      deferred: { ...deferred, ...(isPartial && { isPartial }) },
    };
  };

  if (first && rest.length > 0)
    return pending('pass', waiting(callee, [first]), waiting(null, rest));
  if (first)
    return {
      call: [
        callee,
        wanted?.isOptional && !first.label?.isOptional ? some(first.value) : first.value,
      ],
    };
  if (is(callee, 'closure')) return { value: waiting(callee, args, true) };
  const written = `${world.describe(callee)} has no parameter with the label ~${args[0]?.label?.name ?? ''}.`;
  throw new ProgramError(isFunction(callee) ? 'type' : 'not-a-function', written);
}

function labelled(values: readonly Value[], { labels }: Deferred): Argument[] {
  return values.map((value, i) => ({ value, label: labels?.[i] }));
}
