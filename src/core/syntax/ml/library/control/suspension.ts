// The continuations of effects, which can be resumed only once. Besides `perform`, two things make
// one: `Effect.Shallow.fiber`, and a residual, which writes `suspend (fun () -> E[hole ()])`.

import { ProgramError } from '../../../../base/errors';
import { continuationName, numeral, plain } from '../../../../base/text';
import type { OneShotNotation } from '../../../../printing/notation';
import type { TaggedReach } from '../../../../runtime/control/jumps';
import { deferred, enterBody, pending } from '../../../../runtime/control/pending';
import { controlPrimitive } from '../../../../runtime/control/stage';
import type { ControlMove, ControlStage, Next } from '../../../../runtime/control/stage';
import { WORDS } from '../../../../runtime/footprint';
import { ANY, Mismatch } from '../../../../runtime/primitives/define';
import { DEFAULT_PROMPT, promptWith, type Prompt } from '../../../../runtime/prompts';
import { is, VOID, type Continuation, type Primitive } from '../../../../runtime/values';
import type { Value } from '../../../../runtime/values';
import type { World } from '../../../../runtime/world';
import { newBinder, nothing } from '../../../../terms/builders';
import { OPERATORS } from '../../../../terms/operators';
import { exceptionNamed, MlFailure } from '../failures';

export type OneShot = Continuation & { readonly reach: Required<TaggedReach> };

const SPENT = exceptionNamed('Continuation.Spent');

/** The value as an effect's continuation. It fails if that has been resumed. */
export function unspent(value: Value, world: World): OneShot {
  const isOneShot = is(value, 'continuation') && value.reach?.depth !== undefined;
  if (isOneShot && !world.isSpent(value)) return value as OneShot;
  if (!isOneShot && !(is(value, 'variant') && value.name === SPENT.name))
    throw new Mismatch('the continuation of an effect', value);
  const name = isOneShot ? plain(continuationName(value.id)) : 'This continuation';
  const firstUse = isOneShot ? world.spentAt(value.id) : undefined;
  const when = firstUse === undefined ? '' : `, at step ${numeral(firstUse)}`;
  const message = `${name} has been resumed already${when}, and an effect’s continuation can be resumed only once.`;
  throw new MlFailure('user', message, exceptionNamed('Effect.Continuation_already_resumed'));
}

interface Origin {
  /** The page calls the capture by these two, as in `perform Get`. */
  readonly primitive: Primitive;
  readonly name: string;
  /** A continuation that goes in the hole, with its handler. */
  readonly inner?: OneShot | undefined;
}

/** Makes the run's next continuation, of all above the handler, which lies under so many other prompts. */
export function captureOnce(
  handler: Prompt,
  passing: number,
  { primitive, name, inner }: Origin,
  stage: ControlStage,
): Continuation {
  const { world, redex } = stage;
  const own = stage.save(passing);
  const passed = inner
    ? [...inner.reach.passed, { prompt: inner.reach.prompt, saved: own.saved }, ...own.passed]
    : own.passed;
  world.charge(passed.length);
  world.reserve(2 * WORDS.term + WORDS.link * passed.length);
  const depth = handler.payload?.cases?.depth ?? 'shallow';
  const operator = depth === 'deep' ? OPERATORS.shift0 : OPERATORS.control0;
  const head = { kind: 'capture', operator, primitive, level: 1, span: redex.span } as const;
  const capture = inner?.capture ?? { ...head, binder: newBinder(name), body: nothing() };
  const reach = { prompt: handler, passed, depth };
  return world.capture({ ...capture, operator }, (inner ?? own).saved, reach);
}

function suspending(stage: ControlStage, next: Next): ControlMove {
  const prompt = promptWith({ role: 'escape', written: { form: SUSPEND, operands: [null] } });
  stage.delimit(prompt);
  return { deed: { rule: 'set-prompt', prompt }, next };
}

const SUSPEND: Primitive = controlPrimitive('Continuation.suspend', [ANY], ([body], stage) =>
  suspending(stage, enterBody(body, [VOID], stage)),
);

/** A handler of effects directly inside the `suspend` is the continuation's own. */
const HOLE: Primitive = controlPrimitive('Continuation.hole', [ANY], (_, stage) => {
  const passed: Prompt[] = [];
  for (const prompt of stage.prompts()) {
    if (prompt.payload?.written.form !== SUSPEND) {
      passed.push(prompt);
      continue;
    }
    const last = passed.at(-1);
    const k =
      last?.payload?.role === 'effects'
        ? captureOnce(last, passed.length - 1, { primitive: SUSPEND, name: 'k' }, stage)
        : captureOnce(DEFAULT_PROMPT, passed.length, { primitive: FIBER, name: 'k' }, stage);
    stage.leave(passed.length + 1);
    return { deed: { rule: 'suspend', k }, next: { value: k } };
  }
  throw new ProgramError('no-delimiter', `There is no ${SUSPEND.name} around this hole.`);
});

/** `fiber f` is the continuation `f □`. */
export const FIBER: Primitive = controlPrimitive('fiber', [ANY], ([f], stage) =>
  suspending(stage, pending('pass', deferred([HOLE, VOID], stage), f)),
);

export const SUSPENSION: readonly Primitive[] = [FIBER, SUSPEND, HOLE];

export const ONE_SHOT_NOTATION: OneShotNotation = { suspend: SUSPEND, hole: HOLE, spent: SPENT };
