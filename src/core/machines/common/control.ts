// What the control operators do, for every machine that has delimiters.
//
// A machine holds its whole continuation K in its own way, and supplies a `Control`: how to cut K
// at a prompt, and how to put a piece back. The functions here combine those as the table in
// terms/operators.ts says, so no machine knows how `shift` differs from `control0`.

import { ProgramError } from '../../base/errors';
import { numeral } from '../../base/text';
import { bind, type Environment } from '../../runtime/environment';
import { captureName, DEFAULT_PROMPT, promptOf, type Prompt } from '../../runtime/prompts';
import type { Continuation } from '../../runtime/values';
import type { World } from '../../runtime/world';
import type { OperatorName, Resumption } from '../../terms/operators';
import type { Capture, Term } from '../../terms/terms';
import type { Failure } from './contract';

/**
 * `save`, `clear` and `leave` cut K at the nearest prompt that stops `sought`, or at its bottom if
 * there is none. On a machine with one level, that is simply the nearest prompt. A method that
 * copies anything tells the world how much.
 */
export interface Control<K, Saved> {
  /** K with a prompt on top. */
  delimit(K: K, prompt: Prompt): K;

  /** The piece above the prompt, as a continuation value holds it. */
  save(K: K, sought: Prompt, world: World): Saved;
  /** The rest of K, from the prompt down. */
  clear(K: K, sought: Prompt): K;
  /** The rest of K without the prompt. Null if there is no prompt. */
  leave(K: K, sought: Prompt): K | null;

  /** Appends a piece to a K that has nothing above its prompt. */
  reinstate(saved: Saved, K: K, world: World): K;
  /** Appends a piece to any K, with no prompt between them. */
  compose(saved: Saved, K: K, world: World): K;

  /**
   * Comes before `save`, with the term that captures, and before `delimit`, with null. A machine has
   * it if the top piece of K needs work before it can wait.
   */
  readonly setAside?: (K: K, captor: Term | null, world: World) => K;

  /** What moves.ts needs besides, on a machine that has tags. */
  readonly tags?: {
    nearest(K: K): Prompt | null;
    /** Whether no work waits above the nearest prompt. */
    onlyReturns(K: K, world: World): boolean;
  };
}

/** The operator's body runs next, in this environment and this continuation. */
interface Captured<K> {
  readonly rule: OperatorName;
  readonly environment: Environment;
  readonly K: K;
}

/** `shift k -> e` and its kin. `whole` is the continuation of the whole term. */
export function capture<K, Saved>(
  control: Control<K, Saved>,
  term: Capture,
  outer: Environment,
  whole: K,
  world: World,
): Captured<K> | Failure {
  const K = control.setAside?.(whole, term, world) ?? whole;
  const { name: rule, clearsContext, removesDelimiter } = term.operator;
  const prompt = promptOf(term);
  const rest = removesDelimiter
    ? control.leave(K, prompt)
    : clearsContext
      ? control.clear(K, prompt)
      : K;
  if (rest === null) return { rule: 'fail', error: noDelimiter(term, world) };

  const k = world.capture(term, control.save(K, prompt, world));
  if (removesDelimiter && control.leave(rest, prompt) === null) world.lastDelimiterTakenBy = k;
  return { rule, environment: bind(term.binder, k, outer, world), K: rest };
}

/** K, set aside with a prompt on top. */
export function underPrompt<K>(
  control: Control<K, unknown>,
  K: K,
  prompt: Prompt,
  world: World,
): K {
  return control.delimit(control.setAside?.(K, null, world) ?? K, prompt);
}

/** Calls k from a caller whose continuation is K. Gives the rule, and what receives k's argument. */
export function resume<K, Saved>(
  control: Control<K, Saved>,
  k: Continuation,
  K: K,
  world: World,
): readonly [`resume-${Resumption}`, K] {
  const saved = k.saved as Saved;
  const prompt = promptOf(k.capture);
  world.resume(k);
  switch (k.capture.operator.resumes) {
    case 'delimited':
      return [
        'resume-delimited',
        control.reinstate(saved, underPrompt(control, K, prompt, world), world),
      ];
    case 'composed':
      return ['resume-composed', control.compose(saved, K, world)];
    case 'abortive':
      return ['resume-abortive', control.reinstate(saved, control.clear(K, prompt), world)];
  }
}

/** The continuation that receives the value of `abort v`. */
export function abort<K, Saved>(control: Control<K, Saved>, K: K): K {
  return control.clear(K, DEFAULT_PROMPT);
}

export function noDelimiter({ operator }: Capture, world: World): ProgramError {
  const taker = world.lastDelimiterTakenBy;
  const reason = taker
    ? `none is left: ${captureName(taker.capture)} used up the last one at step ${numeral(taker.step)}`
    : 'there is none around it. Wrap it in a reset';
  return new ProgramError(
    'no-delimiter',
    `${operator.name} removes the nearest delimiter, but ${reason}.`,
  );
}
