// The continuation-passing styles, as data: what goes along with the continuation, and what a
// program starts with. style.ts writes the code for each.

import type { HelperText } from '../helpers';

export interface Design {
  /** The first sentence of the comment that a translated program starts with. */
  readonly title: string;
  readonly hasTrail: boolean;
  /** A function can only be returned to. Removing a delimiter takes a list. */
  readonly metacontinuation: 'none' | 'function' | 'list';
  /** How many metacontinuations are passed: in the hierarchy, one for each level. */
  readonly layers: number;
  /** θ₁, the initial continuation, and for functions θ₂, θ₃, …, the initial metacontinuations. */
  readonly initial: HelperText;
}

/** Biernacki §4.1.1.1, the first pair of equations. */
export const COMPOSING: Design = {
  title: 'In CPS: shift and reset compose continuations (Biernacki §4.1.1.1).',
  hasTrail: false,
  metacontinuation: 'none',
  layers: 0,
  initial: { ml: '', scheme: '' },
};

/** §4.1.1.3: the same, for a program with levels. Each operator above level 1 is left, a level lower. */
export const LOWERING: Design = {
  ...COMPOSING,
  title:
    'In CPS, one level down (Biernacki §4.1.1.3). The thunk that a higher shift passes is our correction of the thesis.',
};

/** Every level up to n at once: §4.1.1.3 and Figure 4.4. For n = 1 it is the second pair of §4.1.1.1. */
export function extendedTo(n: number): Design {
  const names = Array.from({ length: n }, (_, index) => layerName('m', index, n));
  // θᵢ v mᵢ₊₁ … = mᵢ₊₁ v …, and the last θ is the identity.
  const thetas = Array.from({ length: n + 1 }, (_, index) => {
    const [next, ...others] = names.slice(index);
    const head = [`theta${index + 1}`, 'v', ...names.slice(index)].join(' ');
    return { head, call: next && [next, 'v', ...others].join(' ') };
  });
  return {
    title:
      n === 1
        ? 'In CPS with a metacontinuation, for what is outside the nearest reset (Biernacki §4.1.1.1).'
        : `In CPS with ${n} metacontinuations, one for each level (Biernacki §4.1.1.3, Figure 4.4).`,
    hasTrail: false,
    metacontinuation: 'function',
    layers: n,
    initial: {
      ml: thetas.map(({ head, call }) => `let ${head} = ${call ?? 'v'}`).join(';; '),
      scheme: thetas
        .map(({ head, call }) => `(define (${head}) ${call ? `(${call})` : 'v'})`)
        .join(' '),
    },
  };
}

/** Several metacontinuations are numbered from 2, as the thesis's k₂, k₃, … are. */
export function layerName(stem: string, index: number, layers: number): string {
  return layers > 1 ? `${stem}${index + 2}` : stem;
}

/** §10.7. */
export const DYNAMIC: Design = {
  title: 'In dynamic CPS, with a trail and a metacontinuation (Biernacki §10.7).',
  hasTrail: true,
  metacontinuation: 'function',
  layers: 1,
  initial: {
    ml: 'let theta1 v t m = match t with [] -> m v | k :: t -> k v t m;; let theta2 v = v',
    scheme: `(define (theta1 v t m) (match t ['() (m v)] [(cons k t) (k v t m)]))
      (define (theta2 v) v)`,
  },
};

/** Fujii and Asai's Listing 1, with a list for the trail as in their Listing 11. */
export const REMOVING_DELIMITERS: Design = {
  title:
    'In dynamic CPS, with a trail, and a list for the metacontinuation (after Fujii and Asai, Listing 1).',
  hasTrail: true,
  metacontinuation: 'list',
  layers: 1,
  initial: {
    ml: `let idc v t m = match t, m with
      k :: t, _ -> k v t m | [], (k, t) :: m -> k v t m | [], [] -> v`,
    scheme: `(define (idc v t m) (match (list t m)
      [(list (cons k t) _) (k v t m)] [(list '() (cons (cons k t) m)) (k v t m)] [_ v]))`,
  },
};
