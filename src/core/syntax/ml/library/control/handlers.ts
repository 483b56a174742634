// OCaml's handlers. Each is a prompt that holds its cases: `perform` and `raise` look for it, and a
// value that reaches it goes to its case for a value. The body runs under it, and its cases outside.

import { enterBody } from '../../../../runtime/control/pending';
import { controlPrimitive } from '../../../../runtime/control/stage';
import type { ControlMove, ControlStage } from '../../../../runtime/control/stage';
import { ANY, expectation, Mismatch } from '../../../../runtime/primitives/define';
import { promptWith } from '../../../../runtime/prompts';
import type { HandlerCases, HandlerDepth, Prompt, WrittenForm } from '../../../../runtime/prompts';
import { contentOfField } from '../../../../runtime/structs';
import { is, VOID, type Primitive, type Struct, type Value } from '../../../../runtime/values';
import type { World } from '../../../../runtime/world';
import type { CaseKind } from '../../../../terms/sugar';

export const HANDLER_RECORD = expectation('a handler’s record', (value): value is Struct =>
  is(value, 'struct'),
);

function handlerPrompt(cases: HandlerCases, written: WrittenForm): Prompt {
  const { value: onValue, exception, effect } = cases;
  const role =
    effect === undefined
      ? ({ role: 'handler', runs: 'outside', functions: [exception ?? VOID] } as const)
      : ({ role: 'effects' } as const);
  if (onValue === undefined) return promptWith({ ...role, cases, written });
  const returned = (value: Value, stage: ControlStage, prompt: Prompt): ControlMove => ({
    deed: { rule: 'value-case', value, prompt },
    next: enterBody(onValue, [value], stage),
  });
  return promptWith({ ...role, cases, written, returned });
}

function handling(prompt: Prompt, body: Value, args: Value[], stage: ControlStage): ControlMove {
  stage.delimit(prompt);
  return { deed: { rule: 'set-prompt', prompt }, next: enterBody(body, args, stage) };
}

/**
 * A `try`, or a `match` with cases for more than values. `kinds` says what each case takes. The
 * operands are the body, then a function for each kind, in the order in which the kinds first come.
 */
export function casesPrimitive(keyword: 'match' | 'try', kinds: readonly CaseKind[]): Primitive {
  const order = [...new Set(kinds)];
  return controlPrimitive(
    keyword,
    [ANY],
    ([body, ...functions], stage, form) => {
      const own = Object.fromEntries(order.map((kind, i) => [kind, functions[i]]));
      const written = { form, operands: [null, ...functions] };
      const prompt = handlerPrompt({ depth: 'deep', isRecord: false, ...own }, written);
      return handling(prompt, body, [], stage);
    },
    { hasMore: true, shape: { cases: kinds } },
  );
}

/** The handler that a record describes. `isWhole` says that it must have `retc` and `exnc` too. */
export function recordPrompt(
  record: Struct,
  { depth, isWhole }: { depth: HandlerDepth; isWhole: boolean },
  written: Omit<WrittenForm, 'operands'>,
  world: World,
): Prompt {
  const fields = isWhole ? ['effc', 'retc', 'exnc'] : ['effc'];
  const [effect, value, exception] = fields.map((field) => {
    const content = contentOfField(record, field, world);
    if (content === undefined) throw new Mismatch(`a record with the field ${field}`, record);
    return content;
  });
  const cases = { depth, isRecord: true, value, exception, effect };
  return handlerPrompt(cases, { ...written, operands: [null, VOID, record] });
}

function deepHandler(name: string, isWhole: boolean): Primitive {
  return controlPrimitive(name, [ANY, ANY, HANDLER_RECORD], ([body, arg, record], stage, form) => {
    const prompt = recordPrompt(record, { depth: 'deep', isWhole }, { form }, stage.world);
    return handling(prompt, body, [arg], stage);
  });
}

export const DEEP_HANDLERS: readonly Primitive[] = [
  deepHandler('match_with', true),
  deepHandler('try_with', false),
];
