// A continuation in n + 1 layers, C₁ … Cₙ₊₁ (Biernacki 2005, Figures 7.11 and 7.12).
//
// C₁ is the current context, a list of frames. A delimiter of level i pushes C₁ … Cᵢ, as one entry,
// on Cᵢ₊₁, and starts them afresh. An operator of level i saves those same layers. With n = 1 the
// layers are the context and the meta-context of Figure 7.7, and with n = 0 there is only the CEK
// machine's one context.

import { impossible } from '../../../base/errors';
import type { Program } from '../../../terms/terms';
import { append, cons, elements, sizeOf, type List } from '../../../base/list';
import { WORDS } from '../../../runtime/footprint';
import type { Prompt } from '../../../runtime/prompts';
import type { World } from '../../../runtime/world';
import { termsOf } from '../../../terms/walk';
import type { EvaluationContext } from '../term/frame';
import type { Contexts } from '../term/state';

export interface Layers {
  readonly C1: EvaluationContext;
  /** C₂, C₃, … The `size` of each is in frames. */
  readonly outer: readonly List<Entry>[];
  /** The j of contⱼ: the layer that a value has reached. Those below it are empty. */
  readonly j: number;
}

/** The layers that a delimiter has set aside, and its prompt. */
interface Entry extends Layers {
  readonly prompt: Prompt;
}

export function layeredContexts(n: number): Contexts<Layers, Layers> {
  return {
    empty: layers(null, new Array<null>(n).fill(null)),
    push: (frame, { C1, outer }) => layers(cons(frame, C1), outer),
    top: ({ C1 }) => C1?.head,
    pop: ({ C1, outer }) => layers(C1?.tail ?? null, outer),
    isFinal: (K) => K.j === n + 1 && layer(K, K.j) === null,
    unwind(K) {
      if (layer(K, K.j) !== null) return ['pop-meta', leave(K, K.j - 1)];
      return [K.j === 1 ? 'end' : 'end-layer', { ...K, j: K.j + 1 }];
    },

    delimit(K, prompt) {
      const i = prompt.level;
      const { C1, outer, j } = upTo(K, prompt);
      const entry = { C1, outer, j, prompt };
      const pushed = cons(entry, K.outer[i - 1] ?? null, framesIn(entry));
      return layers(null, clear(K, prompt).outer.with(i - 1, pushed));
    },
    save: upTo,
    clear,
    leave(K, { level }) {
      const prompt = nearestPrompt(K, level);
      return prompt && leave(K, prompt.level);
    },
    reinstate,
    tags: { nearest: nearestPrompt, onlyReturns: ({ C1 }) => C1 === null },
    compose: concatenate,
  };
}

/**
 * P ⋆ Q: the saved layers P on top of the caller's Q, with no delimiter between them. At level 1 it
 * is the C′₁ ⋆ C₁ of Figure 8.2. Above that the equations are ours, after the sketch in §7.5.5: the
 * caller goes into what lies outside the outermost delimiter of P.
 */
function concatenate(P: Layers, Q: Layers, world: World): Layers {
  const highest = P.outer.findLastIndex((C) => C !== null);
  const entries = Array.from(elements(P.outer[highest] ?? null));
  const oldest = entries.pop();
  if (!oldest) {
    const C1 = append(P.C1, Q.C1, (frames) => world.copy(frames));
    return layers(C1, Q.outer);
  }

  world.charge(entries.length);
  world.reserve(WORDS.link * entries.length);
  const joined = concatenate(oldest, layers(Q.C1, Q.outer.slice(0, highest)), world);
  const stacked = [...entries, { ...joined, prompt: oldest.prompt }].reduceRight<List<Entry>>(
    (C, entry) => cons(entry, C, framesIn(entry)),
    Q.outer[highest] ?? null,
  );
  return layers(P.C1, [...P.outer.slice(0, highest), stacked, ...Q.outer.slice(highest + 1)]);
}

/** The highest level in the program, which is the n that it needs. */
export function levelsIn({ forms }: Pick<Program, 'forms'>): number {
  let n = 1;
  for (const term of termsOf(forms)) if ('level' in term) n = Math.max(n, term.level);
  return n;
}

/** The nearest prompt of level i or more. */
export function nearestPrompt({ outer }: Layers, i = 1): Prompt | null {
  return outer.find((C, index) => index >= i - 1 && C !== null)?.head.prompt ?? null;
}

/** Pops the top entry of Cᵢ₊₁ back into C₁ … Cᵢ. */
export function leave({ outer }: Layers, i: number): Layers {
  const { head, tail } = outer[i - 1] ?? impossible(`no delimiter of level ${i}`);
  return reinstate(head, layers(null, outer.with(i - 1, tail)));
}

export function framesIn(K: Layers): number {
  return sizeOf(K.C1) + outerFramesIn(K);
}

export function outerFramesIn({ outer }: Layers): number {
  return outer.reduce((sum, C) => sum + sizeOf(C), 0);
}

/** Cᵢ · (… (C₂ · C₁) …) */
function upTo({ C1, outer }: Layers, { level: i }: Prompt): Layers {
  return layers(C1, outer.slice(0, i - 1));
}

/** Empties C₁ … Cᵢ. */
function clear({ outer }: Layers, { level: i }: Prompt): Layers {
  return layers(
    null,
    outer.map((C, index) => (index < i - 1 ? null : C)),
  );
}

function reinstate(saved: Layers, { outer }: Layers): Layers {
  return layers(saved.C1, [...saved.outer, ...outer.slice(saved.outer.length)]);
}

function layer({ C1, outer }: Layers, j: number): List<unknown> {
  return j === 1 ? C1 : (outer[j - 2] ?? null);
}

function layers(C1: EvaluationContext, outer: Layers['outer']): Layers {
  return { C1, outer, j: 1 };
}
