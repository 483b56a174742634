// The operators that capture or abort, in a program with tags. They pass other prompts and leave winds.

import { ProgramError } from '../../../../base/errors';
import { abortTo, arrive, captureTo, dropTo } from '../../../../runtime/control/jumps';
import { routeTo, unwinding, type Route } from '../../../../runtime/control/jumps';
import { deferred, enterBody, isDeferred, later } from '../../../../runtime/control/pending';
import {
  controlPrimitive,
  type ControlMove,
  type ControlStage,
} from '../../../../runtime/control/stage';
import { ANY, optional } from '../../../../runtime/primitives/define';
import { DEFAULT_PROMPT, windIn } from '../../../../runtime/prompts';
import type { Primitive, Value } from '../../../../runtime/values';
import { OPERATORS, type Operator } from '../../../../terms/operators';
import type { FormShape } from '../../../../terms/sugar';
import { VALUES } from '../multiple';
import { DEFAULT_TAG, FUNCTION, promptAt, RESET_AT, RESET0_AT, tagOf } from './tags';

function abortCC(name: string): Primitive {
  return controlPrimitive(
    name,
    [ANY],
    ([tag, ...values], stage, self) => abortTo(tagOf(tag), values, [self, tag, ...values], stage),
    { hasMore: true },
  );
}

const ABORT_CC = abortCC('abort/cc');

/** Captures, and then aborts with the values that `sent` makes of the continuation. */
export function captureAndAbort(
  tag: Value | undefined,
  sent: (k: Value) => Value[],
  stage: ControlStage,
  self: Primitive,
): ControlMove {
  const route = routeTo(tagOf(tag), self, stage);
  const captor = { primitive: self, operator: OPERATORS.control0, brings: DEFAULT_PROMPT };
  const k = captureTo(route, captor, stage);
  // An abort that has thunks to run, or that may fail, is a step of its own.
  const isDelayed =
    route.passed.some(windIn) || !(hasHandler(route) || route.prompt?.payload?.role === 'escape');
  const values = sent(k);
  const next = isDelayed
    ? later([ABORT_CC, tag ?? DEFAULT_TAG, ...values], stage)
    : arrive(route, values, stage);
  return { deed: { rule: 'capture-to', k, isDelayed }, next };
}

function hasHandler({ prompt }: Route): boolean {
  return prompt?.payload?.role === 'prompt' && prompt.payload.handler !== null;
}

function fcontrol(option?: string): Primitive {
  return controlPrimitive(
    'fcontrol',
    option ? [ANY, ANY] : [ANY],
    ([value, tag], stage, self) => captureAndAbort(tag, (k) => [value, k], stage, self),
    { shape: option ? { isCall: true, option } : undefined },
  );
}

/** An operator's row of the table, and where its tag is written: first, last or not at all. */
export function operatorPrimitive(
  name: string,
  operator: Operator,
  tagged: 'first' | 'last' | 'never',
): Primitive {
  const shape: FormShape = { plain: tagged === 'first' ? 1 : 0, binds: true };
  const move = (args: Value[], stage: ControlStage, self: Primitive): ControlMove => {
    const [receiver = false, tag = DEFAULT_TAG] = tagged === 'first' ? args.toReversed() : args;
    const route = routeTo(tagOf(tag), self, stage);
    const { clearsContext, removesDelimiter } = operator;
    // As in the papers, an operator with no tag removes a plain `reset` too.
    const removes = removesDelimiter && tagged === 'never' && !hasHandler(route);
    if (removes && !route.prompt) {
      const message = `${name} removes the nearest delimiter, but there is none around it. Wrap it in a reset.`;
      throw new ProgramError('no-delimiter', message);
    }
    const drop = (body: Value): ControlMove['next'] => {
      if (removes) stage.leave(route.passed.length + 1);
      else if (removesDelimiter) return arrive(route, [body], stage);
      else dropTo(route, stage);
      return enterBody(body, [], stage);
    };
    // It has captured already, and has had winds to leave.
    if (clearsContext && isDeferred(receiver))
      return (
        unwinding(route.passed, self, stage, () => [self, ...args]) ?? {
          deed: { rule: 'abort-to', by: self, ...route, hasCaptured: true },
          next: drop(receiver),
        }
      );

    const brings =
      tagged === 'never'
        ? DEFAULT_PROMPT
        : promptAt(removesDelimiter ? RESET0_AT : RESET_AT, tag, !removesDelimiter);
    const k = captureTo(route, { primitive: self, operator, receiver, brings }, stage);
    const isDelayed = clearsContext && route.passed.some(windIn);
    const deed = { rule: 'capture-to', k, isDelayed } as const;
    if (!clearsContext) return { deed, next: enterBody(receiver, [k], stage) };
    const body = deferred([receiver, k], stage);
    return { deed, next: isDelayed ? later([self, ...args.with(-1, body)], stage) : drop(body) };
  };
  const given = (args: (Value | undefined)[]): Value[] => args.flatMap((each) => each ?? []);
  return controlPrimitive(
    name,
    tagged === 'last' ? [FUNCTION, optional(ANY)] : tagged === 'first' ? [ANY, ANY] : [ANY],
    (args, stage, self) => move(given(args), stage, self),
    { shape: tagged === 'last' ? undefined : shape, needs: operator.name },
  );
}

/** `(abort v …)`. Its thunk is skipped where a prompt has only the default handler. */
export const ABORT: Primitive = controlPrimitive(
  'abort',
  [],
  (values, stage, self) => {
    const isSingle = values.length === 1 && values[0] !== undefined;
    const thunk = deferred([VALUES, ...values], stage);
    const isHandled = hasHandler(routeTo(null, self, stage));
    const move = abortTo(null, [thunk], [self, ...values], stage);
    const isOver = isSingle && !isHandled && move.deed.rule === 'abort-to';
    return isOver ? { ...move, next: { value: values[0] ?? false } } : move;
  },
  { hasMore: true },
);

/**
 * A residual makes a `call/cc` continuation that holds winds by running its context under a prompt
 * of its own, with this in the hole. It gives the context as a continuation, and runs no thunk.
 */
const TAKE_CONTEXT = controlPrimitive(
  'take-context',
  [ANY, ANY],
  ([own, tag], stage, self) => {
    const route = routeTo(own, self, stage);
    const captor = { operator: OPERATORS.callcc, brings: promptAt(RESET_AT, tag, true) };
    const k = captureTo(route, { ...captor, primitive: self }, stage);
    stage.leave(route.passed.length + 1);
    return { deed: { rule: 'capture-to', k, isDelayed: false }, next: { value: k } };
  },
  { needs: 'callcc' },
);

export const TAGGED_OPERATORS: readonly Primitive[] = [
  abortCC('abort-current-continuation'),
  ABORT_CC,
  controlPrimitive(
    'abort-to-prompt',
    [ANY],
    ([tag, ...values], stage, self) => captureAndAbort(tag, (k) => [k, ...values], stage, self),
    { hasMore: true },
  ),
  fcontrol(),
  TAKE_CONTEXT,
];

export const OPERATOR_FORMS: readonly Primitive[] = [
  ...(['shift', 'control', 'shift0', 'control0'] as const).map((name) =>
    operatorPrimitive(`${name}-at`, OPERATORS[name], 'first'),
  ),
  operatorPrimitive('cupto', OPERATORS.control0, 'first'),
  fcontrol('#:tag'),
];
