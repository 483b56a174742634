// `dynamic-wind`. A wind is a prompt that holds two thunks. runtime/control/jumps.ts runs them.

import { impossible } from '../../../../base/errors';
import { subscript } from '../../../../base/text';
import { deferred, pending } from '../../../../runtime/control/pending';
import {
  controlPrimitive,
  type ControlMove,
  type ControlStage,
} from '../../../../runtime/control/stage';
import { promptWith, windIn, type Prompt, type WrittenForm } from '../../../../runtime/prompts';
import type { Primitive, SymbolValue, Value } from '../../../../runtime/values';
import { SYMBOL } from '../shared';
import { FUNCTION, callUnder } from './tags';

const THUNKS = [FUNCTION, FUNCTION, FUNCTION] as const;

/** A prime sets a name that the program wrote apart from those that the run makes. */
function ownName({ name, serial }: SymbolValue): SymbolValue {
  return { kind: 'symbol', name: serial === undefined ? `${name}′` : name, serial: 0 };
}

function enterLater(
  [pre, body, post]: Value[],
  name: SymbolValue,
  stage: ControlStage,
): ControlMove {
  const thunk = pre ?? false;
  const entering = deferred([ENTERED, thunk, body ?? false, post ?? false, name], stage);
  return { deed: { rule: 'wind-in', thunk }, next: pending('then', thunk, entering) };
}

export const DYNAMIC_WIND: Primitive = controlPrimitive(
  'dynamic-wind',
  THUNKS,
  (thunks, stage) => {
    const name = `wind${subscript(stage.world.allocate([], 'wind').id ?? 0)}`;
    return enterLater(thunks, { kind: 'symbol', name, serial: 0 }, stage);
  },
  { needs: 'winds' },
);

/** A copy of a wind, as a continuation holds it. */
const AGAIN: Primitive = controlPrimitive(
  'dynamic-wind',
  [...THUNKS, SYMBOL],
  (args, stage) => enterLater(args, ownName(args[3]), stage),
  { shape: { isCall: true, option: '#:as' }, needs: 'winds' },
);

function unentered({ operands }: WrittenForm, isNamed: boolean): WrittenForm {
  return isNamed
    ? { form: AGAIN, operands }
    : { form: DYNAMIC_WIND, operands: operands.slice(0, -1) };
}

function returned(value: Value, _: ControlStage, prompt: Prompt): ControlMove {
  const thunk = windIn(prompt)?.post ?? impossible('no wind');
  return { deed: { rule: 'wind-out', thunk }, next: pending('thenGive', thunk, value) };
}

/** A wind whose first thunk has run. */
const ENTERED: Primitive = controlPrimitive(
  'dynamic-wind',
  [...THUNKS, SYMBOL],
  ([pre, body, post, given], stage) => {
    const { name } = ownName(given);
    const operands = [pre, null, post, { kind: 'symbol', name }] as const;
    const written = { form: ENTERED, operands };
    const payload = { role: 'wind', name, pre, post, written, unentered, returned } as const;
    return callUnder(promptWith(payload), body, stage);
  },
  { shape: { isCall: true, option: '#:entered' }, needs: 'winds' },
);

export const WIND_FORMS: readonly Primitive[] = [ENTERED, AGAIN];
