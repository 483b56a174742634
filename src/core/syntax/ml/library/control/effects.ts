// Performing an effect, and resuming its continuation. A `perform` captures up to a handler and
// removes it. A deep handler comes back with the continuation, as the delimiter of `shift0` does. A
// shallow one does not, as with `control0`, and so whoever resumes gives another.

import { routeToCase, type HandlerRoute } from '../../../../runtime/control/cases';
import { putBackAll } from '../../../../runtime/control/jumps';
import { enterBody, template } from '../../../../runtime/control/pending';
import { controlPrimitive } from '../../../../runtime/control/stage';
import type { ControlMove, ControlStage, Next } from '../../../../runtime/control/stage';
import { ANY, Mismatch } from '../../../../runtime/primitives/define';
import type { HandlerDepth, Prompt } from '../../../../runtime/prompts';
import { unnumbered, type Continuation, type Primitive } from '../../../../runtime/values';
import type { Value, Variant } from '../../../../runtime/values';
import type { World } from '../../../../runtime/world';
import { application, match, newBinder, operation, variable } from '../../../../terms/builders';
import { binderPattern, WILDCARD } from '../../../../terms/patterns';
import { EXCEPTION, exceptionNamed, MlFailure } from '../failures';
import { raisingNext } from './exceptions';
import { HANDLER_RECORD, recordPrompt } from './handlers';
import { captureOnce, FIBER, unspent, type OneShot } from './suspension';

const EFFECT = { ...EXCEPTION, description: 'an effect' };

const PERFORM: Primitive = controlPrimitive(
  'perform',
  [EFFECT],
  ([effect], stage) => {
    const route = routeToCase('effect', effect, stage);
    if (!route) throw unhandled(effect, stage.world);
    return performed(effect, route, stage);
  },
  { intent: 'perform' },
);

/** Hands an effect on, once the handler that captured k has run some code and then declined it. */
export const REPERFORM = controlPrimitive('reperform', [EFFECT, ANY], ([effect, given], stage) => {
  const { world } = stage;
  const k = unspent(given, world);
  const route = routeToCase('effect', effect, stage);
  if (route) return performed(effect, route, stage, k);
  const failure = unhandled(effect, world);
  const exception = { ...failure.exception, cause: failure };
  return resumed('discontinue', k, exception, k.reach.prompt, stage);
});

/** What a record's handler does with an effect. */
export const OFFER = template(['effc', 'eff', 'k'], (effc, effect, k) => {
  const f = newBinder('f');
  const some = { kind: 'variant', name: 'Some', argument: binderPattern(f) } as const;
  return match(application(variable(effc), [variable(effect)]), [
    { pattern: some, binders: [f], body: application(variable(f), [variable(k)]) },
    {
      pattern: WILDCARD,
      binders: [],
      body: operation(
        REPERFORM,
        [effect, k].map((each) => variable(each)),
      ),
    },
  ]);
});

function performed(
  effect: Variant,
  { prompt, cases, taker, passed }: HandlerRoute,
  stage: ControlStage,
  from?: OneShot,
): ControlMove {
  if (from) stage.world.resume(from);
  const origin = { primitive: PERFORM, name: effect.name, inner: from };
  const k = captureOnce(prompt, passed.length, origin, stage);
  stage.leave(passed.length + 1);
  const next: Next = cases.isRecord
    ? { closure: unnumbered(OFFER, null), args: [taker, effect, k] }
    : enterBody(taker, [{ kind: 'tuple', items: [effect, k] }], stage);
  return { deed: { rule: from ? 'reperform' : 'perform', k, effect, prompt, passed, from }, next };
}

function unhandled(effect: Variant, world: World): MlFailure {
  const message = `The effect ${world.describe(effect)} is performed, but no handler around it takes it.`;
  return new MlFailure('user', message, exceptionNamed('Effect.Unhandled', effect));
}

type Resuming = 'continue' | 'discontinue';

function resumed(
  rule: Resuming,
  k: Continuation,
  value: Value,
  prompt: Prompt,
  stage: ControlStage,
): ControlMove {
  stage.world.resume(k);
  stage.delimit(prompt);
  putBackAll(k, stage);
  const next = rule === 'continue' ? { value } : raisingNext(value, stage);
  return { deed: { rule, k, value, prompt }, next };
}

function ofDepth(depth: HandlerDepth, given: Value, world: World): OneShot {
  const k = unspent(given, world);
  if (k.reach.depth !== depth) throw new Mismatch(`the continuation of a ${depth} handler`, k);
  return k;
}

function deep(rule: Resuming): Primitive {
  return controlPrimitive(
    rule,
    [ANY, rule === 'continue' ? ANY : EXCEPTION],
    (args, stage) => {
      const k = ofDepth('deep', args[0], stage.world);
      return resumed(rule, k, args[1], k.reach.prompt, stage);
    },
    { intent: 'resume' },
  );
}

function shallow(rule: Resuming): Primitive {
  const expected = [ANY, rule === 'continue' ? ANY : EXCEPTION, HANDLER_RECORD] as const;
  return controlPrimitive(
    `${rule}_with`,
    expected,
    ([given, value, record], stage) => {
      const k = ofDepth('shallow', given, stage.world);
      const written = { form: CONTINUE_WITH, through: FIBER };
      const prompt = recordPrompt(
        record,
        { depth: 'shallow', isWhole: true },
        written,
        stage.world,
      );
      return resumed(rule, k, value, prompt, stage);
    },
    { intent: 'resume' },
  );
}

const CONTINUE_WITH: Primitive = shallow('continue');

export const EFFECTS: readonly Primitive[] = [
  PERFORM,
  REPERFORM,
  deep('continue'),
  deep('discontinue'),
  CONTINUE_WITH,
  shallow('discontinue'),
];
