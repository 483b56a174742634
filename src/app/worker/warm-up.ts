// JavaScript is compiled when it first runs, and that is most of the wait for a first picture. The
// first worker is ready before the page is, so it spends that time on a small program in each syntax.

import type { Setup } from './protocol';
import { Session } from './session';

const PROGRAMS: readonly Pick<Setup, 'syntax' | 'source'>[] = [
  {
    syntax: 'ml',
    source: 'let rec f n = match n with 0 -> shift k -> k 1 | _ -> 1 + f (n - 1);; reset (f 2)',
  },
  {
    syntax: 'scheme',
    source: '(define (f n) (if (= n 0) (shift k (k 1)) (+ 1 (f 0)))) (reset (f 2))',
  },
];

/** A step of each at which there are frames to draw. */
const STEP = 30;

/** It takes one program at a time, and gives up once `isWanted` says that there is real work. */
export function warmUp(isWanted: () => boolean, [program, ...rest] = PROGRAMS): void {
  if (!program) return;
  setTimeout(() => {
    if (!isWanted()) return;
    const session = new Session({
      ...program,
      machine: 'vm',
      order: 'left-to-right',
      compare: [],
      asks: false,
    });
    while (session.hasWork) session.work();
    session.go({ step: STEP });
    session.compiled();
    session.shown();
    warmUp(isWanted, rest);
  });
}
