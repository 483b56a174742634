// `shift` and its kin in a program with handlers. They go to the nearest `reset`, and pass any handler.

import { ProgramError } from '../../../../base/errors';
import { captureTo, dropTo, routeTo } from '../../../../runtime/control/jumps';
import { enterBody } from '../../../../runtime/control/pending';
import { controlPrimitive } from '../../../../runtime/control/stage';
import { ANY } from '../../../../runtime/primitives/define';
import { DEFAULT_PROMPT } from '../../../../runtime/prompts';
import type { Primitive } from '../../../../runtime/values';
import { controlWord } from '../../../../terms/operators';
import type { Capture } from '../../../../terms/terms';

/** Its operand is the function of the continuation. */
export function capturePrimitive(term: Capture): Primitive {
  const [name, { operator, sugar }] = [controlWord(term), term];
  return controlPrimitive(
    name,
    [ANY],
    ([receiver], stage, primitive) => {
      const route = routeTo(null, primitive, stage);
      if (operator.removesDelimiter && !route.prompt) {
        const message = `${name} removes the nearest delimiter, but there is none around it. Wrap it in a reset.`;
        throw new ProgramError('no-delimiter', message);
      }
      const k = captureTo(route, { primitive, operator, receiver, brings: DEFAULT_PROMPT }, stage);
      if (operator.removesDelimiter) stage.leave(route.passed.length + 1);
      else if (operator.clearsContext) dropTo(route, stage);
      const next = enterBody(receiver, [k], stage);
      return { deed: { rule: 'capture-to', k, isDelayed: false }, next };
    },
    { shape: { capture: { operator, sugar } }, needs: operator.name },
  );
}

export const ABORT_PAST_HANDLERS: Primitive = controlPrimitive(
  'abort',
  [ANY],
  ([value], stage, by) => {
    const route = routeTo(null, by, stage);
    dropTo(route, stage);
    return { deed: { rule: 'abort-to', by, ...route }, next: { value } };
  },
);
