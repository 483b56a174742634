// What a prompt is, in a few words of the user's code: `reset-at done`, `parameterize p = 1`.

import { clip, join, text, toText, type Text } from '../../base/text';
import type { PromptLabel } from '../../base/snapshot';
import type { SegmentView } from '../../machines/machine';
import { namesHandled } from '../../runtime/control/cases';
import type { HandlerCases, Payload, Prompt } from '../../runtime/prompts';
import { is, type Value } from '../../runtime/values';
import type { World } from '../../runtime/world';
import type { ReadBack } from '../read-back';

const WIDTH = 64;
const LEAST_VALUE = 10;
const MOST_VALUES = 6;

/** The field that says what a segment's delimiter is. Only a program with tags has it. */
export function labelOn({ prompt }: SegmentView, readBack: ReadBack): { prompt?: PromptLabel } {
  return prompt && readBack.world.raising ? { prompt: labelled(prompt, readBack) } : {};
}

export function labelled(prompt: Prompt, readBack: ReadBack): PromptLabel {
  return { role: prompt.payload?.role ?? 'prompt', label: promptLabel(prompt, readBack, WIDTH) };
}

export function promptLabel({ tag, payload }: Prompt, readBack: ReadBack, width: number): Text {
  if (!payload) return toText('reset');
  if (payload.cases) return clip(toText(handlerLabel(payload.cases, readBack.world)), width);
  const name = nameOf(payload);
  const groups = groupsOf(payload, tag).slice(0, MOST_VALUES);
  const room = Math.max(
    LEAST_VALUE,
    Math.floor((width - name.length) / Math.max(1, groups.flat().length)),
  );
  const shown = groups.map((values) =>
    join(
      values.map((value) => readBack.value(value, room)),
      payload.role === 'handler' ? ' → ' : ' = ',
    ),
  );
  const rest = clip(
    join(shown, payload.role === 'wind' ? ' □ ' : ', '),
    Math.max(LEAST_VALUE, width - name.length),
  );
  return shown.length > 0 ? text`${name} ${rest}` : toText(name);
}

/** `handler Get, Put`, `shallow handler Send` or `try Not_found`. */
function handlerLabel(cases: HandlerCases, world: World): string {
  const [effects, exceptions] = (['effect', 'exception'] as const).map((signal) =>
    namesHandled(cases, signal, world).join(', '),
  );
  if (cases.effect === undefined) return protector(cases) ?? `try ${exceptions}`;
  const name = cases.depth === 'deep' ? 'handler' : 'shallow handler';
  // Every record has a function for exceptions, which most often only raises them again.
  const caught = exceptions && !cases.isRecord ? `; try ${exceptions}` : '';
  return `${name} ${effects || '(no effect)'}${caught}`;
}

/** The library function whose handler it is, such as `Fun.protect`. */
function protector({ exception = false }: HandlerCases): string | undefined {
  return is(exception, 'closure') ? exception.lambda.library?.owner.name : undefined;
}

/** Where Racket has a short name for the form, it is that. */
function nameOf({ role, written: { form } }: Payload): string {
  if (role === 'mark') return 'mark';
  return form.name === 'call-with-continuation-prompt' ? 'call/prompt' : form.name;
}

/** Each is a value, or a key and its value. */
function groupsOf(payload: Payload, tag: Value | null): Value[][] {
  switch (payload.role) {
    case 'prompt':
    case 'escape':
      return tag === null ? [] : [[tag]];
    case 'wind':
      return [[payload.pre], [payload.post]];
    case 'handler': {
      const { functions, runs, written } = payload;
      if (written.form.control?.shape?.isGuard) return [];
      return runs === 'outside' ? inPairs(functions) : [[...functions]];
    }
    case 'effects':
    case 'mask':
      return [];
    case 'mark':
      return [[payload.key, payload.value]];
    case 'parameters':
      return inPairs(payload.written.operands.flatMap((operand) => operand ?? []));
  }
}

function inPairs(values: readonly Value[]): Value[][] {
  return values.flatMap((_, i) => (i % 2 ? [values.slice(i - 1, i + 1)] : []));
}
